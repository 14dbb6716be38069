import pytest
from residua_report.refresh import main
from runs import RunFolder, over, row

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
    ("libraries", "| ntl | 11.5.1 | no |"), ("verdicts trial", "| trial/faster | holds |")])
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
