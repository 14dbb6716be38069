import json
import subprocess
from pathlib import Path

import pytest


def entry(name, time=1.0, unit="ns", **fields):
    return {"name": name, "run_name": name, "run_type": "iteration", "iterations": 10,
            "real_time": time, "cpu_time": time, "time_unit": unit, "threads": 1, **fields}


def imported(bench, entries, out="out", status=0, version="v1.9.5"):
    context = {"date": "2031-04-05T17:30:00+02:00", "host_name": "box", "num_cpus": 4,
               "library_version": version, "json_schema_version": 1}
    Path("in.json").write_text(json.dumps({"context": context, "benchmarks": entries}))
    return bench("import", "in.json", "--out", out, status=status)


def measured(bench, out, fault=""):
    subprocess.run([bench.google, "--benchmark_min_time=0.001", "--benchmark_repetitions=6",
                    "--benchmark_enable_random_interleaving", f"--benchmark_out={out}.json"],
                   env={"NAP_FAULT": fault}, check=True, capture_output=True)
    return bench("import", f"{out}.json", "--out", out, "--revision", out)


def test_a_programs_own_output_serves_compare_report_and_history(bench):
    warnings = measured(bench, "old").stderr
    assert "not verified" in warnings and "only one sample of 1 benchmark" in warnings
    assert [(row["size"], row["arg2"], row["median_s"], row["samples"], row["note_counter"])
            for row in bench.rows("old/counting/summary.csv")] == [
                ("1", "-5", "0.001", "6", "7"), ("2", "3", "0.002", "6", "7")]
    assert len(bench.rows("old/twice/summary.csv")) == 2
    measured(bench, "new", "slow")
    result = bench("compare", "old", "new", status=1)
    assert result.stdout.count("SLOWER") == 2 and "not verified" in result.stderr
    assert "memory is not known" in bench("compare", "old", "old", "--memory-threshold", 0.1,
                                          "--strict", status=1).stdout
    bench("report", "new")
    assert "The answers were not verified" in Path("new/report.html").read_text()
    bench("history", "old", "new", "--out", "history")
    assert {(row["new_revision"], row["ratio"]) for row in bench.rows("history/steps.csv")} == {
        ("new", "2.000")}


def test_units_arguments_and_outcomes(bench):
    result = imported(bench, [
        entry("f<int>/8", 2, "ns"), entry("f<int>/64/threads:2", 2, "us"),
        entry("f<long>/8/real_time", 2, "ms", bytes_per_second=5), entry("f/case/point:1", 2, "s"),
        entry("f<int>/9", 0, skipped=True, skip_message="not here"),
        entry("f<int>/10", 0, error_occurred=True, error_message="=broken"), entry("f<int>/11", 0),
        {"name": "f_BigO", "run_name": "f", "run_type": "aggregate", "aggregate_name": "BigO"}])
    assert "BigO" in result.stderr and "=broken" in result.stderr
    assert [(row["implementation"], row["arg1"], row["point_arg"], row["threads"], row["status"],
             row["median_s"]) for row in bench.rows("out/f/summary.csv")] == [
        ("f<int>", "8", "", "1", "ok", "2e-09"), ("f<long>/real_time", "8", "", "1", "ok", "0.002"),
        ("f<int>", "64", "", "2", "ok", "2e-06"), ("f/case", "", "1", "1", "ok", "2"),
        ("f<int>", "9", "", "1", "skipped", ""), ("f<int>", "10", "", "1", "crashed", ""),
        ("f<int>", "11", "", "1", "unsupported", "")]
    bench("report", "out")


def test_names_stay_within_the_folder_and_stay_text(bench):
    imported(bench, [entry("../../x"), entry("=cmd()", **{"+1": 1}), entry("shards")])
    assert {path.name for path in Path("out").iterdir()} == {"__", "_cmd__", "shards_", "run.json"}
    row, = bench.rows("out/_cmd__/summary.csv")
    assert row["implementation"] == "_=cmd()" and row["_+1"] == "1"


def test_a_counter_cannot_replace_the_time(bench):
    fields = json.dumps(entry("f"))[:-1]
    Path("in.json").write_text('{"benchmarks": [%s, "real_time": 99}]}' % fields)
    assert "'real_time' is left out" in bench("import", "in.json", "--out", "out").stderr
    assert bench.rows("out/f/summary.csv")[0]["median_s"] == "1e-09"


@pytest.mark.parametrize("entries, message", [
    ([], "no results"), ([entry("f", unit="h")], "time_unit"), ([entry("f", "1")], "'f'"),
    ([{"name": "f"}], "time_unit"), ({"f": 1}, "in.json"), ([7], "in.json")])
def test_bad_input_writes_nothing(bench, entries, message):
    assert message in imported(bench, entries, status=2).stderr
    assert not Path("out").exists()


def test_threads_are_not_compared_across_versions(bench):
    imported(bench, [entry("f/threads:1"), entry("f/threads:2")] * 6, "old", version="v1.8.5")
    imported(bench, [entry("f/threads:1"), entry("f/threads:2", 2)] * 7, "new")
    output = bench("compare", "old", "new").stdout
    assert "(1 not compared); 1 same" in output and "from the first 6 samples" in output


def test_a_run_is_not_overwritten(bench):
    imported(bench, [entry("f")])
    before = bench.snapshot()
    assert "not empty" in imported(bench, [entry("g")], status=2).stderr
    assert bench.snapshot() == before
