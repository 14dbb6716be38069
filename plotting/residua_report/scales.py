"""Axes: log or linear, their limits and their ticks."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Sequence

from .estimates import Estimate
from .units import Unit, with_unit

MOST_TICKS = 8


@dataclass(frozen=True)
class Scale:
    label: str
    unit: Unit
    log: bool

    def position(self, value: float) -> float:
        return math.log10(value) if self.log else value

    def reach(self, estimate: Estimate) -> tuple[float, float, float]:
        """What to make room for: its interval, unless that is so wide as to flatten the rest."""
        value, factor = estimate.value, 2 if self.log else 1.25
        return value, max(estimate.low, value / factor), min(estimate.high, value * factor)

    def limits(self, values: Sequence[float], from_zero: bool = False) -> tuple[float, float]:
        """A range with a margin around those of the values that the axis can show."""
        shown = [self.position(value) for value in values
                 if math.isfinite(value) and (value > 0 or not self.log)]
        low, high = min(shown), max(shown)
        if from_zero and not self.log and low >= 0:
            return 0, 1.06 * high or 1
        margin = 0.06 * (high - low) or (0.15 if self.log else 0.5 * abs(high) or 1)
        low, high = low - margin, high + margin
        return (10 ** low, 10 ** high) if self.log else (low, high)

    def ticks(self, limits: tuple[float, float]) -> list[float]:
        """Round numbers within the limits."""
        low, high = limits
        if self.log and high / low > 3:
            decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            finest = (1, 2, 3, 5) if high / low < 15 else (1, 2, 5)
            for leads, stride in [(finest, 1), ((1, 3), 1), ((1,), 1), ((1,), 2), ((1,), 3)]:
                ticks = [lead * 10.0 ** decade for decade in decades for lead in leads
                         if decade % stride == 0 and low <= lead * 10.0 ** decade <= high]
                if len(ticks) <= MOST_TICKS:
                    break
            return ticks
        power = 10.0 ** math.floor(math.log10((high - low) / MOST_TICKS))
        step = next(lead * power for lead in (1, 2, 5, 10, 20)
                    if (high - low) / (lead * power) < MOST_TICKS - 1)
        return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]

    def tick_label(self, value: float) -> str:
        if self.unit in (Unit.NONE, Unit.RATE) and abs(value) >= 1e10:
            return f"{value:.3g}".replace("e+0", "e").replace("e+", "e")
        plain = self.unit is Unit.RATE or value == 0
        return with_unit(value, Unit.NONE if plain else self.unit, exact=True)


def suits_log_y(values: Sequence[float]) -> bool:
    return max(values) > 10 * min(values)


def suits_log_x(rising: Sequence[float]) -> bool:
    """Whether the values are spread more evenly on a log axis than on a linear one."""
    if len(rising) < 3 or rising[0] <= 0 or rising[-1] < 4 * rising[0]:
        return False

    def unevenness(positions: Sequence[float]) -> float:
        span = positions[-1] - positions[0]
        return sum(((after - before) / span) ** 2
                   for before, after in zip(positions, positions[1:]))

    return unevenness([math.log(value) for value in rising]) < unevenness(rising)
