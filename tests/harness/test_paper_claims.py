"""The papers' configs, as the real residua-bench records them."""

import os
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "plotting"))

from residua_report.checks import Verdict  # noqa: E402
from residua_report.claims import judge  # noqa: E402
from residua_report.points import select  # noqa: E402
from residua_report.run import read_run  # noqa: E402

# Their points take minutes each, and their texts say that only the full profile has them.
FULL_ONLY = {"two-blocks-at-512", "inverse-in-blocks-at-1024"}


def run(*arguments):
    command = [os.environ["RESIDUA_BENCH"], "run", ROOT / "configs/papers", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def experiments(tmp_path_factory):
    """From a shard that has no points, so that nothing is measured."""
    folder = tmp_path_factory.mktemp("papers")
    run("--shard", "99999/100000", "--out", folder, "--no-report")
    return read_run(folder).experiments


@pytest.fixture(scope="module")
def plans():
    """By profile and experiment: each point, with its number of samples."""
    result = {}
    for profile in ("default", "full"):
        for line in run("--profile", profile, "--dry-run").splitlines()[:-1]:
            count = re.search(r"(\d+) repetition", line)
            if not line.startswith(" "):
                points, most = result.setdefault((profile, line.split()[0]), []), int(count[1])
            else:
                points.append(dict(re.findall(r"(\w+)=([^ :]+)", line),
                                   samples=int(count[1]) if count else most))
    return result


def test_each_claim_says_whose_it_is(experiments):
    for experiment in experiments:
        for claim in experiment.claims:
            assert claim.origin and bool(claim.source) == (claim.origin == "paper"), claim.name


def test_each_paper_introduces_itself_once(experiments):
    introduced = [each.paper for each in experiments if all(vars(each.about).values())]
    mains = [each.paper for each in experiments for claim in each.claims if claim.main]
    assert introduced == mains == sorted(path.name for path in (ROOT / "configs/papers").iterdir())


def test_each_criterion_passes_on_the_papers_own_numbers(experiments):
    verdicts = {(experiment.name, claim.name): judge(experiment, claim).on_published
                for experiment in experiments for claim in experiment.claims if claim.on_published}
    assert len(verdicts) > 25
    assert {name: each for name, each in verdicts.items() if each is not Verdict.HOLDS} == {}


def test_a_criterion_that_is_too_strict_fails_on_them(experiments):
    experiment = next(each for each in experiments if each.name == "modp-ex1")
    claim = next(each for each in experiment.claims if each.name == "t8-beats-percent")
    assert judge(experiment, replace(claim, share=0.8)).on_published is Verdict.FAILS


def test_a_claim_has_the_same_points_in_every_profile(experiments, plans):
    def points(profile, experiment, claim):
        names = experiment.data.parameters
        planned = [{name: point.get(name, "") for name in names}
                   for point in plans[profile, experiment.name]]
        return {tuple(point.values()) for point in select(planned, claim.where)}

    for experiment in experiments:
        for claim in experiment.claims:
            default, full = (points(profile, experiment, claim) for profile in ("default", "full"))
            assert full and default == (set() if claim.name in FULL_ONLY else full), claim.name


def test_full_never_has_fewer_samples(experiments, plans):
    for experiment in experiments:
        default, full = ([point["samples"] for point in plans[profile, experiment.name]]
                         for profile in ("default", "full"))
        assert min(full) >= max(default), experiment.name
