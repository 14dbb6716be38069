"""Numbers with confidence intervals, and the gaps where there is no number."""

from __future__ import annotations

import math
import statistics
from dataclasses import dataclass, field, replace
from itertools import repeat
from typing import Sequence, Union

from .pairs import median_interval

Source = tuple[int, str]  # a point's position in the sweep, and an implementation
LARGEST_LOG = 700  # the exponential of a greater number overflows


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float
    projected: bool = False
    single: bool = False  # it rests on one sample of a time, and so has no interval
    implementation: str = ""  # whose measurement it is, if one's alone
    rounds: Sequence[float] = ()  # its value in each round, where the samples are known
    looks: int = 1
    sources: frozenset[Source] = field(default=frozenset(), compare=False)

    @staticmethod
    def exact(value: float) -> Estimate:
        return Estimate(value, value, value)

    @property
    def is_constant(self) -> bool:
        return self.low == self.high and not self.rounds


@dataclass(frozen=True)
class Gap:
    """Why there is no number. A point with a gap is no part of a claim, unless it is `owed`."""

    reason: str = ""
    owed: bool = False  # a number exists, but this run failed to get it


Value = Union[Estimate, Gap]


Terms = Sequence[tuple[float, Estimate]]


def derived(value: float, low: float, high: float, parts: Sequence[Estimate]) -> Estimate:
    """A number that is made from the parts, and so shares their weaknesses."""
    projected, single = any(part.projected for part in parts), any(part.single for part in parts)
    if projected or single:  # an interval would not cover what makes these uncertain
        low = high = value
    return Estimate(value, low, high, projected, single,
                    looks=max(part.looks for part in parts),
                    sources=frozenset().union(*(part.sources for part in parts)))


def _log_sum(terms: Terms) -> Estimate:
    """The weighted sum of the logarithms of positive estimates, round by round if possible."""
    parts = [estimate for _, estimate in terms]
    if any(part.rounds for part in parts) and all(
            (part.rounds or part.is_constant) and not part.single for part in parts):
        return _paired_log_sum(terms)
    return _unpaired_log_sum(terms)


def _paired_log_sum(terms: Terms) -> Estimate:
    """The median over the rounds that all terms have. What slows a whole round cancels."""
    weights, parts = [weight for weight, _ in terms], [estimate for _, estimate in terms]
    sums = [sum(weight * math.log(value) for weight, value in zip(weights, values))
            for values in zip(*(part.rounds or repeat(part.value) for part in parts))]
    low, high = median_interval(sums, max(part.looks for part in parts))
    return replace(derived(statistics.median(sums), low, high, parts), rounds=sums)


def _unpaired_log_sum(terms: Terms) -> Estimate:
    """For a run without rounds, by MOVER (the method of variance estimates recovery).

    On each side, the terms' distances to the limits that push the sum that way add in quadrature.
    """
    downward, upward = [], []
    for weight, estimate in terms:
        if weight == 0:
            continue
        below = math.log(estimate.value / estimate.low) if estimate.low > 0 else math.inf
        above = math.log(estimate.high / estimate.value)
        downward.append(weight * (below if weight > 0 else above))
        upward.append(weight * (above if weight > 0 else below))
    total = sum(weight * math.log(estimate.value) for weight, estimate in terms)
    return derived(total, total - math.hypot(*downward), total + math.hypot(*upward),
                   [estimate for _, estimate in terms])


def ratio(top: Value, bottom: Value) -> Value:
    if isinstance(top, Gap) or isinstance(bottom, Gap):
        gaps = [side for side in (top, bottom) if isinstance(side, Gap)]
        return min(gaps, key=lambda gap: gap.owed)
    if bottom.value == 0:
        return Gap("undefined")
    quotient = top.value / bottom.value
    # A measurement over itself is 1, however uncertain it is.
    if top == bottom or min(top.value, bottom.value) <= 0 or (
            top.is_constant and bottom.is_constant):
        return derived(quotient, quotient, quotient, [top, bottom])
    log = _log_sum([(1, top), (-1, bottom)])
    rounds = [math.exp(each) for each in log.rounds]
    high = math.exp(log.high) if log.high < LARGEST_LOG else math.inf
    return replace(log, value=math.exp(log.value), low=math.exp(log.low), high=high, rounds=rounds)


def extreme(values: Sequence[Value], greatest: bool) -> Value:
    """The least or greatest of the values that are numbers, with that one's rounds."""
    estimates = [value for value in values if isinstance(value, Estimate)]
    if not estimates:
        gaps = [value for value in values if isinstance(value, Gap)]
        gaps.sort(key=lambda gap: (gap.owed, bool(gap.reason)))
        return gaps[-1] if gaps else Gap()
    pick = max if greatest else min
    return replace(pick(estimates, key=lambda estimate: estimate.value),
                   low=pick(estimate.low for estimate in estimates),
                   high=pick(estimate.high for estimate in estimates),
                   sources=frozenset().union(*(estimate.sources for estimate in estimates)))


def log_log_slope(samples: Sequence[tuple[float, Estimate]]) -> Estimate:
    """The least-squares exponent of y against x. Requires positive numbers and two distinct x."""
    logs = [math.log(x) for x, _ in samples]
    offsets = [log - sum(logs) / len(logs) for log in logs]
    spread = sum(offset * offset for offset in offsets)
    return _log_sum([(offset / spread, y) for offset, (_, y) in zip(offsets, samples)])


def crossing(samples: Sequence[tuple[float, Estimate]], falls: bool) -> Estimate:
    """The x at which y first passes 1, on log-log axes. Requires positive y and rising x.

    The interval reaches from where the near limits of y do so to where the far limits do.
    The value is 0 if y has passed 1 before the first x, and infinite if it has not by the last.
    """
    xs = [x for x, _ in samples]
    sign = 1 if falls else -1

    def passes(ys: Sequence[float]) -> float:
        logs = [sign * math.log(min(max(y, 1e-300), 1e300)) for y in ys]
        for x, next_x, log, next_log in zip(xs, xs[1:], logs, logs[1:]):
            if logs[0] > 0 >= next_log:
                return float(x * (next_x / x) ** (log / (log - next_log)))
        return math.inf if logs[0] > 0 else 0

    lows, highs = [y.low for _, y in samples], [y.high for _, y in samples]
    low = min(passes(lows if falls else highs), xs[-1] * (1 + 1e-9))
    high = max(passes(highs if falls else lows), xs[0] * (1 - 1e-9))
    near = [y for before, (_, y), after in zip([0.0, *xs], samples, [*xs[1:], math.inf])
            if after >= low and before <= high]
    return derived(passes([y.value for _, y in samples]), low, high, near)
