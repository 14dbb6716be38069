"""Numbers with confidence intervals, and the gaps where there is no number."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Sequence, Union

# One sample has no interval. Taking it as exact would settle every claim, and as unknown none.
SINGLE_SAMPLE_FACTOR = 1.25


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float
    projected: bool = False
    assumed: bool = False  # the interval rests on SINGLE_SAMPLE_FACTOR
    implementation: str = ""  # whose measurement it is, if one's alone

    @staticmethod
    def exact(value: float) -> Estimate:
        return Estimate(value, value, value)


@dataclass(frozen=True)
class Gap:
    """Why there is no number. A point with a gap is no part of a claim, unless it is `owed`."""

    reason: str = ""
    owed: bool = False  # a number exists, but this run failed to get it


Value = Union[Estimate, Gap]


def _log_sum(terms: Sequence[tuple[float, Estimate]]) -> Estimate:
    """The weighted sum of the logarithms of independent positive estimates.

    The interval is MOVER's (the method of variance estimates recovery): on each side, the terms'
    distances to the limits that push the sum that way add in quadrature.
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
    return Estimate(total, total - math.hypot(*downward), total + math.hypot(*upward),
                    any(estimate.projected for _, estimate in terms),
                    any(estimate.assumed for _, estimate in terms))


def ratio(top: Value, bottom: Value) -> Value:
    if isinstance(top, Gap) or isinstance(bottom, Gap):
        gaps = [side for side in (top, bottom) if isinstance(side, Gap)]
        return min(gaps, key=lambda gap: gap.owed)
    if bottom.value == 0:
        return Gap("undefined")
    quotient = top.value / bottom.value
    # A measurement over itself is 1, however uncertain it is.
    if top == bottom or min(top.value, bottom.value) <= 0:
        return Estimate(quotient, quotient, quotient, top.projected or bottom.projected)
    log = _log_sum([(1, top), (-1, bottom)])
    return replace(log, value=quotient, low=quotient * math.exp(log.low - log.value),
                   high=quotient * math.exp(log.high - log.value))


def extreme(values: Sequence[Value], greatest: bool) -> Value:
    """The least or greatest of the values that are numbers."""
    estimates = [value for value in values if isinstance(value, Estimate)]
    if not estimates:
        gaps = [value for value in values if isinstance(value, Gap)]
        gaps.sort(key=lambda gap: (gap.owed, bool(gap.reason)))
        return gaps[-1] if gaps else Gap()
    pick = max if greatest else min
    return replace(pick(estimates, key=lambda estimate: estimate.value),
                   low=pick(estimate.low for estimate in estimates),
                   high=pick(estimate.high for estimate in estimates))


def log_log_slope(samples: Sequence[tuple[float, Estimate]]) -> Estimate:
    """The least-squares exponent of y against x. Requires positive numbers and two distinct x."""
    logs = [math.log(x) for x, _ in samples]
    offsets = [log - sum(logs) / len(logs) for log in logs]
    spread = sum(offset * offset for offset in offsets)
    return _log_sum([(offset / spread, y) for offset, (_, y) in zip(offsets, samples)])
