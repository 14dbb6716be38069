"""What a claim asks of a run: checks, each of one number against bounds.

There is one check for each point of `ratio` and `agreement`, and for each line of the other kinds.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from enum import Enum
from typing import Callable, Sequence

from .declarations import Claim
from .estimates import Estimate, Gap, Value, crossing, log_log_slope, ratio
from .measurements import Measurements
from .points import Point, distinct, group, is_numeric, line_parameters, select, varying
from .quantities import parameters_of
from .units import Unit, with_unit

# Bounds include their ends, which rounding must not move: 1.1 is within 0.1 of 1.
ROUNDING = 1e-12


class Verdict(Enum):
    HOLDS = "holds"
    FAILS = "does not hold"
    INCONCLUSIVE = "inconclusive"
    NOT_MEASURABLE = "not measurable here"


OUTCOMES = {Verdict.HOLDS: "met", Verdict.FAILS: "missed", Verdict.INCONCLUSIVE: "undecided",
            Verdict.NOT_MEASURABLE: "not measured"}


@dataclass(frozen=True)
class Bounds:
    low: float
    high: float

    def verdict(self, value: Value) -> Verdict:
        if isinstance(value, Gap) or value.projected:
            return Verdict.NOT_MEASURABLE
        if value.single:
            return Verdict.INCONCLUSIVE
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
    pair: tuple[Value, Value] | None = None  # the two numbers that a trend or agreement compares


@dataclass(frozen=True)
class Trial:
    claim: Claim
    unit: Unit
    bounds: Bounds
    checks: Sequence[Check]
    noun: str = "point"

    @property
    def needed(self) -> int:
        return max(1, math.ceil(self.claim.share * len(self.checks) * (1 - ROUNDING)))

    @property
    def verdict(self) -> Verdict:
        tally = Counter(self.bounds.verdict(check.value) for check in self.checks)
        if tally[Verdict.HOLDS] >= self.needed:
            return Verdict.HOLDS
        if self.checks and len(self.checks) - tally[Verdict.FAILS] < self.needed:
            return Verdict.FAILS
        if tally[Verdict.HOLDS] + tally[Verdict.INCONCLUSIVE] >= self.needed:
            return Verdict.INCONCLUSIVE
        return Verdict.NOT_MEASURABLE

    @property
    def suggested(self) -> Verdict | None:
        """What the projections point to, if they are all that keeps the claim from a verdict."""
        verdict = replace(self, checks=[
            replace(check, value=Estimate.exact(check.value.value))
            if isinstance(check.value, Estimate) and check.value.projected else check
            for check in self.checks]).verdict
        is_open = self.verdict is Verdict.NOT_MEASURABLE
        return verdict if is_open and verdict in (Verdict.HOLDS, Verdict.FAILS) else None


def build_trial(claim: Claim, data: Measurements) -> Trial:
    trial = TRIALS[claim.kind](claim, data)
    return replace(trial, checks=[check for check in trial.checks if _counts(check.value)])


def claim_points(claim: Claim, data: Measurements) -> list[Point]:
    """The points that a claim is about, without those that would repeat a value."""
    quantities = [claim.quantity, *([claim.reference] if claim.reference else [])]
    points = [point for point in select(data.points, claim.where)
              if _counts(claim.quantity.value(data, point))]
    return distinct(points, [*parameters_of(quantities, data), *filter(None, [claim.along])])


def _counts(value: Value) -> bool:
    return isinstance(value, Estimate) or value.owed


def _places(claim: Claim, data: Measurements) -> list[tuple[str, Point]]:
    points = claim_points(claim, data)
    names = varying(points, data.given(parameters_of([claim.quantity], data)))
    return [(data.describe(point, names), point) for point in points]


def _ratio_trial(claim: Claim, data: Measurements) -> Trial:
    checks = [Check(place, claim.quantity.value(data, point))
              for place, point in _places(claim, data)]
    return Trial(claim, claim.quantity.unit, Bounds(claim.above, claim.below), checks)


def _agreement_trial(claim: Claim, data: Measurements) -> Trial:
    def check(place: str, point: Point) -> Check:
        assert claim.reference
        ours, theirs = claim.quantity.value(data, point), claim.reference.value(data, point)
        if isinstance(ours, Estimate) and isinstance(theirs, Estimate) and theirs.value == 0:
            return Check(place, Estimate.exact(math.inf if ours.value else 1), (ours, theirs))
        return Check(place, ratio(ours, theirs), (ours, theirs))

    return Trial(claim, Unit.RATIO, Bounds(1 - claim.tolerance, 1 + claim.tolerance),
                 [check(place, point) for place, point in _places(claim, data)])


def _lines(claim: Claim, data: Measurements) -> list[tuple[list[str], list[Point]]]:
    """Each line along the claim's parameter that has two points, with the names that fix it."""
    points = claim_points(claim, data)
    names = line_parameters(points, [claim.along], parameters_of([claim.quantity], data))
    lines = [distinct(members, [claim.along]) for members in group(points, names).values()]
    return [(data.given(names), line) for line in lines if len(line) > 1]


def _span(data: Measurements, names: Sequence[str], along: str, first: Point, last: Point) -> str:
    return ", ".join(filter(None, [data.describe(first, names),
                                   f"{data.describe(first, [along])} to {last[along]}"]))


def _trend_trial(claim: Claim, data: Measurements) -> Trial:
    def check(names: Sequence[str], first: Point, last: Point) -> Check:
        start, end = claim.quantity.value(data, first), claim.quantity.value(data, last)
        return Check(_span(data, names, claim.along, first, last), ratio(end, start), (start, end))

    flat = claim.direction == "flat"
    checks = [check(names, line[0], end)
              for names, line in _lines(claim, data) for end in (line[1:] if flat else line[-1:])]
    # A change must exceed the tolerance, so that no change is neither a rise nor a fall.
    beyond = claim.tolerance + 10 * ROUNDING
    bounds = {"rises": Bounds(1 + beyond, math.inf), "falls": Bounds(-math.inf, 1 - beyond),
              "flat": Bounds(1 - claim.tolerance, 1 + claim.tolerance)}[claim.direction]
    return Trial(claim, Unit.NONE, bounds, checks, "step" if flat else "line")


def _fitted(claim: Claim, data: Measurements, bounds: Bounds,
            fit: Callable[[Sequence[tuple[float, Estimate]]], Estimate]) -> Trial:
    """A check of one number for each line, which `fit` finds on log-log axes."""
    def value(line: Sequence[Point]) -> Value:
        samples = []
        for point in line:
            x, y = point[claim.along], claim.quantity.value(data, point)
            if isinstance(y, Gap):
                return y
            if not is_numeric(x) or int(x) == 0 or y.value <= 0:
                return Gap("not positive", owed=True)
            samples.append((float(x), y))
        return fit(samples)

    checks = [Check(_span(data, names, claim.along, line[0], line[-1]), value(line))
              for names, line in _lines(claim, data)]
    return Trial(claim, Unit.NONE, bounds, checks, "line")


def _growth_trial(claim: Claim, data: Measurements) -> Trial:
    bounds = Bounds(claim.exponent - claim.tolerance, claim.exponent + claim.tolerance)
    return _fitted(claim, data, bounds, log_log_slope)


def _crossing_trial(claim: Claim, data: Measurements) -> Trial:
    return _fitted(claim, data, Bounds(claim.above, claim.below),
                   lambda samples: crossing(samples, claim.direction == "falls"))


TRIALS = {"ratio": _ratio_trial, "agreement": _agreement_trial, "trend": _trend_trial,
          "growth": _growth_trial, "crossing": _crossing_trial}
