import pytest
from residua_report.refresh import main
from runs import RunFolder, over, row, target, time

ROWS = [row("residua", 1, size=10), row("ntl", 9, size=10)]
CLAIM = {"name": "faster", "text": "It is faster.", "kind": "ratio", "above": 2,
         "quantity": over("ntl", "residua")}


def block(name, body="stale\n"):
    return f"<!-- generated: {name} -->\n{body}<!-- end generated -->\n"


@pytest.fixture
def refresh(folder, tmp_path):
    folder.add(ROWS, paper="a-paper", claims=[CLAIM])
    peers = RunFolder(tmp_path / "peers")
    peers.add(ROWS, name="peers", claims=[CLAIM])
    return lambda *files: main(["--run", str(folder.path), "--run", str(peers.path),
                                *map(str, files)])


@pytest.mark.parametrize("name, expected", [
    ("table trial/time", "| 10 | 1 | 1.00 s ±1% | 9.00 s ±1% |"), ("scoreboard", "| ≥ 2× | met |"),
    ("claims a-paper", "| It is faster. | holds |"), ("machine", "| CPU | Test CPU |"),
    ("papers", "| a-paper | Of 1 claim, 1 holds. |"),
    ("libraries", "| ntl | 11.5.1 | no |"), ("verdicts trial", "| trial/faster | holds |"),
    ("machine papers", "| CPU | Test CPU |"), ("libraries avx2", "| ntl | 11.5.1 | no |"),
    ("verdicts peers avx2", "| peers/faster | holds |"),
    ("losses avx2", "at 0 of the 1 point compared. No point is lost in peers.")])
def test_only_the_text_between_markers_changes(refresh, tmp_path, name, expected):
    page = tmp_path / "page.md"
    before, after = f"# Title\n```\n{block('example')}```\n", "\nThe end"
    page.write_text(before + block(name) + after)
    assert refresh(page) == 0
    text = page.read_text(encoding="utf-8")
    assert text.startswith(f"{before}<!-- generated: {name} -->\n\n")
    assert text.endswith(f"\n\n<!-- end generated -->\n{after}")
    assert expected in text and text.count("stale") == 1
    assert refresh(page) == 0 and page.read_text(encoding="utf-8") == text


@pytest.mark.parametrize("text, message", [
    ("\n" + block("table trial/size"), "bad.md:2: no run has 'table trial/size'"),
    ("<!-- generated: machine -->\nprose\n", "bad.md:1: this marker has no"),
    ("<!-- generated: machine -->\nprose\n" + block("libraries"), "bad.md:1: this marker has no")])
def test_a_bad_marker_changes_no_file(refresh, tmp_path, capsys, text, message):
    good, bad = tmp_path / "good.md", tmp_path / "bad.md"
    good.write_text(block("machine"))
    bad.write_text(text)
    assert refresh(good, bad) == 2
    assert message in capsys.readouterr().err
    assert (good.read_text(), bad.read_text()) == (block("machine"), text)


def test_a_partial_run_is_refused(refresh, folder, tmp_path, capsys):
    folder.set_facts(finished=None)
    (tmp_path / "page.md").write_text(block("machine"))
    assert refresh(tmp_path / "page.md") == 2
    assert "the run is partial" in capsys.readouterr().err


def generated(tmp_path, name, *runs):
    page = tmp_path / "page.md"
    page.write_text(block(name))
    assert main([*(f"--run={run.path}" for run in runs), str(page)]) == 0
    return page.read_text(encoding="utf-8").splitlines()[2:-2]


@pytest.fixture
def levels(tmp_path):
    """Runs of one config, in which Residua is twice as fast with AVX-512 as with AVX2."""
    fastest = over({"min": [time("ntl"), time("flint")]}, "residua")
    runs = []
    for level, ours in (("avx512", 1), ("avx2", 2)):
        runs.append(RunFolder(tmp_path / level))
        runs[-1].set_facts(level=level, libraries=[])
        runs[-1].add([row(name, seconds, size=size)
                      for size, ntl, flint in ((10, 3, 4), (20, 9, 1.5), (30, 8, 9), (40, 99, 99))
                      for name, seconds in (("residua", ours), ("ntl", ntl), ("flint", flint))],
                     claims=[target(above, fastest, level=own, where={"size": ["10", "20", "30"]})
                             for own, above in (("avx2", 1), ("avx512", 5))])
        runs[-1].add([row("residua", ours, size=5), row("ntl", 6, size=5),
                      row("residua", "timeout", size=6), row("ntl", 6, size=6)],
                     name="rank", workload="rank", claims=[target(2)])
    return runs


def test_the_scoreboard_of_a_level_comes_from_the_run_of_that_level(levels, tmp_path):
    for name, end in (("scoreboard avx2", "≥ 1× | met |"), ("scoreboard avx512", "≥ 5× | missed |"),
                      ("scoreboard", "≥ 5× | missed |")):
        assert generated(tmp_path, name, *levels)[2].endswith(end)


def test_the_headline_has_each_levels_extremes_among_the_targets(levels, tmp_path):
    header, _, inverse, rank, _, notes = generated(tmp_path, "headline", *levels)
    assert header.endswith("| avx2, lowest | avx2, highest | avx512, lowest | avx512, highest |")
    assert inverse == ("| inverse | **0.750×** flint (size 20) | 4.00× ntl (size 30) "
                       "| 1.50× flint (size 20) | 8.00× ntl (size 30) |")
    assert rank.startswith("| rank | 3.00× ntl (size 5) | the same point |")
    assert "no ratio for rank at size 6 with avx2: timeout." in notes


def test_losses_count_every_point_and_a_time_out(folder, tmp_path):
    folder.add(ROWS, name="won", claims=[CLAIM])
    times = [(1, 2, 3), (1, 0.9, 3), (1, 2, 0.03), (1, "timeout", "timeout")]
    folder.add([row(name, seconds, size=size) for size, own in enumerate(times, start=1)
                for name, seconds in zip(("residua", "ntl", "flint"), own)], name="sweep")
    folder.add([row("residua", "timeout", size=7, digits=2), row("ntl", 1, size=7, digits=2)],
               name="slow")
    folder.add([row("residua", 2, size=1), row("old", 1, size=1)], name="methods")
    assert generated(tmp_path, "losses", folder)[2:] == [
        "| slow | 1 of 1 | size 7, digits 2 | timeout | ntl |",
        "| sweep | 2 of 3 | size 3 | 0.0300× (0.0296–0.0304) | flint |", "",
        "A baseline is faster at 3 of the 5 points compared. No point is lost in won."]
