"""tools/regress in a small repository, whose build copies a script that runs nap-bench."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
CMAKE = """cmake_minimum_required(VERSION 3.22)
project(toy NONE)
configure_file(kernels/program bin/residua-bench COPYONLY)
add_custom_target(residua-bench)
"""


def git(*arguments):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    return subprocess.run(["git", *identity, *arguments], check=True, capture_output=True,
                          text=True).stdout.strip()


def commit():
    git("add", ".")
    git("commit", "--allow-empty", "--no-gpg-sign", "--no-verify", "-m", "Change")
    return git("rev-parse", "HEAD")


def regress(bench, *arguments, status):
    subprocess.run(["cmake", "-B", "build", "-G", "Ninja"], check=True, capture_output=True)
    return bench(*arguments, program="tools/regress", status=status)


@pytest.fixture
def history(bench, monkeypatch):
    """A commit without the harness, then one with it."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    git("init", "my tree")
    os.chdir("my tree")
    Path(".gitignore").write_text("/build/\n")
    first = commit()
    for folder in ["tools", "kernels", "experiments/harness/commands"]:
        os.makedirs(folder)
    shutil.copy(ROOT / "tools/regress", "tools")
    Path("experiments/harness/commands/gate.cpp").touch()
    Path("CMakeLists.txt").write_text(CMAKE)
    bench.variant("kernels/program")
    bench.config("configs/regression.yaml", implementations="[residua]", threshold=1)
    return first, commit()


def test_the_base_is_built_once_and_the_checkout_is_left_alone(bench, history):
    bench.variant("kernels/program", NAP_FAULT="slow")
    commit()
    Path("notes").write_text("mine")
    before = git("status", "--porcelain", "--branch"), git("reflog")
    assert "building" in regress(bench, status=1).stderr
    assert "SLOWER" in Path("build/regress/summary.md").read_text()
    assert "building" not in regress(bench, history[1], status=1).stderr
    assert "same source" in regress(bench, "HEAD", status=0).stderr
    assert (git("status", "--porcelain", "--branch"), git("reflog")) == before


def test_the_reference_run_gives_the_default_base(bench, history):
    bench.config("configs/regression.yaml", threshold=1)
    commit()
    commit()
    bench.config()
    bench.run(out="results/reference")
    record = Path("results/reference/run.json")
    record.write_text(re.sub(r'"revision": "\w+"', f'"revision": "{history[1]}"',
                             record.read_text()))
    output = regress(bench, status=0).stdout
    assert f"against {history[1][:12]}" in output
    assert re.search(r"gone +nap residua size=1", output)


def test_a_base_that_cannot_serve(bench, history):
    assert "no residua-bench" in regress(bench, history[0], status=2).stderr
    assert "not a commit" in regress(bench, "--nonsense", status=2).stderr
    Path("CMakeLists.txt").write_text("nonsense(")
    broken = commit()
    Path("CMakeLists.txt").write_text(CMAKE)
    assert "does not build" in regress(bench, broken, status=2).stderr


def test_a_shallow_clone_is_told_what_to_fetch(bench, history):
    git("clone", "--depth=1", Path.cwd().as_uri(), "../shallow")
    os.chdir("../shallow")
    assert "git fetch --unshallow" in regress(bench, status=2).stderr


def test_bisecting_finds_the_commit_and_leaves_the_checkout_alone(bench, history):
    commit()
    Path("CMakeLists.txt").write_text("nonsense(")
    commit()
    Path("CMakeLists.txt").write_text(CMAKE + "# mended\n")
    commit()
    bench.variant("kernels/program", NAP_FAULT="slow")
    culprit = commit()
    commit()
    Path("notes").write_text("mine")
    before = git("status", "--porcelain", "--branch"), git("reflog"), git("show-ref")
    output = regress(bench, "--bisect", history[1], status=1).stdout
    assert output.splitlines()[-1] == f"First slower commit: {culprit} Change"
    assert (git("status", "--porcelain", "--branch"), git("reflog"), git("show-ref")) == before
    assert not Path(".git/BISECT_LOG").exists()
    assert "nothing to find" in regress(bench, "--bisect", culprit, status=0).stderr
    assert "not an earlier commit" in regress(bench, "--bisect", "HEAD", status=2).stderr
    assert "needs a commit" in regress(bench, "--bisect", status=2).stderr
