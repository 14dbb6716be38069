import re
from pathlib import Path

import pytest

CLAIM = "name: c, text: t, kind: ratio, quantity: steady, above: 1"


def plan(bench, *arguments):
    lines = bench("run", "nap.yaml", "--dry-run", *arguments).stdout.splitlines()
    return [line.strip().replace(" bed=soft threads=1", "") for line in lines if line[0] == " "]


def refusal(bench):
    message = bench.run(status=2).stderr
    assert not Path("out").exists()
    return message


@pytest.mark.parametrize("axis, sizes", [
    ("7", [7]),
    ("[010, 0x10, 10]", [10, 16]),
    ("{from: 10, to: 35, step: 10}", [10, 20, 30]),
    ("{from: 2, to: 4}", [2, 3, 4]),
    ("{from: 1, to: 1000, factor: 10}", [1, 10, 100, 1000]),
    ("{from: 1, to: 5, factor: 1.5}", [1, 2, 3, 5]),
    ("[1e3, 1_001, 2^10-1, 2**10, 1.5e3, 8.0]", [1000, 1001, 1023, 1024, 1500, 8]),
    ("{from: 4, to: 3^2, factor: 3/2}", [4, 6, 9]),
    ("[128,256,512]", [128, 256, 512]),
    ("[1, {from: 4, to: 8, factor: 2}]", [1, 4, 8]),
])
def test_axes(bench, axis, sizes):
    bench.config(sweep=f"{{size: {axis}}}")
    assert plan(bench) == [f"size={size}: steady" for size in sizes]


def test_products_profiles_and_merge_keys(bench):
    bench.config(implementations="[residua, steady]",
                 sweep="[&a {size: [1, 2], implementations: [steady]}, {size: 2},"
                       " {<<: *a, size: 3}]",
                 profiles="{smoke: {sweep: {size: 9}}, lean: {implementations: [residua]}}")
    assert plan(bench) == ["size=1: steady", "size=2: residua, steady", "size=3: steady"]
    assert plan(bench, "--profile", "full") == plan(bench)
    assert plan(bench, "--profile", "smoke") == ["size=9: residua, steady"]
    assert plan(bench, "--profile", "lean") == ["size=2: residua"]
    assert "did you mean 'lean'" in bench.run("--profile", "laen", status=2).stderr


@pytest.mark.parametrize("key, value, words", [
    ("name", "../up", "letters, digits"),
    ("name", "..", "letters, digits"),
    ("name", "run.json", "taken"),
    ("name", "Scoreboard.csv", "taken"),
    ("workload", "nop", "did you mean 'nap'"),
    ("implementations", "[stedy]", "did you mean 'steady'"),
    ("implementations", "[steady, steady]", "twice"),
    ("implementations", "[]", "empty list"),
    ("sweep", "{sise: 1}", "did you mean 'size'"),
    ("sweep", "{bed: soft}", "needs the parameter 'size'"),
    ("sweep", "{size: 1, bed: sift}", "did you mean 'soft'"),
    ("sweep", "{size: 13, bed: hard}", "unlucky (at size=13 bed=hard)"),
    ("sweep", "{size: 1, size: 2}", "duplicate key"),
    ("sweep", "{size: 1.000}", "whole number"),
    ("sweep", "{size: 3/2}", "whole number"),
    ("sweep", "{size: 20-10}", "whole number"),
    ("sweep", "{size: 2^64}", "whole number"),
    ("sweep", "{size: 9^999999}", "whole number"),
    ("sweep", "{size: [512, 1,024]}", "1,024 is two values"),
    ("sweep", "{size: [512, 1,536]}", "1,536 is two values"),
    ("sweep", "{size: [512,1,536]}", "1,536 is two values"),
    ("sweep", "{size: 2,000}", "2,000 is two values"),
    ("sweep", "{}", "needs the parameter 'size' ("),
    ("title", "Table 1: times", "'Table 1: times' holds a colon"),
    ("claims", "[{name: c, text: It holds: always}]", "'It holds: always' holds a colon"),
    ("timeout", "5 parsecs", "such as 20ms"),
    ("tables", "[{name: t, where: {size: 2}, columns: [steady]}]", "'size' the values 1"),
    ("claims", f"[{{{CLAIM}, where: {{isa: avx2}}}}]", "no point has the parameter 'isa'"),
    ("sweep", "{size: -1}", "whole number"),
    ("sweep", "{size: 99999999999999999999}", "whole number"),
    ("sweep", "{size: {from: 5, to: 1}}", "swap"),
    ("sweep", "{size: {from: 1, to: 5, step: 0}}", "from 1"),
    ("sweep", "{size: {from: 1, to: 5, factor: 1}}", "more than 1"),
    ("sweep", "{size: {from: 1, to: 5, factor: 1.000000001}}", "at most 100000"),
    ("sweep", "{size: {from: 1, to: 1000000000}}", "at most 100000"),
    ("sweep", "{size: {from: 1, to: 1000}, threads: {from: 1, to: 1000}}", "1000000 points"),
    ("sweep", "{size: 1, file: absent.txt}", "no file"),
    ("sweep", "{size: 1, implementations: [phased]}", "unknown implementation"),
    ("sweep", "&a [*a]", "inside the value"),
    ("sweep", "[" * 100 + "]" * 100, "nested"),
    ("repetitions", 0, "from 1 to 1000"),
    ("repetitons", 3, "did you mean 'repetitions'"),
    ("timeout", "nan", "a number"),
    ("title", '"unclosed\nseed: 2', "never closed"),
    ("profiles", "{full: {sweep: {size: 0}}}", "whole number"),
    ("profiles", "{full: {seed: 2}}", "unknown key"),
    ("published", "{file: absent.csv, source: s}", "cannot read"),
    ("tables", "[{name: summary, columns: [steady]}]", "taken"),
    ("tables", "[{name: t, columns: [steady]}, {name: T, columns: [steady]}]", "two tables"),
    ("tables", "[{name: t, columns: [phased]}]", "unknown implementation"),
    ("tables", "[{name: t, columns: [{tiem: steady}]}]", "unknown quantity"),
    ("tables", "[{name: t, columns: [{time: steady, phase: dose}]}]", "did you mean 'doze'"),
    ("tables", "[{name: t, columns: [{counter: secret}]}]", "'of' is missing"),
    ("tables", "[{name: t, columns: [{ratio: [steady]}]}]", "a list of 2, not of 1"),
    ("tables", "[{name: t, columns: [{published: x}]}]", "unknown published column"),
    ("tables", "[{name: t, columns: [{min: [steady], across: [sise]}]}]", "did you mean 'size'"),
    ("tables", "[{name: t, columns: [{time: steady, at: {bed: 1}}]}]", "unknown bed"),
    ("tables", "[{name: t, where: {size: x}, columns: [steady]}]", "whole number"),
    ("figures", "[{name: a/b, x: size, series: [steady]}]", "letters, digits"),
    ("figures", "[{name: f, series: [steady]}]", "'x' is missing"),
    ("figures", "[{name: f, x: size, series: [steady], x_scale: lag}]", "did you mean 'log'"),
    ("claims", "[{name: c, text: t, kind: ratio, quantity: steady}]", "'above', 'below'"),
    ("claims", "[{name: c, text: t, kind: ratio, quantity: steady, above: 2, below: 1}]", "swap"),
    ("claims", "[{name: c, text: t, kind: ratio, quantity: steady, above: 2, share: 2}]", "most 1"),
    ("claims", "[{name: c, text: t, kind: trend, quantity: steady, above: 1}]", "unknown key"),
    ("claims", "[{name: c, text: t, kind: growth, quantity: steady, along: size}]", "'exponent'"),
    ("budget", -1, "from 0"),
    ("sweep", "{size: 1, repetitions: 0}", "from 1 to 1000"),
    ("labels", "{sise: n}", "did you mean 'size'"),
    ("about", "{figure: absent}", "unknown figure"),
    ("tables", "[{name: t, unit: min, columns: [steady]}]", "unknown unit"),
    ("claims", f"[{{{CLAIM}, origin: theirs}}]", "unknown origin"),
    ("claims", f"[{{{CLAIM}, level: avx-512}}]", "did you mean 'avx512'"),
    ("claims", f"[{{{CLAIM}, see: absent}}]", "unknown table or figure"),
    ("claims", f"[{{{CLAIM}, on_published: {{min: [steady]}}}}]", "not what is measured"),
    ("claims", f"[{{{CLAIM}, cause: {{text: t, values: {{x: steady}}}}}}]", "has no {x}"),
    ("claims", "[{name: c, text: t, kind: crossing, quantity: steady, along: size, "
               "direction: falls}]", "'above', 'below'"),
    ("claims", "[{name: c, text: t, kind: agreement, quantity: steady}]", "'with' is missing"),
])
def test_a_mistake_is_refused_with_its_line(bench, key, value, words):
    lines = Path(bench.config(**{key: value})).read_text().splitlines()
    number = next(i for i, line in enumerate(lines, 1) if line.startswith(key))
    message = refusal(bench)
    assert f"nap.yaml:{number}: " in message
    assert words in message and "(at )" not in message


def test_times_take_units(bench):
    bench.config(timeout="2m", sample_time="1.5 ms", budget="0h")
    bench.run()
    record = bench.json("out/nap/experiment.json")
    assert (record["timeout"], record["sample_time"], record["budget"]) == (120, 0.0015, 0)


@pytest.mark.parametrize("lines", ["\tsize: 1", "  size: 1\n\tbed: soft", "\t- {size: 1}"])
def test_a_tab_is_named(bench, lines):
    bench.config(sweep="\n" + lines)
    assert "indented with a tab" in refusal(bench)


def test_a_colon_on_a_later_line_of_a_value_is_named(bench):
    bench.config(description="The times,\n  as in Table 1: all sizes")
    assert "holds a colon" in refusal(bench)


def test_doubtful_values_get_a_warning(bench):
    bench.config(sweep="{size: [256, 64,128]}",
                 tables="[{name: t, where: {size: [64, 65]},"
                        " columns: [{time: steady, at: {threads: 2}}]}]")
    warnings = bench("run", "nap.yaml", "--dry-run").stderr
    assert "size = 65" in warnings and "size = 64" not in warnings
    assert "64,128 is two values" in warnings and "'at' matches no point" in warnings


def test_where_may_match_in_another_profile_only(bench):
    bench.config(profiles="{full: {sweep: {size: 2}}}",
                 tables="[{name: t, where: {size: 2}, columns: [steady]}]")
    assert plan(bench) == ["size=1: steady"]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60))


@pytest.mark.parametrize("text", ["", ",", "[1, 2]", "a: [1", "a: 1\n b: 2", "{a: 1} junk", BOMB])
def test_what_is_no_config_is_refused(bench, text):
    Path("nap.yaml").write_text(text)
    assert re.search(r"nap.yaml:\d+: ", refusal(bench))


def test_folders_and_several_documents(bench):
    first = Path(bench.config("all/a.yaml", name="first"))
    first.write_text(first.read_text() + "---\n" + first.read_text().replace("first", "second"))
    bench.config("all/below/b.yml", name="third")
    assert "3 experiments" in bench("run", "all", "--dry-run").stdout
    bench.config("all/c.yaml", name="second")
    assert "already used at all/a.yaml:8" in bench("run", "all", "--dry-run", status=2).stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(bench, encoding):
    config = Path(bench.config(title="剰余", published="{file: p.csv, source: s}"))
    config.write_bytes(config.read_text().replace("\n", "\r\n").encode(encoding))
    Path("p.csv").write_bytes('size,"a, b"\r\n01,2.5\r\n2,\r\n'.encode(encoding))
    bench.run()
    assert bench.json("out/nap/experiment.json")["title"] == "剰余"
    assert Path("out/nap/published.csv").read_bytes() == b'size,"a, b"\n1,2.5\n2,\n'


def test_profiles_are_limited(bench):
    bench.config(profiles="{" + ", ".join(f"p{i}: {{repetitions: 1}}" for i in range(17)) + "}")
    assert "at most 16 profiles" in refusal(bench)


def test_outputs_reach_the_report_in_one_form(bench):
    bench.config(claims="[{name: c, text: '1', kind: ratio, above: 2, where: {size: 01},"
                        " quantity: {ratio: [steady, {time: steady, at: {size: 0x10}}]}}]")
    bench.run()
    record = bench.json("out/nap/experiment.json")
    assert record["tables"] == record["figures"] == []
    assert record["claims"] == [{
        "name": "c", "text": "1", "kind": "ratio", "above": 2, "where": {"size": ["1"]},
        "quantity": {"ratio": [{"time": "steady"}, {"time": "steady", "at": {"size": "16"}}]}}]


@pytest.mark.parametrize("arguments, words", [
    ([], "[OPTIONS] [SUBCOMMAND]"),
    (["rum"], "did you mean 'run'"),
    (["list", "nop"], "did you mean 'nap'"),
    (["run", "nap.yaml"], "--out"),
    (["run", "absent.yaml", "--out", "out"], "absent.yaml"),
    (["run", "nap.yaml", "--out", "nap.yaml"], "cannot make the folder"),
    (["run", "nap.yaml", "--out", "out", "--shard", "2/2"], "from 0"),
    (["run", "nap.yaml", "--out", "out", "--shard", "1"], "I/N"),
    (["report", "."], "no run.json"),
])
def test_bad_usage(bench, arguments, words):
    bench.config()
    assert words in bench(*arguments, status=2).stderr


def test_list(bench):
    listing = bench("list").stdout
    for words in ["one of soft, hard; default soft", "threads", "unavailable", "doze, dream"]:
        assert words in listing
