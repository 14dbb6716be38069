"""An experiment's numbers: its summary.csv, its samples.csv and the published ones."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Iterable, Mapping, Sequence

from .estimates import Estimate, Gap, Value
from .files import BadInput, Record, read_csv
from .points import Key, Point, Where, describe, is_numeric, key_of

STATUSES = ("ok", "wrong", "timeout", "crashed", "skipped", "unsupported", "unavailable")


@dataclass(frozen=True)
class Row:
    """One implementation at one point."""

    point: Point
    implementation: str
    status: str
    record: Record
    lacks_cores: bool
    samples: Sequence[Record] = ()  # one for each round
    looks: int = 1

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
            return Estimate(projection, projection, projection, projected=True,
                            single=self.record.number("samples") == 1,
                            rounds=self._rounds("projected_s"))
        prefix = f"{phase}_" if phase else ""
        median = self.record.number(f"{phase or 'median'}_s")
        if median is None:
            return Gap()
        low = self.record.number(f"{prefix}ci_low_s")
        high = self.record.number(f"{prefix}ci_high_s")
        single = low is None or high is None
        if low is None or high is None:
            low = high = median
        if not 0 <= low <= median <= high:
            raise BadInput(f"{self.record.place}: the time {median} is negative or outside its "
                           f"interval, {low} to {high}")
        positions = {int(sample.number("point") or 0) for sample in self.samples[:1]}
        return Estimate(median, low, high, single=single, implementation=self.implementation,
                        rounds=self._rounds(f"{phase or 'time'}_s"), looks=self.looks,
                        sources=frozenset((each, self.implementation) for each in positions))

    def _rounds(self, column: str) -> list[float]:
        """None at all if one is too short for the clock, and so has no logarithm."""
        rounds = [sample.number(column) or 0 for sample in self.samples]
        return rounds if len(rounds) > 1 and min(rounds) > 0 else []

    def count(self, column: str) -> Value:
        """A projection counts the same work as a measurement, but holds less memory."""
        is_projected = bool(self.record.cells.get("projected_s"))
        is_known = self.status == "ok" or is_projected and not column.endswith("_bytes")
        number = self.record.number(column) if is_known else None
        return self.gap() if number is None else Estimate.exact(number)


@dataclass
class Measurements:
    parameters: Sequence[str]
    rows: dict[tuple[Key, str], Row] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    published: list[Record] = field(default_factory=list)
    labels: Mapping[str, str] = field(default_factory=dict)
    defaulted: Sequence[str] = ()  # the parameters that the config never sets

    def label(self, parameter: str) -> str:
        return self.labels.get(parameter, parameter.replace("_", " "))

    def given(self, parameters: Iterable[str]) -> list[str]:
        return [name for name in parameters if name not in self.defaulted]

    def describe(self, point: Point, parameters: Iterable[str]) -> str:
        """The values of these parameters, in the config's words."""
        return describe({self.label(name): point[name] for name in parameters})

    @property
    def is_paired(self) -> bool:
        return all(row.samples for row in self.rows.values() if row.status == "ok")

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

    def as_published(self, where: Where) -> tuple[Measurements, Where]:
        """The paper's points in place of the run's, and what applies to them of a selection."""
        points: list[Point] = [{name: row.cells.get(name, "") for name in self.parameters}
                               for row in self.published]
        return (replace(self, rows={}, points=points),
                {name: where[name] for name in self.published_parameters if name in where})

    def read_samples(self, path: Path, looks: int) -> None:
        """Gives each row the samples that its summary counts. A run that goes on may have more."""
        series: dict[tuple[Key, str], list[Record]] = {}
        for record in read_csv(path, [*self.parameters, "implementation", "time_s", "point"],
                               whole_lines=True):
            key = key_of(record.cells, self.parameters), record.cells["implementation"]
            series.setdefault(key, []).append(record)
        for key, row in self.rows.items():
            count, samples = int(row.record.number("samples") or 0), series.get(key, [])
            if len(samples) < count:
                raise BadInput(f"{row.record.place}: {count} samples, but {path} has "
                               f"{len(samples)} of this row")
            self.rows[key] = replace(row, samples=samples[:count], looks=looks)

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
