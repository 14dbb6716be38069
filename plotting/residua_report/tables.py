"""Tables as cells of text and numbers, before they take any format."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

from .declarations import TableDeclaration
from .estimates import SINGLE_SAMPLE_FACTOR, Estimate, Gap, Value
from .points import Point, describe_constants, distinct, is_numeric, select, varying
from .quantities import Parameter, Published, Quantity, parameters_of
from .run import Experiment
from .units import ASSUMED_MARK, Unit, interval, is_count, with_unit

PROJECTED_MARK = "†"
PROJECTED_NOTE = f"{PROJECTED_MARK} Projected, not measured: this machine has too few cores."
ASSUMED_NOTE = (f"{ASSUMED_MARK} Rests on a single sample, taken to be good to a factor of "
                f"{SINGLE_SAMPLE_FACTOR}.")


@dataclass(frozen=True)
class Column:
    heading: str
    unit: Unit | None = None  # None for a column of text
    flush_right: bool = True
    published: bool = False

    @property
    def display_heading(self) -> str:
        needs_unit = self.unit is Unit.RATE and Unit.RATE.value not in self.heading
        return f"{self.heading}, {Unit.RATE.value}" if needs_unit else self.heading


@dataclass(frozen=True)
class Cell:
    text: str
    interval: str = ""
    value: Value | None = None  # None for text


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()


def text_table(name: str, title: str, headings: Sequence[str], rows: Sequence[Sequence[str]],
               notes: Sequence[str] = ()) -> Table:
    return Table(name, title, [Column(heading, flush_right=False) for heading in headings],
                 [[Cell(text) for text in row] for row in rows], notes)


def number_cell(value: Value, unit: Unit, exact: bool = False) -> Cell:
    if isinstance(value, Gap):
        return Cell(value.reason or "–", value=value)
    # A rate's unit is the same in every cell, so it stands in the heading.
    text = with_unit(value.value, Unit.NONE if unit is Unit.RATE else unit,
                     exact or is_count(value, unit))
    return Cell(text + (PROJECTED_MARK if value.projected else ""), interval(value, unit), value)


def mark_notes(rows: Sequence[Sequence[Cell]]) -> list[str]:
    """What the marks on the numbers mean."""
    numbers = [cell.value for row in rows for cell in row if isinstance(cell.value, Estimate)]
    return ([PROJECTED_NOTE] * any(number.projected for number in numbers)
            + [ASSUMED_NOTE] * any(number.assumed for number in numbers))


def context_notes(experiment: Experiment, note: str, quantities: Sequence[Quantity],
                  points: Sequence[Point], unshown: Sequence[str]) -> list[str]:
    """What a table or figure must say to stand on its own, the unshown parameters included."""
    # Nothing general can be said of a parameter that some column reads at a value of its own.
    measured = [each for each in quantities
                if not (each.is_published or isinstance(each, Parameter))]
    constants = describe_constants(points, [
        name for name in unshown
        if all(name in each.depends_on(experiment.data) for each in measured)])
    cites = experiment.source and any(quantity.is_published for quantity in quantities)
    notes = [note, f"At {constants}." if constants else "",
             f"Published: {experiment.source.rstrip('.')}." if cites else "", experiment.shortfall]
    return [text for text in notes if text]


def build_table(experiment: Experiment, declaration: TableDeclaration) -> Table:
    data, quantities = experiment.data, declaration.columns
    points = [point for point in select(data.points, declaration.where)
              if any(quantity.value(data, point) != Gap() for quantity in quantities)]
    others = [name for name in parameters_of(quantities, data) if name not in declaration.rows]
    keys = [*declaration.rows, *varying(points, others)]
    if not keys and points:
        keys = [name for name in others if points[0][name]]
    rows = [[Cell(point[name]) for name in keys]
            + [number_cell(quantity.value(data, point), quantity.unit,
                           exact=isinstance(quantity, Published)) for quantity in quantities]
            for point in distinct(points, keys)]
    columns = [Column(name, flush_right=all(is_numeric(point[name] or "0") for point in points))
               for name in keys]
    columns += [Column(quantity.marked_label, quantity.unit, published=quantity.is_published)
                for quantity in quantities]
    notes = context_notes(experiment, declaration.note, quantities, points,
                          [name for name in others if name not in keys])
    return Table(declaration.name, declaration.title, columns, rows, notes + mark_notes(rows))
