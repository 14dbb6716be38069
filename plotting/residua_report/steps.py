"""Finds the lasting changes in a sequence of times."""

from __future__ import annotations

import math
import statistics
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
    noises = [max(between, _noise_within(each)) for each in times]

    def distance(a: range, b: range) -> float:
        """At most 1 for two stretches that cannot be told apart."""
        change = statistics.median(logs[a.start:a.stop]) - statistics.median(logs[b.start:b.stop])
        error = math.hypot(*(statistics.median(noises[each.start:each.stop]) / math.sqrt(len(each))
                             for each in (a, b)))
        return abs(change) / max(math.log1p(threshold), STANDARD_ERRORS * error, 1e-9)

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
