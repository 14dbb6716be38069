import shutil
from pathlib import Path

import pytest
from residua_report.checks import Verdict
from residua_report.overview import judge_all
from residua_report.refresh import main
from residua_report.run import read_run

ROOT = Path(__file__).parents[2]
RUNS = [ROOT / "results/reference", ROOT / "results/reference/papers"]


@pytest.mark.parametrize("path", RUNS, ids=["peers", "papers"])
def test_a_reference_run_opens_whole(path):
    run = read_run(path)
    assert not run.partial
    assert {each.name for each in run.experiments} == {
        file.parent.name for file in path.glob("*/summary.csv")}


def test_the_manual_shows_the_reference_runs(tmp_path, capsys):
    pages = [*shutil.copytree(ROOT / "docs", tmp_path / "docs").rglob("*.md"),
             shutil.copy(ROOT / "README.md", tmp_path)]
    assert main([*(f"--run={path}" for path in RUNS), *map(str, pages)]) == 0
    assert "Changed 0 of" in capsys.readouterr().out


def test_each_refutation_in_the_reference_run_has_a_measured_cause():
    for finding in judge_all(read_run(RUNS[1])):
        if finding.verdict is Verdict.FAILS:
            assert finding.cause and "not measured" not in finding.cause, finding.claim.name
