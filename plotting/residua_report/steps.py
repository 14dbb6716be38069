"""Finds the lasting changes in a sequence of times."""

from __future__ import annotations

import math
import statistics
from bisect import bisect_left, bisect_right
from itertools import accumulate
from typing import Sequence

from .estimates import Estimate

# A change must be this many standard errors, since every gap between two runs is tried.
STANDARD_ERRORS = 4
# The median distance between two normal values, in standard deviations.
MEDIAN_DISTANCE = 0.954


def _noise_between(logs: Sequence[float]) -> float:
    """The standard deviation of a run's logarithm, from the changes between successive runs."""
    jumps = [abs(after - before) for before, after in zip(logs, logs[1:])]
    return statistics.median_low(jumps) / MEDIAN_DISTANCE if len(jumps) > 2 else 0


def _noise_within(time: Estimate) -> float:
    return math.log(max(time.high / time.value, time.value / (time.low or time.value))) / 2


def find_levels(times: Sequence[Estimate], threshold: float) -> list[range]:
    """Cuts the positions into stretches of one level, with a step change between each two.

    Each run starts as a stretch. Neighbours are joined, the most alike first, until all that remain
    differ by more than the threshold and the noise. One run that departs and returns is no step.
    """
    logs = [math.log(each.value) for each in times]
    between = _noise_between(logs)
    weights = [max(between, _noise_within(each), 1e-6) ** -2 for each in times]

    def level(stretch: range) -> tuple[float, float]:
        """The median in which precise runs count more, and its standard error."""
        ordered = sorted(stretch, key=logs.__getitem__)
        sums = list(accumulate(weights[index] for index in ordered))
        middle = (ordered[find(sums, sums[-1] / 2)] for find in (bisect_left, bisect_right))
        return statistics.fmean(logs[index] for index in middle), sums[-1] ** -0.5

    def distance(a: range, b: range) -> float:
        """At most 1 for two stretches that cannot be told apart."""
        (old, old_error), (new, new_error) = level(a), level(b)
        change, error = new - old, math.hypot(old_error, new_error)
        return abs(change) / max(math.log1p(threshold), STANDARD_ERRORS * error)

    levels = [range(index, index + 1) for index in range(len(logs))]
    gaps = [distance(a, b) for a, b in zip(levels, levels[1:])]
    while gaps:
        first = gaps.index(min(gaps))
        last = first + 1
        if gaps[first] > 1:
            spikes = [index for index in range(len(levels) - 2) if len(levels[index + 1]) == 1
                      and distance(levels[index], levels[index + 2]) <= 1]
            if not spikes:
                break
            first, last = spikes[0], spikes[0] + 2
        levels[first:last + 1] = [range(levels[first].start, levels[last].stop)]
        del gaps[first:last]
        for index in {first - 1, first} & set(range(len(gaps))):
            gaps[index] = distance(levels[index], levels[index + 1])
    return levels
