"""`compare`: a pass means that something was checked."""

import shutil
import subprocess
from pathlib import Path

import pytest

from test_gate import verdicts


def test_compare_stored_runs(bench):
    bench.config(implementations="[residua]", sweep="{size: [1, 2]}", repetitions=9)
    bench.run(out="old")
    bench.config(implementations="[residua]", sweep="{size: [1, 3]}", repetitions=9)
    bench.run(out="new", env={"NAP_FAULT": "slow"})

    assert bench("compare", "old", "new", "--markdown", "summary.md", status=1).stderr == ""
    assert verdicts() == ["SLOWER", "gone", "new"]

    libraries = bench.json("new/run.json")["libraries"]
    libraries[0]["version"] = "0.0"
    bench.edit_json("new/run.json", cpu="Another CPU", level="other", libraries=libraries)
    result = bench("compare", "new", "old")
    assert "1 faster" in result.stdout
    for words in ["CPU: Another CPU against", "level: other against", "library sleep: 0.0"]:
        assert words in result.stderr

    bench.config(name="other")
    bench.run(out="other")
    message = bench("compare", "old", "other", status=2).stderr
    assert "no point in common" in message and "'nap residua size=1" in message
    bench.edit_json("new/run.json", format_version=99)
    assert "format_version is 99" in bench("compare", "old", "new", status=2).stderr


@pytest.fixture
def twins(bench):
    bench.config(implementations="[residua, steady]", sweep="{size: [1, 2]}", repetitions=6,
                 threshold=1)
    bench.run(out="old")
    shutil.copytree("old", "new")
    assert "Passed: 4 same." in bench("compare", "old", "new", "--strict").stdout


@pytest.mark.parametrize("keep", [lambda lines: lines[:-1], lambda lines: lines[:3],
                                  lambda lines: lines[:1], lambda lines: [*lines[:-1], "1,"]])
def test_lost_samples_are_refused_on_either_side(bench, twins, keep):
    samples = Path("new/nap/samples.csv")
    samples.write_text("".join(keep(samples.read_text().splitlines(keepends=True))))
    for folders in [("old", "new"), ("new", "old")]:
        result = bench("compare", *folders, status=2)
        assert "new/nap/samples.csv is damaged" in result.stderr and not result.stdout


def test_what_would_hide_a_loss_is_refused(bench, twins):
    assert "NaN" in bench("compare", "old", "new", "--threshold", "nan", status=2).stderr
    with open("/dev/full", "w") as full:
        assert subprocess.run([bench.program, "compare", "old", "new"], stdout=full).returncode == 2
    Path("new/nap/summary.csv").unlink()
    assert "summary.csv" in bench("compare", "old", "new", status=2).stderr


def test_partial_runs_are_refused(bench, twins):
    bench.run("--shard", "0/2", out="half")
    assert "shard 0/2" in bench("compare", "old", "half", status=2).stderr
    bench("merge", "half", "--partial", "--out", "merged", "--no-report")
    assert "merge them again" in bench("compare", "old", "merged", status=2).stderr
    bench.edit_json("new/run.json", finished=None)
    assert "--resume" in bench("compare", "new", "old", status=2).stderr

    samples = Path("half/nap/samples.csv")
    samples.write_text("".join(samples.read_text().splitlines(keepends=True)[:-1]))
    assert "damaged" in bench("merge", "half", "--partial", "--out", "other", status=2).stderr


def test_runs_without_a_time_do_not_pass(bench):
    bench.config(implementations="[residua]", timeout=0.2)
    bench.run(out="old", env={"NAP_FAULT": "hang"})
    result = bench("compare", "old", "old", status=2)
    assert "Nothing was compared" in result.stdout and "timeout" in result.stderr


def test_what_went_unchecked_comes_first_and_fails_a_strict_comparison(bench, twins):
    bench.config(implementations="[residua]", sweep="{size: [1, 2]}", repetitions=1)
    bench.run(out="short", env={"NAP_FAULT": "slow"})
    lines = bench("compare", "old", "short", "--markdown", "summary.md").stdout.splitlines()
    unchecked = "4 of 4 points not checked (2 gone, 2 inconclusive)"
    assert lines[1].startswith(unchecked) and f"Passed: {unchecked}." in lines
    assert f"**Passed: {unchecked}" in Path("summary.md").read_text()
    assert "Failed: " in bench("compare", "old", "short", "--strict", status=1).stdout
