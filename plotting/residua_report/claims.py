"""Verdicts on claims.

Every kind of claim comes down to checks, each of one number against bounds: one check for each
point of `ratio` and `agreement`, and for each line of `trend` and `growth`.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from enum import Enum
from typing import Callable, Sequence

from .declarations import Claim
from .estimates import Estimate, Gap, Value, log_log_slope, ratio
from .measurements import Measurements
from .points import Point, describe, distinct, group, is_numeric, line_parameters, select, varying
from .quantities import parameters_of
from .run import Experiment
from .tables import ASSUMED_NOTE
from .units import Unit, counted, with_interval, with_unit

# Bounds include their ends, which rounding must not move: 1.1 is within 0.1 of 1.
ROUNDING = 1e-12


class Verdict(Enum):
    HOLDS = "holds"
    FAILS = "does not hold"
    INCONCLUSIVE = "inconclusive"
    NOT_MEASURABLE = "not measurable here"


@dataclass(frozen=True)
class Finding:
    experiment: Experiment
    claim: Claim
    verdict: Verdict
    evidence: str


@dataclass(frozen=True)
class Bounds:
    low: float
    high: float

    def verdict(self, value: Value) -> Verdict:
        if isinstance(value, Gap) or value.projected:
            return Verdict.NOT_MEASURABLE
        low, high = self.low - ROUNDING * abs(self.low), self.high + ROUNDING * abs(self.high)
        if low <= value.low and value.high <= high:
            return Verdict.HOLDS
        return Verdict.FAILS if value.high < low or high < value.low else Verdict.INCONCLUSIVE

    def describe(self, unit: Unit) -> str:
        if self.high == math.inf:
            return f"at least {with_unit(self.low, unit, exact=True)}"
        if self.low == -math.inf:
            return f"at most {with_unit(self.high, unit, exact=True)}"
        low, high = (with_unit(end, unit, exact=True) for end in (self.low, self.high))
        return f"exactly {low}" if low == high else f"{low} to {high}"


@dataclass(frozen=True)
class Check:
    place: str
    value: Value


@dataclass(frozen=True)
class Trial:
    """What a claim asks of the run."""

    subject: str
    unit: Unit
    bounds: Bounds
    checks: Sequence[Check]
    noun: str = "point"


def claim_points(claim: Claim, data: Measurements) -> list[Point]:
    """The points that a claim is about, without those that would repeat a value."""
    quantities = [claim.quantity, *([claim.reference] if claim.reference else [])]
    points = [point for point in select(data.points, claim.where)
              if _counts(claim.quantity.value(data, point))]
    return distinct(points, [*parameters_of(quantities, data), *filter(None, [claim.along])])


def judge(experiment: Experiment, claim: Claim) -> Finding:
    trial = TRIALS[claim.kind](claim, experiment.data)
    checks = [check for check in trial.checks if _counts(check.value)]
    if not checks:
        return Finding(experiment, claim, Verdict.NOT_MEASURABLE, _excuse(experiment, claim))
    tally = Counter(trial.bounds.verdict(check.value) for check in checks)
    needed = max(1, math.ceil(claim.share * len(checks) * (1 - ROUNDING)))
    if tally[Verdict.HOLDS] >= needed:
        verdict = Verdict.HOLDS
    elif len(checks) - tally[Verdict.FAILS] < needed:
        verdict = Verdict.FAILS
    elif tally[Verdict.HOLDS] + tally[Verdict.INCONCLUSIVE] >= needed:
        verdict = Verdict.INCONCLUSIVE
    else:
        verdict = Verdict.NOT_MEASURABLE
    # The rows that are still to come could overturn either answer.
    if experiment.shortfall and verdict in (Verdict.HOLDS, Verdict.FAILS):
        verdict = Verdict.INCONCLUSIVE
    assumed = any(isinstance(check.value, Estimate) and check.value.assumed for check in checks)
    sentences = [_observed(trial, checks), _score(trial, checks, needed),
                 ASSUMED_NOTE if assumed else "", experiment.shortfall]
    return Finding(experiment, claim, verdict, " ".join(filter(None, sentences)))


def _counts(value: Value) -> bool:
    return isinstance(value, Estimate) or value.owed


def _point_checks(claim: Claim, data: Measurements,
                  value: Callable[[Point], Value]) -> list[Check]:
    points = claim_points(claim, data)
    names = varying(points, parameters_of([claim.quantity], data))
    return [Check(describe(point, names), value(point)) for point in points]


def _ratio_trial(claim: Claim, data: Measurements) -> Trial:
    checks = _point_checks(claim, data, lambda point: claim.quantity.value(data, point))
    return Trial(claim.quantity.formula, claim.quantity.unit,
                 Bounds(claim.above, claim.below), checks)


def _agreement_trial(claim: Claim, data: Measurements) -> Trial:
    def quotient(point: Point) -> Value:
        assert claim.reference
        ours, theirs = claim.quantity.value(data, point), claim.reference.value(data, point)
        if isinstance(ours, Estimate) and isinstance(theirs, Estimate) and theirs.value == 0:
            return Estimate.exact(math.inf if ours.value else 1)
        return ratio(ours, theirs)

    return Trial(f"{claim.quantity.formula}, over the published value", Unit.RATIO,
                 Bounds(1 - claim.tolerance, 1 + claim.tolerance),
                 _point_checks(claim, data, quotient))


def _lines(claim: Claim, data: Measurements) -> list[tuple[list[str], list[Point]]]:
    """Each line along the claim's parameter that has two points, with the names that fix it."""
    points = claim_points(claim, data)
    names = line_parameters(points, [claim.along], parameters_of([claim.quantity], data))
    lines = [distinct(members, [claim.along]) for members in group(points, names).values()]
    return [(names, line) for line in lines if len(line) > 1]


def _span(names: Sequence[str], along: str, first: Point, last: Point) -> str:
    return ", ".join(filter(None, [describe(first, names),
                                   f"{along} = {first[along]} to {last[along]}"]))


def _trend_trial(claim: Claim, data: Measurements) -> Trial:
    flat = claim.direction == "flat"
    checks = [Check(_span(names, claim.along, line[0], end),
                    ratio(claim.quantity.value(data, end), claim.quantity.value(data, line[0])))
              for names, line in _lines(claim, data) for end in (line[1:] if flat else line[-1:])]
    # A change must exceed the tolerance, so that no change is neither a rise nor a fall.
    beyond = claim.tolerance + 10 * ROUNDING
    bounds = {"rises": Bounds(1 + beyond, math.inf), "falls": Bounds(-math.inf, 1 - beyond),
              "flat": Bounds(1 - claim.tolerance, 1 + claim.tolerance)}[claim.direction]
    return Trial(f"Change in {claim.quantity.formula}", Unit.RATIO, bounds, checks,
                 "step" if flat else "line")


def _growth_trial(claim: Claim, data: Measurements) -> Trial:
    def slope(line: Sequence[Point]) -> Value:
        samples = []
        for point in line:
            x, y = point[claim.along], claim.quantity.value(data, point)
            if isinstance(y, Gap):
                return y
            if not is_numeric(x) or int(x) == 0 or y.value <= 0:
                return Gap("not positive", owed=True)
            samples.append((float(x), y))
        return log_log_slope(samples)

    checks = [Check(_span(names, claim.along, line[0], line[-1]), slope(line))
              for names, line in _lines(claim, data)]
    bounds = Bounds(claim.exponent - claim.tolerance, claim.exponent + claim.tolerance)
    return Trial(f"Exponent of {claim.quantity.formula}", Unit.NONE, bounds, checks, "line")


TRIALS = {"ratio": _ratio_trial, "agreement": _agreement_trial, "trend": _trend_trial,
          "growth": _growth_trial}


def _excuse(experiment: Experiment, claim: Claim) -> str:
    data = experiment.data
    points = select(data.points, claim.where)
    if not points:
        return experiment.shortfall or "This run has none of the claim's points."
    if not claim_points(claim, data):
        values = [claim.quantity.value(data, point) for point in points]
        reasons = sorted({gap.reason for gap in values if isinstance(gap, Gap) and gap.reason})
        why = f" ({', '.join(reasons)})" if reasons else ""
        return f"{claim.quantity.formula} has no value at the claim's points{why}."
    if claim.along:
        return f"This run has fewer than two values of {claim.along} to compare."
    return "Nothing was published for this run's points."


def _observed(trial: Trial, checks: Sequence[Check]) -> str:
    """The least and the greatest number; projected ones only if nothing was measured."""
    numbers = [(check.value, check.place) for check in checks if isinstance(check.value, Estimate)]
    measured = [(value, place) for value, place in numbers if not value.projected]
    ordered = sorted(measured or numbers, key=lambda number: number[0].value)
    if not ordered:
        return ""
    ends = [with_interval(value, trial.unit) + (f" at {place}" if place else "")
            for value, place in (ordered[0], ordered[-1])]
    if len(ordered) == 1:
        text = ends[0]
    elif ordered[0][0] == ordered[-1][0]:
        text = f"{with_interval(ordered[0][0], trial.unit)} throughout"
    else:
        text = f"least {ends[0]}; greatest {ends[1]}"
    return f"{trial.subject}{'' if measured else ' (projected)'}: {text}."


def _score(trial: Trial, checks: Sequence[Check], needed: int) -> str:
    words = {Verdict.HOLDS: "met", Verdict.FAILS: "missed", Verdict.INCONCLUSIVE: "undecided"}

    def outcome(value: Value) -> str:
        if isinstance(value, Gap):
            return f"not measured ({value.reason})"
        return "only projected" if value.projected else words[trial.bounds.verdict(value)]

    tally = Counter(outcome(check.value) for check in checks)
    claimed = f"Claimed: {trial.bounds.describe(trial.unit)}"
    if len(checks) == 1:
        settled = next(iter(tally)) in words.values()
        return f"{claimed}." if settled else f"{claimed}; {next(iter(tally))}."
    scope = "" if needed == len(checks) else f", at {needed} or more {trial.noun}s"
    results = ", ".join(f"{count} {word}" for word, count in tally.most_common())
    return f"{claimed}{scope}. Of {counted(len(checks), trial.noun)}: {results}."
