"""Verdicts on claims, from a run's numbers and from the paper's own."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .checks import Trial, Verdict, build_trial
from .declarations import Claim
from .estimates import Estimate, Source
from .evidence import cause, excuse, observation, requirement, suggestion
from .measurements import Measurements
from .run import Experiment

# From the worst for a claim to the best.
SEVERITY = [Verdict.FAILS, Verdict.INCONCLUSIVE, Verdict.NOT_MEASURABLE, Verdict.HOLDS]


@dataclass(frozen=True)
class Finding:
    experiment: Experiment
    claim: Claim
    verdict: Verdict
    on_published: Verdict | None
    suggested: Verdict | None  # by projections
    observation: str  # the evidence's first sentence
    evidence: str
    cause: str

    @property
    def is_ours(self) -> bool:
        return self.claim.origin == "ours"


def judge(experiment: Experiment, claim: Claim) -> Finding:
    data = experiment.data
    trial, published = build_trial(claim, data), _published_trials(claim, data)
    verdict = trial.verdict
    # The rows that are still to come could overturn either answer.
    if experiment.shortfall and verdict in (Verdict.HOLDS, Verdict.FAILS):
        verdict = Verdict.INCONCLUSIVE
    seen = observation(trial, published) if trial.checks else excuse(experiment, claim)
    rest = [requirement(trial), suggestion(trial), experiment.shortfall] if trial.checks else []
    verdicts = {each.verdict for each in published}
    on_published = next((each for each in SEVERITY if each in verdicts), None)
    return Finding(experiment, claim, verdict, on_published, trial.suggested, seen,
                   " ".join(filter(None, [seen, *rest])),
                   cause(claim, data) if verdict is Verdict.FAILS else "")


def _published_trials(claim: Claim, data: Measurements) -> list[Trial]:
    """The claim's criterion on each set of the paper's numbers, such as those of one machine."""
    paper, where = data.as_published(claim.where)
    trials = [build_trial(replace(claim, quantity=quantity, where=where), paper)
              for quantity in claim.on_published]
    return [trial for trial in trials if trial.checks]


def undecided_rows(experiment: Experiment) -> set[Source]:
    """The rows of which more samples could settle a claim."""
    trials = [build_trial(claim, experiment.data) for claim in experiment.claims]
    return {source for trial in trials if trial.verdict is Verdict.INCONCLUSIVE
            for check in trial.checks if isinstance(check.value, Estimate)
            and trial.bounds.verdict(check.value) is Verdict.INCONCLUSIVE
            for source in check.value.sources}
