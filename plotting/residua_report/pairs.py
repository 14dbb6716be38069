"""The confidence interval of a median over rounds, as in the harness's statistics.cpp."""

from __future__ import annotations

import math
import statistics
from functools import lru_cache
from typing import Sequence

TOTAL_TAIL = 0.025
# Student's t for two to six values, by the number of looks that share the tail.
T_QUANTILES = {1: (12.70620, 4.30265, 3.18245, 2.77645, 2.57058),
               3: (38.18846, 7.64880, 4.85666, 3.96079, 3.53411)}


@lru_cache(maxsize=None)
def _sign_test_rank(count: int, looks: int) -> int:
    """The greatest r such that the r-th least value is above the median at most by the tail."""
    rank, outcomes = 0, 1
    while outcomes / (1 << count) <= TOTAL_TAIL / looks:
        rank += 1
        outcomes += math.comb(count, rank)
    return rank


def median_interval(values: Sequence[float], looks: int) -> tuple[float, float]:
    """By order statistics, or by Student's t if they are too few. Requires two values."""
    ordered = sorted(values)
    rank = _sign_test_rank(len(ordered), looks)
    if rank:
        return ordered[rank - 1], ordered[-rank]
    mean, median = statistics.fmean(ordered), statistics.median(ordered)
    error = statistics.stdev(ordered) / math.sqrt(len(ordered))
    reach = T_QUANTILES[looks][len(ordered) - 2] * error
    return min(mean - reach, median), max(mean + reach, median)
