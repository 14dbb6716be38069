import os
import re
import shutil
from pathlib import Path

import pytest


def test_a_run_stores_alternating_samples_and_their_summary(bench):
    bench.config(implementations="[residua, steady]", sweep="{size: 2}", repetitions=7,
                 sample_time=0.01)
    bench.run(env={"BENCHMARK_REPETITIONS": "3", "BENCHMARK_LIST_TESTS": "true"})
    samples = bench.samples()
    assert [row["implementation"] for row in samples] == ["residua", "steady"] * 7
    assert all(float(row["time_s"]) * int(row["iterations"]) >= 0.00999 for row in samples)

    times = sorted((row["time_s"] for row in samples[1::2]), key=float)
    row = bench.by_name()["steady"]
    assert list(row)[:11] == ["size", "bed", "file", "threads", "isa", "implementation", "status",
                              "median_s", "ci_low_s", "ci_high_s", "peak_rss_bytes"]
    assert [row["ci_low_s"], row["median_s"], row["ci_high_s"]] == times[::3]
    assert float(times[0]) >= 0.002
    assert (row["samples"], row["items"]) == ("7", "20")
    assert bench.json("out/run.json")["finished"]


def test_each_fault_costs_one_row(bench):
    expected = dict(wrong="wrong", tiring="wrong", killed="crashed", throwing="crashed",
                    missing="unavailable", giant="unsupported", residua="unsupported",
                    chatty="ok", steady="ok")
    bench.config(implementations=f"[{', '.join(expected)}]", repetitions=4, sample_time=0.01)
    message = bench.run(status=1, env={"NAP_FAULT": "unsupported"}).stderr
    rows = bench.by_name()
    assert {name: row["status"] for name, row in rows.items()} == expected
    assert all(bool(row["median_s"]) == (row["status"] == "ok") for row in rows.values())
    assert [row["status"] for row in bench.samples() if row["implementation"] == "tiring"] == [
        "wrong"]
    assert "signal 9" in rows["killed"]["note"]
    assert "no luck" in rows["throwing"]["note"]
    assert "memory" in rows["giant"]["note"]
    assert rows["residua"]["note"] == 'not today, "thank" you, really'
    assert "wrong: nap, tiring at size=1" in message


def test_a_time_out_skips_only_larger_points_and_fails_nothing(bench):
    bench.config(implementations="[hanging, steady]", timeout=1,
                 sweep="[{size: [3, 4, 1]}, {size: 4, bed: hard}]")
    bench.run()
    statuses = [row["status"] for row in bench.summary()]
    assert statuses[::2] == ["timeout", "skipped", "ok", "timeout"]
    assert statuses[1::2] == ["ok"] * 4


def test_a_worker_that_closes_its_output_still_times_out(bench):
    bench.config(implementations="[residua]", timeout=1, repetitions=1, sweep="{size: 1}")
    bench.run(env={"NAP_FAULT": "mute"})
    assert bench.summary()[0]["status"] == "timeout"


def test_the_check_is_neither_timed_nor_held_to_the_time_out(bench):
    bench.config(timeout=1)
    bench.run(env={"NAP_FAULT": "slow check"})
    assert float(bench.summary()[0]["median_s"]) < 0.15


def test_slow_calls_stop_early(bench):
    bench.config(sweep="{size: 120}", repetitions=200)
    bench.run()
    assert len(bench.samples()) == 12


def test_each_sample_has_its_own_process_and_rounds_span_the_run(bench):
    bench.config(implementations="[located]", repetitions=3,
                 sweep="[{size: [1, 2]}, {size: 1, isa: portable}, {size: 3, repetitions: 1}]")
    bench.config("other.yaml", name="other", implementations="[located]", repetitions=3)
    bench.run("other.yaml")
    samples = bench.samples()
    # Points with one input are neighbours within a round.
    assert "".join(row["point"] for row in samples) == "0213" + "021" * 2
    assert len({row["process"] for row in samples}) == len(samples)
    both = [(float(row["clock"]), name) for name in ("nap", "other")
            for row in bench.rows(f"out/{name}/samples.csv") if row["point"] == "0"]
    assert [name for _, name in sorted(both)] == ["nap", "other"] * 3


def claim(name, size, bound):
    return (f"{{name: {name}, text: t, kind: ratio, quantity: {{ratio: [residua, steady]}}, "
            f"where: {{size: {size}}}, {bound}}}")


def test_only_the_rows_of_an_undecided_claim_get_further_samples(bench):
    # No interval of a measured ratio is a single number, so the first claim stays undecided.
    claims = [claim("open", 1, "above: 1, below: 1"), claim("settled", 2, "below: 1e90")]
    bench.config(implementations="[residua, steady, phased]", sweep="{size: [1, 2]}",
                 repetitions=1, budget=600, claims=f"[{', '.join(claims)}]")
    bench.run()
    counts = [int(row["samples"]) for row in bench.summary()]
    assert counts[0] == counts[1] and counts[0] in (3, 9)
    assert counts[2:] == [1, 3, 3, 1]
    before = bench.snapshot()
    bench.run("--resume")
    assert bench.snapshot() == before


def test_a_budget_ends_and_needs_no_python(bench):
    bench.config(implementations="[residua, steady]", repetitions=1, budget=1e-6,
                 claims=f"[{claim('single', 1, 'below: 9')}]")
    bench.run()
    assert len(bench.samples()) == 2
    bench.config(budget=600)
    assert "no further samples" in bench.run(out="bare", env={"RESIDUA_PYTHON": "./none"}).stderr


def test_the_report_and_compare_give_a_ratio_one_interval(bench):
    bench.config(implementations="[residua, steady]", repetitions=9, budget=1,
                 tables="[{name: t, columns: [{ratio: [residua, steady], label: r}]}]")
    bench("run", "nap.yaml", "--out", "out")
    reported = bench.rows("out/nap/t.csv")[0]
    for name, other in (("residua", "steady"), ("steady", "residua")):
        folder = Path(shutil.copytree("out", name), "nap")
        for file in (folder / "samples.csv", folder / "summary.csv"):
            lines = [line for line in file.read_text().splitlines(True) if f",{other}," not in line]
            file.write_text("".join(lines).replace(",steady,", ",residua,"))
        bench.edit_json(folder / "experiment.json", planned_rows=1)
    printed = bench("compare", "steady", "residua", "--threshold", 1).stdout
    found = re.search(r"([\d.]+) +([\d.]+) to ([\d.]+)", printed).groups()
    assert list(map(float, found)) == pytest.approx(
        [float(reported[key]) for key in ("r", "r low", "r high")], abs=1e-3)


def test_peak_memory_belongs_to_its_implementation(bench):
    bench.config(implementations="[hungry, steady]", repetitions=1)
    bench.run()
    hungry, steady = (int(row["peak_rss_bytes"]) for row in bench.summary())
    assert hungry - steady > 90 << 20


def test_phases_and_counters(bench):
    bench.config(implementations="[phased, shy, steady]", sweep="{size: 5}", repetitions=7)
    bench.run()
    rows = bench.by_name()
    assert 0.005 <= float(rows["phased"]["doze_s"]) < float(rows["phased"]["dream_s"])
    assert rows["phased"]["secret"] == rows["shy"]["secret"] != ""
    assert rows["steady"]["doze_s"] == rows["steady"]["secret"] == ""
    assert "undeclared_s" not in rows["phased"]
    # Observing this one makes it slow, which must not show in its time.
    assert float(rows["shy"]["median_s"]) < 0.002 < float(rows["shy"]["doze_s"])


def test_inputs_follow_the_seed_and_the_point_but_no_setting(bench):
    def secrets(seed):
        bench.config(implementations="[phased]", seed=seed, repetitions=1,
                     sweep="[{size: 1, threads: [1, 2]}, {size: 1, bed: hard}]")
        bench.run(out=seed)
        return [row["secret"] for row in bench.summary(seed) if row["status"] == "ok"]

    first = secrets(1)
    # The same on every machine and in every release, or stored runs could not be compared.
    assert set(first[:-1]) == {"878363069"}
    assert first[-1] != first[0] != secrets(2)[0]


def test_a_point_may_have_its_own_level(bench):
    bench.config(implementations="[levelled]", repetitions=1,
                 sweep="[{size: 1}, {size: 1, isa: [portable, avx2, avx512]}]")
    bench.run(env={"RESIDUA_ISA": "portable"})
    outcomes = [row["level"] or row["status"] for row in bench.summary()]
    flags = Path("/proc/cpuinfo").read_text().split()
    assert outcomes == ["0", "0", "1" if "avx2" in flags else "unsupported",
                        "2" if "avx512ifma" in flags and "gfni" in flags else "unsupported"]


def test_the_fast_path_has_an_allowance_of_memory(bench):
    bench.config(implementations="[residua, steady]", sweep="{size: 2}", repetitions=1)
    bench.run()
    assert [row["allowance_bytes"] for row in bench.summary()] == ["70000000", ""]


def test_more_threads_than_cores_are_projected(bench):
    bench.config(implementations="[tasks, steady]", sweep="{size: 10, threads: [1, 4]}",
                 repetitions=3)
    bench.run(preexec_fn=lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))]))
    measured, _, projected, refused = bench.summary()
    assert projected["status"] == refused["status"] == "unsupported"
    assert projected["median_s"] == refused["projected_s"] == measured["projected_s"] == ""
    assert 0.02 <= float(projected["projected_s"]) < 0.8 * float(measured["median_s"])
    assert "needs 4 cores" in refused["note"]


def test_a_file_is_found_beside_its_config_and_stays_text(bench):
    bench.config("below/nap.yaml", sweep="""{size: 1, file: '=a, "b".txt'}""")
    Path('below/=a, "b".txt').write_text("once")
    bench("run", "below", "--out", "out", "--no-report")
    assert [(row["file"], row["status"]) for row in bench.summary()] == [('./=a, "b".txt', "ok")]


def test_a_run_ends_with_its_report(bench):
    bench.config()
    Path("residua_report.py").write_text("raise SystemExit(9)")
    bench("run", "nap.yaml", "--out", "$(it's) out")
    assert "steady" in Path("$(it's) out/report.html").read_text()


def test_without_python_the_samples_are_kept(bench):
    bench.config()
    result = bench("run", "nap.yaml", "--out", "out", status=2, env={"RESIDUA_PYTHON": "./none"})
    assert "nap-bench report out" in result.stderr
    assert bench.summary()[0]["status"] == "ok"
