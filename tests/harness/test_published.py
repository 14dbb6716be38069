"""The file of a paper's own numbers."""

from pathlib import Path

import pytest

from test_configs import refusal

PUBLISHED = "{file: p.csv, source: s}"


@pytest.mark.parametrize("text, words", [
    ("size,t\n1,fast\n", "p.csv:2: "),
    ("size,t\n1,2\n2\n", "p.csv:3: the row has 1 cell"),
    ("size,t\n1,2\n1,3\n", "p.csv:3: an earlier row"),
    ('size,t\n1,"2\n', "p.csv:2: a quote"),
    ("size,t\n,2\n", "belongs to no point"),
    ("size;t\n1;1,234\n", "published.decimal: comma"),
    ("1,2\nsize,t\n1,2\n", "p.csv:1: this row of numbers"),
    ("t,t\n", "p.csv:1: each column"),
])
def test_bad_published_numbers(bench, text, words):
    bench.config(published=PUBLISHED)
    Path("p.csv").write_text(text)
    assert words in refusal(bench)


def test_published_numbers_from_a_spreadsheet(bench):
    bench.config(published=PUBLISHED)
    Path("p.csv").write_text("size,gain\r\n\uff11,\u22122\r\n,\r\n,\r\n", encoding="utf-16")
    bench.run()
    assert Path("out/nap/published.csv").read_text().split() == ["size,gain", "1,-2"]


@pytest.mark.parametrize("text", [
    "Size,BED,t\n1,soft,2.5\n",
    "size;bed;t\n1;soft;2,5\n",
    "size\tbed\tt\n1\tsoft\t2,5\n",
    'size,bed,t\n1,soft,"2,5"\n',
    "sep=;\nTable 1, in ms;;;\n;;;\n;size;bed;t\n;1;soft;2,5\n",
    "Table 1 by, size\nsize,bed,t\n1,soft,2.5\n",
    "# from the paper\nTable 1; times\nsize,bed,t,\n1,soft,2.5,\n",
])
def test_the_file_is_read_as_people_save_it(bench, text):
    bench.config(published=PUBLISHED)
    Path("p.csv").write_text(text)
    assert ("skipped 'Table 1" in bench.run().stderr) == ("Table 1" in text)
    assert Path("out/nap/published.csv").read_text() == "size,bed,t\n1,soft,2.5\n"


def test_a_key_settles_the_decimal_mark(bench):
    bench.config(published="{file: p.csv, source: s, decimal: comma}")
    Path("p.csv").write_text("size;t\n1.024;1,234\n")
    bench.run()
    assert Path("out/nap/published.csv").read_text() == "size,t\n1024,1.234\n"


@pytest.mark.parametrize("sizes, column", [
    ("5", "n"), ("5", "Matrix size (n)"), ("[7, 9]", "N"), ("[7, 9]", "width")])
def test_a_parameter_under_another_name_is_refused(bench, sizes, column):
    keys = dict(sweep=f"{{size: {sizes}, bed: [soft, hard]}}")
    bench.config(published=PUBLISHED, **keys)
    Path("p.csv").write_text(f"{column},bed,t\n7,soft,2.5\n9,hard,3.5\n")
    message = refusal(bench)
    assert f"'{column}'" in message and "no column 'size'" in message
    bench.config(published="{file: p.csv, source: s, any: size}", **keys)
    assert bench("run", "nap.yaml", "--dry-run").stderr == ""


@pytest.mark.parametrize("text, words", [
    ("bed,t\nsoft,2.5\n", "several points"),
    ("n,t\n1,2.5\n", "if that is 'n'"),
    ("bed,steps,n\nsoft,30,2.5\n", "if that is 'steps'"),
    ("size,n\n100,2.5\n", "no row of the file belongs"),
    ("size,Size,n\n1,2,2.5\n", "'Size' is read as numbers"),
])
def test_doubtful_rows_get_a_warning(bench, text, words):
    shown = "n" if ",n" in text or "n," in text else "t"
    bench.config(published=PUBLISHED, sweep="{size: [1, 2]}",
                 tables=f"[{{name: t, columns: [{{published: {shown}}}]}}]")
    Path("p.csv").write_text(text)
    assert words in bench("run", "nap.yaml", "--dry-run").stderr
