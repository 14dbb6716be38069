"""The key `level` of a claim, from the config to claims.csv."""

from pathlib import Path

import pytest

LEVELS = ("portable", "avx2", "avx512")
CLAIM = "text: t, kind: ratio, quantity: steady, below: 1e90"


@pytest.mark.parametrize("sweep, isa, expected", [
    ("{size: 1}", "portable", {"portable"}),
    ("{size: 1}", "", {"best"}),
    ("[{size: 1}, {size: 1, isa: portable}]", "", {"best", "portable"})])
def test_a_run_judges_the_claims_of_the_levels_that_it_measured(bench, sweep, isa, expected):
    claims = ", ".join(f"{{name: {level}, level: {level}, {CLAIM}}}" for level in LEVELS)
    bench.config(sweep=sweep, claims=f"[{claims}]")
    bench("run", "nap.yaml", "--out", "out", env={"RESIDUA_ISA": isa})
    best = bench.json("out/run.json")["best_level"]
    assert {row["claim"]: row["verdict"] for row in bench.rows("out/claims.csv")} == {
        name.replace("best", best): "holds" for name in expected}


def test_a_level_that_the_claims_points_cannot_have_is_refused(bench):
    sweep = "[{size: 1, isa: [portable, avx2]}, {size: 2}]"
    bench.config(sweep=sweep, claims=f"[{{name: c, level: avx512, where: {{size: 1}}, {CLAIM}}}]")
    message = bench.run("--dry-run", status=2).stderr
    assert "nap.yaml:7: " in message and "the 'isa' portable or avx2; change 'level'" in message
    bench.config(sweep=sweep, claims=f"[{{name: c, level: avx512, where: {{size: 2}}, {CLAIM}}}]")
    bench.run("--dry-run")


def test_what_judges_a_build_is_recorded_and_survives_a_merge(bench):
    bench.config()
    bench.run("--shard", "0/1", out="shard")
    facts = bench.json("shard/run.json")
    flags = Path("/proc/cpuinfo").read_text().split()
    widest = next((flag for flag in ("avx512vl", "avx2", "avx") if flag in flags), "none")
    assert facts["cpu_vectors"] == widest.removesuffix("vl")
    bench.edit_json("shard/run.json", libraries=[facts["libraries"][0] | {"blas_kernel": "Zen"}])
    bench("merge", "shard", "--out", "out", "--no-report")
    merged = bench.json("out/run.json")
    assert (merged["cpu_vectors"], merged["best_level"], merged["libraries"][0]["blas_kernel"]) == (
        facts["cpu_vectors"], facts["best_level"], "Zen")
