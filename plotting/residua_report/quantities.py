"""The quantities of docs/configs.md, of which columns, series and claims are made."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Iterable, Sequence

from .estimates import Estimate, Gap, Value, extreme, ratio
from .measurements import Measurements
from .points import Point, describe, is_numeric, select
from .units import Unit

PUBLISHED_UNITS = {"": (Unit.NONE, 1.0), "s": (Unit.SECONDS, 1.0), "ms": (Unit.SECONDS, 1e-3),
                   "M/s": (Unit.RATE, 1.0)}


@dataclass(frozen=True, kw_only=True)
class Quantity(ABC):
    given_label: str = ""
    at: Point = field(default_factory=dict)

    def value(self, data: Measurements, point: Point) -> Value:
        return self._value(data, {**point, **self.at})

    def depends_on(self, data: Measurements) -> set[str]:
        """The parameters of a point that can change the value."""
        return self._depends_on(data) - set(self.at)

    @property
    def formula(self) -> str:
        """A name that needs no table or figure around it, as a given label may."""
        return self._label() + (f" at {describe(self.at)}" if self.at else "")

    @property
    def label(self) -> str:
        return self.given_label or self.formula

    @property
    def marked_label(self) -> str:
        """The label, which says so if the numbers are a paper's."""
        unmarked = self.is_published and not re.search(r"(?i)\b(published|paper)\b", self.label)
        return f"{self.label} (published)" if unmarked else self.label

    @property
    def is_published(self) -> bool:
        return False

    @property
    def owner(self) -> str:
        """The implementation that the quantity is about, if there is just one."""
        return ""

    @property
    def unit(self) -> Unit:
        return Unit.NONE

    @abstractmethod
    def _value(self, data: Measurements, point: Point) -> Value: ...

    @abstractmethod
    def _label(self) -> str: ...

    def _depends_on(self, data: Measurements) -> set[str]:
        return set(data.parameters)


@dataclass(frozen=True)
class Measured(Quantity):
    implementation: str

    @property
    def owner(self) -> str:
        return self.implementation

    def _label(self) -> str:
        return self.implementation


@dataclass(frozen=True)
class Time(Measured):
    phase: str = ""

    @property
    def unit(self) -> Unit:
        return Unit.SECONDS

    def _value(self, data: Measurements, point: Point) -> Value:
        row = data.row(point, self.implementation)
        return row.time(self.phase) if row else Gap()

    def _label(self) -> str:
        return f"{self.implementation}: {self.phase}" if self.phase else self.implementation


@dataclass(frozen=True)
class Rate(Measured):
    @property
    def unit(self) -> Unit:
        return Unit.RATE

    def _value(self, data: Measurements, point: Point) -> Value:
        row = data.row(point, self.implementation)
        if row is None:
            return Gap()
        items = row.record.number("items")
        return ratio(Estimate.exact(items / 1e6), row.time()) if items else row.gap()


@dataclass(frozen=True)
class Counter(Measured):
    column: str

    @property
    def unit(self) -> Unit:
        return Unit.BYTES if self.column.endswith("_bytes") else Unit.NONE

    def _value(self, data: Measurements, point: Point) -> Value:
        row = data.row(point, self.implementation)
        return row.count(self.column) if row else Gap()

    def _label(self) -> str:
        return f"{self.implementation}: {self.column}"


@dataclass(frozen=True)
class Memory(Counter):
    column: str = "peak_rss_bytes"

    def _label(self) -> str:
        return f"{self.implementation}: memory"


@dataclass(frozen=True)
class Parameter(Quantity):
    name: str

    def _value(self, data: Measurements, point: Point) -> Value:
        text = point[self.name]
        return Estimate.exact(float(text)) if is_numeric(text) else Gap(text)

    def _label(self) -> str:
        return self.name

    def _depends_on(self, data: Measurements) -> set[str]:
        return {self.name}


@dataclass(frozen=True)
class Published(Quantity):
    columns: Sequence[str]
    unit_name: str = ""
    of: str = ""

    @property
    def is_published(self) -> bool:
        return True

    @property
    def owner(self) -> str:
        return self.of

    @property
    def unit(self) -> Unit:
        return PUBLISHED_UNITS[self.unit_name][0]

    def _value(self, data: Measurements, point: Point) -> Value:
        record = data.published_at(point)
        terms = [record.number(column) if record else None for column in self.columns]
        if None in terms:
            return Gap()
        scale = PUBLISHED_UNITS[self.unit_name][1]
        return Estimate.exact(scale * sum(filter(None, terms)))

    def _label(self) -> str:
        return " + ".join(self.columns)

    def _depends_on(self, data: Measurements) -> set[str]:
        return set(data.published_parameters)


@dataclass(frozen=True)
class Compound(Quantity):
    operands: Sequence[Quantity]

    @property
    def is_published(self) -> bool:
        return all(operand.is_published for operand in self.operands)

    @property
    def owner(self) -> str:
        owners = {operand.owner for operand in self.operands}
        return owners.pop() if len(owners) == 1 else ""

    def _depends_on(self, data: Measurements) -> set[str]:
        return set(parameters_of(self.operands, data))


@dataclass(frozen=True)
class Ratio(Compound):
    @property
    def unit(self) -> Unit:
        top, bottom = (operand.unit for operand in self.operands)
        if top is bottom or top is Unit.RATIO and bottom is Unit.NONE:
            return Unit.RATIO
        return top if bottom in (Unit.NONE, Unit.RATIO) else Unit.NONE

    def _value(self, data: Measurements, point: Point) -> Value:
        top, bottom = (operand.value(data, point) for operand in self.operands)
        return ratio(top, bottom)

    def _label(self) -> str:
        def side(operand: Quantity) -> str:
            text = operand.label if self.is_published else operand.marked_label
            return f"({text})" if " / " in text or " + " in text else text

        return " / ".join(map(side, self.operands))


@dataclass(frozen=True)
class Extreme(Compound):
    greatest: bool = False
    across: Sequence[str] = ()

    @property
    def unit(self) -> Unit:
        return self.operands[0].unit

    def _value(self, data: Measurements, point: Point) -> Value:
        fixed = {name: [value] for name, value in point.items() if name not in self.across}
        points = select(data.points, fixed) if self.across else [point]
        return extreme([operand.value(data, other) for other in points
                        for operand in self.operands], self.greatest)

    def _label(self) -> str:
        operands = ", ".join(operand.label for operand in self.operands)
        over = f" over {', '.join(self.across)}" if self.across else ""
        return f"{'max' if self.greatest else 'min'}({operands}){over}"

    def _depends_on(self, data: Measurements) -> set[str]:
        return super()._depends_on(data) - set(self.across)


def parameters_of(quantities: Iterable[Quantity], data: Measurements) -> list[str]:
    """The parameters that any of the quantities depends on, in the experiment's order."""
    needed = {name for quantity in quantities for name in quantity.depends_on(data)}
    return [name for name in data.parameters if name in needed]


def speed_up(baselines: Sequence[str], name: str) -> Quantity:
    """The fastest baseline's time over that of an implementation."""
    if len(baselines) == 1:
        return Ratio([Time(baselines[0]), Time(name)])
    fastest = Extreme([Time(each) for each in baselines], given_label="fastest baseline")
    return Ratio([fastest, Time(name)])
