"""An experiment's numbers: its summary.csv and the published ones."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Sequence

from .estimates import SINGLE_SAMPLE_FACTOR, Estimate, Gap, Value
from .files import BadInput, Record, read_csv
from .points import Key, Point, is_numeric, key_of

STATUSES = ("ok", "wrong", "timeout", "crashed", "skipped", "unsupported", "unavailable")


@dataclass(frozen=True)
class Row:
    """One implementation at one point."""

    point: Point
    implementation: str
    status: str
    record: Record
    lacks_cores: bool

    @property
    def note(self) -> str:
        return self.record.cells.get("note", "")

    def gap(self) -> Gap:
        if self.status == "ok":
            return Gap()
        if self.lacks_cores:
            return Gap("too few cores", owed=True)
        return Gap(self.status, owed=self.status not in ("unsupported", "unavailable"))

    def time(self, phase: str = "") -> Value:
        if self.status != "ok":
            projection = self.record.number("projected_s")
            if projection is None or phase or self.status != "unsupported":
                return self.gap()
            return Estimate(projection, projection, projection, projected=True)
        prefix = f"{phase}_" if phase else ""
        median = self.record.number(f"{phase or 'median'}_s")
        if median is None:
            return Gap()
        low = self.record.number(f"{prefix}ci_low_s")
        high = self.record.number(f"{prefix}ci_high_s")
        assumed = low is None or high is None
        if low is None or high is None:
            low, high = median / SINGLE_SAMPLE_FACTOR, median * SINGLE_SAMPLE_FACTOR
        if not 0 <= low <= median <= high:
            raise BadInput(f"{self.record.place}: the time {median} is negative or outside its "
                           f"interval, {low} to {high}")
        return Estimate(median, low, high, assumed=assumed, implementation=self.implementation)

    def count(self, column: str) -> Value:
        number = self.record.number(column) if self.status == "ok" else None
        return self.gap() if number is None else Estimate.exact(number)


@dataclass
class Measurements:
    parameters: Sequence[str]
    rows: dict[tuple[Key, str], Row] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    published: list[Record] = field(default_factory=list)

    def row(self, point: Point, implementation: str) -> Row | None:
        return self.rows.get((key_of(point, self.parameters), implementation))

    @property
    def published_parameters(self) -> list[str]:
        columns = self.published[0].cells if self.published else {}
        return [name for name in self.parameters if name in columns]

    def published_at(self, point: Point) -> Record | None:
        names = self.published_parameters
        key = key_of(point, names)
        return next((row for row in self.published if key_of(row.cells, names) == key), None)

    def read_summary(self, path: Path, implementations: Sequence[str], cores: float) -> None:
        points: dict[Key, Point] = {}
        for record in read_csv(path, [*self.parameters, "implementation", "status", "median_s"]):
            point = {name: record.cells[name] for name in self.parameters}
            key = key_of(point, self.parameters)
            name, status = record.cells["implementation"], record.cells["status"]
            for found, expected in ((name, implementations), (status, STATUSES)):
                if found not in expected:
                    raise BadInput(
                        f"{record.place}: found {found!r}, expected one of {', '.join(expected)}")
            if (key, name) in self.rows:
                raise BadInput(f"{record.place}: a second row for {name} at this point")
            if status == "ok" and record.number("median_s") is None:
                raise BadInput(f"{record.place}: the status is ok, but there is no time")
            threads = point.get("threads", "")
            lacks_cores = status == "unsupported" and is_numeric(threads) and int(threads) > cores
            self.rows[key, name] = Row(point, name, status, record, lacks_cores)
            points.setdefault(key, point)
        self.points = list(points.values())
