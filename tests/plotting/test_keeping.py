"""tools/keep-reference, in a project of the test's making."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from runs import RunFolder, sampled, target

ROOT = Path(__file__).parents[2]
ROWS = [sampled("residua", [1, 1, 1], size=10), sampled("ntl", [9, 9, 9], size=10)]


class Project:
    def __init__(self, root):
        self.root, self.reference = root, root / "results/reference"
        for name in ("tools", "docs/papers"):
            (root / name).mkdir(parents=True)
        shutil.copy(ROOT / "tools/keep-reference", root / "tools")
        (root / "plotting").symlink_to(ROOT / "plotting")
        for name in ("README.md", "docs/page.md", "docs/papers/page.md"):
            (root / name).write_text("<!-- generated: machine -->\n<!-- end generated -->\n")

    def add_run(self, name, level, experiments=1, paper="", prefix="trial"):
        """Its name is also its revision."""
        run = RunFolder(self.root.parent / name)
        run.set_facts(level=level, revision=name)
        for number in range(experiments):
            run.add(ROWS, name=f"{prefix}-{number}", paper=paper, claims=[target(2)])
        for file in ("claims.csv", "scoreboard.csv", "scoreboard.png", "report.html"):
            (run.path / file).write_text(name)
        return run

    def keep(self, *names, status=0):
        done = subprocess.run([self.root / "tools/keep-reference", *names], cwd=self.root.parent,
                              env=os.environ | {"RESIDUA_PYTHON": sys.executable},
                              capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done.stderr

    def revisions(self):
        return {str(file.parent.relative_to(self.reference)):
                json.loads(file.read_text())["revision"]
                for file in self.reference.rglob("run.json")}

    def contents(self, folder="."):
        return {path: path.read_bytes() for path in (self.root / folder).rglob("*")
                if path.is_file()}


@pytest.fixture
def project(tmp_path):
    """With a reference of two runs at AVX2, as the two-argument usage leaves it."""
    project = Project(tmp_path / "project")
    project.add_run("old", "avx2", experiments=3)
    project.add_run("old papers", "avx2", paper="a-paper")
    project.keep("old", "old papers")
    project.add_run("whole", "avx512", experiments=2)
    project.add_run("targets", "avx2")
    return project


def test_two_comparisons_replace_the_old_one_and_the_papers_stay(project):
    papers = project.contents("results/reference/papers")
    project.keep("targets", "whole")
    assert project.revisions() == {".": "whole", "avx2": "targets", "papers": "old papers"}
    assert project.contents("results/reference/papers") == papers
    assert not (project.reference / "trial-2").exists()
    assert {path.name for path in project.contents("results/reference/avx2")} == {
        "run.json", "claims.csv", "scoreboard.csv", "scoreboard.png", "experiment.json",
        "summary.csv", "samples.csv"}
    assert "| revision | whole |" in (project.root / "README.md").read_text()


@pytest.mark.parametrize("level, experiments, paper, changes", [
    ("avx2", 1, "", {"avx2": "new"}), ("portable", 1, "", {"portable": "new"}),
    ("avx512", 1, "", {".": "new"}), ("avx512", 1, "a-paper", {"papers": "new"}),
    ("avx2", 2, "", {".": "new", "avx2": None})])
def test_one_run_replaces_its_own_kind(project, level, experiments, paper, changes):
    project.keep("whole", "targets")
    expected = project.revisions() | changes
    project.add_run("new", level, experiments, paper)
    project.keep("new")
    assert project.revisions() == {place: name for place, name in expected.items() if name}


def test_a_few_further_experiments_at_a_higher_level_stand_beside_the_main_run(project):
    project.add_run("further", "avx512", experiments=2, prefix="other")
    project.keep("further")
    assert project.revisions() == {".": "old", "avx512": "further", "papers": "old papers"}


def test_a_kept_run_may_be_given_again(project):
    project.keep("whole", "targets")
    before = project.contents()
    project.keep(project.reference, project.reference / "papers")
    assert project.contents() == before


@pytest.mark.parametrize("damage, words", [
    (lambda run: run.set_facts(finished=None), "the run is partial"),
    (lambda run: run.set_facts(level="avx512"), "are both runs of avx512"),
    (lambda run: run.add(ROWS, name="papers"), "rename that experiment"),
    (lambda run: (run.path / "scoreboard.png").unlink(), "scoreboard.png is missing"),
    (lambda run: (run.path / "trial-0/samples.csv").unlink(), "samples.csv is missing"),
    (lambda run: shutil.rmtree(run.path), "no run.json here")])
def test_a_bad_run_changes_nothing(project, damage, words):
    damage(project.add_run("bad", "avx2"))
    before = project.contents()
    assert words in project.keep("whole", "bad", status=2)
    assert project.contents() == before
