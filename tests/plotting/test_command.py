import csv
import errno
import json
from html.parser import HTMLParser

import pytest
from residua_report.__main__ import main
from residua_report.files import write_atomically
from runs import over, row, sampled, time

ROWS = [row("residua", 1, size=10), row("ntl", 9, size=10)]
CLAIM = {"name": "faster", "text": "It is faster.", "kind": "ratio", "above": 2,
         "quantity": over("ntl", "residua")}
AWKWARD = r'=1+1 <script>"x"</script> $\nonsense{$ 日本'


class Page(HTMLParser):
    def __init__(self, folder):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed((folder.path / "report.html").read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, tag, attribute):
        return [attributes[attribute] for name, attributes in self.tags if name == tag]


def contents(folder):
    return {str(path.relative_to(folder.path)): path.read_bytes()
            for path in folder.path.rglob("*") if path.is_file()}


def claims(folder):
    with open(folder.path / "claims.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_a_whole_report(folder, capsys):
    folder.add(ROWS, name="peers", claims=[CLAIM])
    folder.add([*ROWS, row("old", "wrong", size=10)], paper="a-paper",
               claims=[{**CLAIM, "above": 20}])
    shard = {**folder.facts, "cpu": "Node CPU", "shard": {"index": 0, "count": 1}}
    folder.set_facts(shards=[shard])
    before = contents(folder)
    assert main([str(folder.path)]) == 0
    assert before.items() <= contents(folder).items()
    assert set(contents(folder)) - set(before) == {"report.html", "claims.csv"} | {
        f"{stem}.{extension}" for stem in ("scoreboard", "peers/time", "trial/time")
        for extension in ("csv", "md", "tex", "png", "pdf")}
    assert [each["verdict"] for each in claims(folder)] == ["holds", "does not hold"]
    page = Page(folder)
    assert page.values("section", "id") == ["papers", "scoreboard", "verdicts", "paper-1",
                                            "paper-2", "machine"]
    assert page.values("article", "id") == ["experiment-trial", "experiment-peers"]
    assert [source[:22] for source in page.values("img", "src")] == ["data:image/png;base64,"] * 3
    anchors = {"#" + attributes.get("id", "") for _, attributes in page.tags}
    assert all(link in anchors or (folder.path / link).exists()
               for link in page.values("a", "href"))
    assert "Node CPU" in page.text and "Wrong answers" in page.text and "artial" not in page.text
    printed = capsys.readouterr().out
    for line in ("trial: old at size = 10, threads = 1: wrong", "does not hold: trial/faster",
                 "Speed targets: 1 met"):
        assert line in printed


def test_only_the_papers_own_claims_are_tallied(folder, capsys):
    about = {"title": "On speed", "authors": "A. Author", "summary": "It says so.", "figure": "f"}
    folder.add(ROWS, paper="a-paper", about=about,
               figures=[{"name": "f", "x": "size", "series": [time("ntl")]}],
               claims=[{**CLAIM, "origin": "paper", "source": "Table 9",
                        "see": "f", "main": "true"},
                       {**CLAIM, "name": "extra", "origin": "ours", "above": 20}])
    assert main([str(folder.path)]) == 0
    page, printed = Page(folder), capsys.readouterr().out
    assert "It says so. That finding holds here." in page.text
    assert "does not hold: 1" not in page.text
    assert "Further findings" in page.text and "#figure-trial/f" in page.values("a", "href")
    assert "On speed, A. Author" in printed and "That finding holds here." in printed
    assert [list(each.items())[7:10] for each in claims(folder)] == [
        [("origin", "paper"), ("source", "Table 9"), ("on_published", "")],
        [("origin", "ours"), ("source", ""), ("on_published", "")]]


def test_a_torn_sample_is_ignored_and_a_missing_one_is_named(folder, capsys):
    folder.add([sampled("residua", [1, 2, 3])])
    samples = folder.path / "trial/samples.csv"
    samples.write_bytes(samples.read_bytes() + b"1,resi")
    assert main([str(folder.path)]) == 0
    assert "Unpaired" not in Page(folder).text
    samples.write_bytes(samples.read_bytes()[:-10])
    assert main([str(folder.path)]) == 2
    assert "3 samples, but" in capsys.readouterr().err


def test_a_users_text_stays_text(folder):
    series = [time("residua", label=AWKWARD), time("ntl", label="_hidden")]
    folder.add([{**each, "file": AWKWARD} for each in ROWS], title=AWKWARD, paper=AWKWARD,
               description=AWKWARD, claims=[{**CLAIM, "text": AWKWARD}],
               tables=[{"name": "t", "title": AWKWARD, "rows": ["file"], "columns": series}],
               figures=[{"name": "f", "title": AWKWARD, "x": "file", "panels": "file",
                         "y_label": AWKWARD, "series": series}])
    assert main([str(folder.path)]) == 0
    page = Page(folder)
    assert AWKWARD in page.text and page.values("img", "alt") == [AWKWARD]
    assert "script" not in {tag for tag, _ in page.tags}
    assert claims(folder)[0]["text"] == "'" + AWKWARD
    with open(folder.path / "trial/t.csv", encoding="utf-8") as file:
        assert not any(cell.startswith("=") for cells in csv.reader(file) for cell in cells)


def test_a_partial_run_says_so(folder, capsys):
    folder.add(ROWS, claims=[CLAIM])
    folder.set_facts(finished=None)
    (folder.path / "trial/summary.csv").unlink()
    assert main([str(folder.path)]) == 0
    assert "Partial run" in Page(folder).text and "Partial run" in capsys.readouterr().out
    assert claims(folder)[0]["verdict"] == "not measurable here"
    assert "0 of 2 rows" in (folder.path / "trial/time.md").read_text(encoding="utf-8")


def setting(**keys):
    return lambda text: json.dumps({**json.loads(text), **keys})


@pytest.mark.parametrize("file, damage, message", [
    ("run.json", None, "no run.json here"),
    ("run.json", lambda text: text[:50], "not valid JSON"),
    ("run.json", lambda text: "[]", "expected an object"),
    ("run.json", setting(format_version=3), "has format 3, and this Residua reads 1 to 2"),
    ("run.json", setting(experiments=["../trial"]), "experiments[0]: found \"../trial\""),
    ("run.json", setting(memory_bytes="a lot"), "memory_bytes: found \"a lot\""),
    ("trial/experiment.json", None, "experiment.json: No such file"),
    ("trial/experiment.json", setting(claims=[{**CLAIM, "kind": "new"}]), "claims[0].kind"),
    ("trial/experiment.json", setting(claims=[{**CLAIM, "where": {"n": []}}]), "where.n: not one"),
    ("trial/experiment.json", setting(tables=[{"name": "summary"}]), "overwrite summary.csv"),
    ("trial/experiment.json", setting(figures=[{"name": "../f"}]), "without a folder"),
    ("trial/summary.csv", None, "summary.csv: No such file"),
    ("trial/summary.csv", lambda text: "", "the column 'size' is missing"),
    ("trial/summary.csv", lambda text: text[:-5], "summary.csv:3: found 12 cells, expected 16"),
    ("trial/summary.csv", lambda text: text.replace("ok,9,", "ok,nan,"), "3: median_s is 'nan'"),
    ("trial/summary.csv", lambda text: text.replace("ok,9,", "ok,90,"), "outside its interval"),
    ("trial/summary.csv", lambda text: text.replace("ok,9,", "ok,,"), "there is no time"),
    ("trial/summary.csv", lambda text: text.replace("ok,9,", "fine,9,"), "found 'fine'"),
    ("trial/summary.csv", lambda text: text.replace("ntl", "residua"), "a second row")])
def test_damage_is_explained_and_nothing_is_written(folder, capsys, file, damage, message):
    folder.add(ROWS)
    path = folder.path / file
    if damage:
        path.write_text(damage(path.read_text()))
    else:
        path.unlink()
    before = contents(folder)
    assert main([str(folder.path)]) == 2
    assert message in capsys.readouterr().err
    assert contents(folder) == before


def test_an_output_that_cannot_be_written_is_named(folder, capsys):
    (folder.path / "report.html").mkdir()
    assert main([str(folder.path)]) == 2
    assert "report.html: Is a directory" in capsys.readouterr().err
    assert not list(folder.path.glob(".*"))


def test_a_write_that_does_not_fit_names_its_file(tmp_path, monkeypatch):
    def refuse(path, content):
        raise OSError(errno.EFBIG, "File too large")

    monkeypatch.setattr(type(tmp_path), "write_bytes", refuse)
    with pytest.raises(OSError, match="File too large: .*report.html'"):
        write_atomically(tmp_path / "report.html", "text")


def test_a_reader_of_the_old_file_never_sees_part_of_the_new(tmp_path):
    path = tmp_path / "file"
    path.write_text("old")
    with open(path) as reader:
        write_atomically(path, "new")
        assert (reader.read(), path.read_text()) == ("old", "new")
