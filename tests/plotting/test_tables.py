import csv
import io

import pytest
from residua_report.formats import (as_csv, as_latex, as_markdown, csv_text, latex_text,
                                    markdown_text)
from residua_report.run import read_run
from residua_report.tables import build_table
from runs import over, row, time


@pytest.fixture
def table(folder):
    def table(measured, columns=None, published=None, **keys):
        tables = [{"name": "table", "title": "Title", "columns": columns, **keys}]
        folder.add(measured, tables=tables if columns else [], published=published)
        experiment = read_run(folder.path).experiments[0]
        return build_table(experiment, experiment.tables[0])
    return table


def texts(table):
    return [[column.display_heading for column in table.columns],
            *([cell.text for cell in cells] for cells in table.rows)]


def test_default_table_has_the_times_and_the_speed_up_in_order_of_size(table):
    result = table([row("residua", 1, size=100), row("ntl", "timeout", size=100),
                    row("flint", 8, size=100), row("residua", 0.001, size=20),
                    row("ntl", 0.002, size=20), row("flint", 0.003, size=20)])
    assert texts(result) == [["size", "residua", "ntl", "flint", "fastest baseline / residua"],
                             ["20", "1.00 ms", "2.00 ms", "3.00 ms", "2.00×"],
                             ["100", "1.00 s", "timeout", "8.00 s", "8.00×"]]
    assert result.notes == ["At threads = 1."]


def test_every_kind_of_quantity(table):
    result = table(
        [row("a", 0.5, size=10, items=4e6, peak_rss_bytes=3e6, primes=12345, images_s=0.25)],
        [time("a", phase="images"), {"rate": "a"}, {"memory": "a"},
         {"counter": "primes", "of": "a"}, {"parameter": "size", "label": "n"},
         {"published": ["cpu", "gc"], "unit": "ms"}, {"published": "blank"},
         over({"published": "cpu", "unit": "s"}, "a"), time("absent")],
        published="size,cpu,gc,blank\n5,9,9,9\n10,1.5,0.125,\n", rows=["size"])
    assert list(zip(*texts(result)))[1:] == [
        ("a: images", "250 ms"), ("a, M/s", "8.00"), ("a: memory", "3.00 MB"),
        ("a: primes", "12345"), ("n", "10"), ("cpu + gc (published)", "1.625 ms"),
        ("blank (published)", "–"), ("cpu (published) / a", "3.00×"), ("absent", "–")]
    assert "Published: A paper, Table 1." in result.notes


def test_rows_gain_the_parameters_that_vary_and_where_selects(table):
    rows = [row("a", size * digits, size=size, digits=digits)
            for digits in (1, 2, 3) for size in (1, 4)]
    result = table(rows, [time("a")], where={"digits": ["1", "3"]})
    assert texts(result)[1:] == [["1", "1", "1.00 s"], ["1", "3", "3.00 s"],
                                 ["4", "1", "4.00 s"], ["4", "3", "12.0 s"]]


def test_at_and_across_turn_a_parameter_into_columns(table):
    rows = [row("a", size / blocks, size=size, blocks=blocks)
            for size in (4, 8) for blocks in (1, 2, 4)]
    result = table(rows, [time("a", at={"blocks": "2"}),
                          {"min": [time("a")], "across": ["blocks"]}])
    assert texts(result) == [["size", "a at blocks = 2", "min(a) over blocks"],
                             ["4", "2.00 s", "1.00 s"], ["8", "4.00 s", "2.00 s"]]


def test_the_note_does_not_fix_a_parameter_that_a_column_moves(table):
    rows = [row("a", 1, size=4, threads=threads) for threads in (1, 2)]
    result = table(rows, [time("a"), time("a", at={"threads": "1"})], rows=["size"],
                   where={"threads": ["2"]})
    assert result.notes == []


def test_csv_has_plain_numbers_and_says_why_one_is_absent_or_projected(table):
    result = table([row("a", 0.002, 2), row("a", "crashed", threads=2),
                    row("a", "unsupported", threads=4, projected_s=0.5)], [time("a")])
    assert list(csv.reader(io.StringIO(as_csv(result)))) == [
        ["threads", "a (s)", "a low (s)", "a high (s)", "note"],
        ["1", "0.002", "0.001", "0.004", ""], ["2", "", "", "", "a: crashed"],
        ["4", "0.5", "0.5", "0.5", "a: projected"]]
    assert "| 4 | 500 ms† |" in as_markdown(result)
    assert "† Projected, not measured" in as_markdown(result)


def test_a_projection_has_counts_but_no_peak_memory(table):
    result = table([row("a", "unsupported", threads=4, projected_s=1, primes=7, peak_rss_bytes=9)],
                   [{"counter": "primes", "of": "a"}, {"memory": "a"}])
    assert texts(result)[1] == ["4", "7", "too few cores"]


def test_a_unit_moves_to_the_headings_of_the_columns_that_have_it(table):
    result = table([row("a", 2, size=1, peak_rss_bytes=3e6), row("a", 5e-5, size=2)],
                   [time("a"), {"memory": "a"}], unit="ms")
    assert texts(result) == [["size", "a, ms", "a: memory"], ["1", "2000", "3.00 MB"],
                             ["2", "0.0500", "–"]]
    assert as_csv(result).splitlines()[1].startswith("1,2,")


def test_only_the_csv_keeps_a_parameter_that_the_config_does_not_set(folder):
    folder.add([row("a", 1, modulus=251, word_bits=8), row("a", 1, modulus=257, word_bits=16)],
               given=["modulus"])
    experiment = read_run(folder.path).experiments[0]
    result = build_table(experiment, experiment.tables[0])
    assert "word_bits" in as_csv(result)
    assert "word" not in as_markdown(result) + as_latex(result)


def test_markdown_and_latex(table):
    result = table([row("a", 2e-6, 1.1, size=10)], [time("a", label="a|b & c")], rows=["size"])
    assert as_markdown(result) == (
        "**Title**\n\n| size | a\\|b \\& c |\n| ---: | ---: |\n| 10 | 2.00 µs ±10% |\n\n"
        "At threads = 1.\n")
    assert r"size & a\textbar{}b \& c \\" in as_latex(result)
    assert r"10 & 2.00 \textmu{}s {\scriptsize $\pm$10\%} \\" in as_latex(result)


@pytest.mark.parametrize("escape, text, expected", [
    *((csv_text, sign + "SUM(A1)", f"'{sign}SUM(A1)") for sign in "=+-@"),
    (csv_text, "\t\r =1", "'=1"), (csv_text, "a = 1", "a = 1"),
    (markdown_text, "<b>*x*</b> [a](b) `c`", r"\<b\>\*x\*\</b\> \[a\](b) \`c\`"),
    (markdown_text, "gcd_degree _x_ $y$", r"gcd_degree \_x\_ \$y\$"),
    (markdown_text, "one\n\n# two", r"one \# two"), (markdown_text, "1. a", r"1\. a"),
    (markdown_text, "- a", r"\- a"), (markdown_text, "1.5 s", "1.5 s"),
    (latex_text, r"\input{x} 5% a_b", r"\textbackslash{}input\{x\} 5\% a\_b"),
    (latex_text, "Ψ(λ) ≈ n³", r"$\Psi$($\lambda$) $\approx$ n\textsuperscript{3}"),
    (latex_text, "[1] $x^2$", r"{[}1{]} \$x\textasciicircum{}2\$")])
def test_text_stays_text(escape, text, expected):
    assert escape(text) == expected
