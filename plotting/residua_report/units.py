"""Units, and numbers as a reader sees them."""

from __future__ import annotations

import math
from enum import Enum
from typing import Sequence

from .estimates import Estimate

SINGLE_MARK = "‡"


class Unit(Enum):
    NONE = ""
    RATIO = "×"
    SECONDS = "s"
    RATE = "M/s"
    BYTES = "B"


MULTIPLES = {
    Unit.SECONDS: [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")],
    Unit.BYTES: [(1e9, "GB"), (1e6, "MB"), (1e3, "kB"), (1.0, "B")],
}


def multiple(symbol: str) -> tuple[Unit, float]:
    """The unit of a symbol such as "ms", and how many of that unit it stands for."""
    return next((unit, size) for unit, multiples in MULTIPLES.items()
                for size, each in multiples if each == symbol)


def three_digits(value: float) -> str:
    """Three significant digits, or all of those before the point."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0 or not 1e-5 <= abs(value) < 1e9:
        return f"{value:.3g}"
    magnitude = math.floor(math.log10(abs(float(f"{value:.3g}"))))
    return f"{value:.{max(0, 2 - magnitude)}f}"


def all_digits(value: float) -> str:
    """A number that is given rather than measured, without the noise of binary fractions."""
    return f"{value:.0f}" if value == round(value) and abs(value) < 1e15 else f"{value:.10g}"


def with_unit(value: float, unit: Unit, exact: bool = False) -> str:
    digits = all_digits if exact else three_digits
    if unit in MULTIPLES and value != 0:
        rounded = abs(float(f"{value:.3g}"))
        multiples = MULTIPLES[unit]
        size, symbol = next((pair for pair in multiples if rounded >= pair[0]), multiples[-1])
        return f"{digits(value / size)} {symbol}"
    space = "" if unit in (Unit.NONE, Unit.RATIO) else " "
    return digits(value) + space + unit.value


def interval(estimate: Estimate, unit: Unit) -> str:
    """The limits of a pure number; for anything else, how far off the farther limit is."""
    if estimate.single:
        return SINGLE_MARK
    if estimate.low == estimate.high:
        return ""
    if unit in (Unit.NONE, Unit.RATIO) or estimate.value == 0:
        dash = " to " if estimate.low < 0 else "–"
        return f"({three_digits(estimate.low)}{dash}{three_digits(estimate.high)})"
    if estimate.high >= 2 * estimate.value:
        return f"×/÷{three_digits(estimate.high / estimate.value)}"
    distance = max(estimate.high - estimate.value, estimate.value - estimate.low)
    percent = 100 * distance / estimate.value
    return f"±{percent:.{1 if percent < 0.95 else 0}f}%"


def is_count(estimate: Estimate, unit: Unit) -> bool:
    return unit is Unit.NONE and estimate.low == estimate.high and estimate.value % 1 == 0


def with_interval(estimate: Estimate, unit: Unit) -> str:
    text = with_unit(estimate.value, unit, is_count(estimate, unit))
    return f"{text} {interval(estimate, unit)}".rstrip()


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" + ("" if count == 1 else "s")


def listed(items: Sequence[str]) -> str:
    """As in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
