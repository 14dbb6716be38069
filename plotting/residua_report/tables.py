"""Tables as cells of text and numbers, before they take any format."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Sequence

from .declarations import TableDeclaration
from .estimates import Estimate, Gap, Value
from .points import Point, constant, distinct, is_numeric, select, varying
from .quantities import Parameter, Published, Quantity, parameters_of
from .run import Experiment
from .units import SINGLE_MARK, Unit, interval, is_count, multiple, with_unit

PROJECTED_MARK = "†"
PROJECTED_NOTE = f"{PROJECTED_MARK} Projected, not measured: this machine has too few cores."
SINGLE_NOTE = f"{SINGLE_MARK} From a single sample, which gives no confidence interval."


@dataclass(frozen=True)
class Column:
    heading: str
    unit: Unit | None = None  # None for a column of text
    flush_right: bool = True
    published: bool = False
    label: str = ""  # in place of the heading, which a CSV file keeps
    symbol: str = ""  # the unit of all its cells, if it stands in the heading
    csv_only: bool = False

    @property
    def display_heading(self) -> str:
        words = self.label or self.heading
        if self.unit is Unit.RATE and Unit.RATE.value not in words:
            return f"{words}, {Unit.RATE.value}"
        return f"{words}, {self.symbol}" if self.symbol else words


@dataclass(frozen=True)
class Cell:
    text: str
    interval: str = ""
    value: Value | None = None  # None for text
    is_loss: bool = False


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()
    notice: str = ""  # for above the table where it stands alone; a page has it at its top

    def for_readers(self) -> Table:
        shown = [index for index, column in enumerate(self.columns) if not column.csv_only]
        return replace(self, columns=[self.columns[index] for index in shown],
                       rows=[[row[index] for index in shown] for row in self.rows])


def text_table(name: str, title: str, headings: Sequence[str],
               rows: Sequence[Sequence[str]]) -> Table:
    return Table(name, title, [Column(heading, flush_right=False) for heading in headings],
                 [[Cell(text) for text in row] for row in rows])


def number_cell(value: Value, unit: Unit, exact: bool = False, symbol: str = "") -> Cell:
    if isinstance(value, Gap):
        return Cell(value.reason or "–", value=value)
    # A unit that is the same in every cell stands in the heading.
    text = with_unit(value.value / (multiple(symbol)[1] if symbol else 1),
                     Unit.NONE if symbol or unit is Unit.RATE else unit,
                     exact or is_count(value, unit))
    return Cell(text + (PROJECTED_MARK if value.projected else ""), interval(value, unit), value)


def mark_notes(rows: Sequence[Sequence[Cell]]) -> list[str]:
    """What the marks on the numbers mean."""
    numbers = [cell.value for row in rows for cell in row if isinstance(cell.value, Estimate)]
    return ([PROJECTED_NOTE] * any(number.projected for number in numbers)
            + [SINGLE_NOTE] * any(number.single for number in numbers))


def context_notes(experiment: Experiment, note: str, quantities: Sequence[Quantity],
                  points: Sequence[Point], unshown: Sequence[str]) -> list[str]:
    """What a table or figure must say to stand on its own, the unshown parameters included."""
    # Nothing general can be said of a parameter that some column reads at a value of its own.
    measured = [each for each in quantities
                if not (each.is_published or isinstance(each, Parameter))]
    data = experiment.data
    names = [name for name in data.given(constant(points, unshown))
             if all(name in each.depends_on(data) for each in measured)]
    constants = data.describe(points[0], names) if points else ""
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
    unit = declaration.unit
    symbols = [unit if unit and multiple(unit)[0] is each.unit else "" for each in quantities]
    rows = [[Cell(point[name]) for name in keys]
            + [number_cell(each.value(data, point), each.unit, isinstance(each, Published), symbol)
               for each, symbol in zip(quantities, symbols)]
            for point in distinct(points, keys)]
    columns = [Column(name, flush_right=all(is_numeric(point[name] or "0") for point in points),
                      label=data.label(name),
                      csv_only=name in data.defaulted and name not in declaration.rows)
               for name in keys]
    columns += [Column(each.marked_label, each.unit, published=each.is_published, symbol=symbol)
                for each, symbol in zip(quantities, symbols)]
    notes = context_notes(experiment, declaration.note, quantities, points,
                          [name for name in others if name not in keys])
    return Table(declaration.name, declaration.title, columns, rows, notes + mark_notes(rows))
