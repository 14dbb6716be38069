"""What a figure shows, before it is drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Mapping, Sequence

from .declarations import FigureDeclaration
from .estimates import Estimate
from .measurements import Measurements
from .palette import NEUTRAL, Style
from .points import (Point, distinct, group, is_numeric, key_of, line_parameters, select,
                     telling_apart, values_of, varying)
from .quantities import Quantity, Ratio, parameters_of
from .run import Experiment
from .scales import Scale, suits_log_x, suits_log_y
from .tables import context_notes
from .units import Unit

MOST_PANELS = 36
MOST_LISTED_POINTS = 12
SINGLE_NOTE = "A time from a single sample has no confidence interval, and so no bar."
CLIPPED_NOTE = "An arrowhead marks a confidence interval that leaves the frame."
Y_LABELS = {Unit.SECONDS: "time", Unit.RATE: "million items a second", Unit.BYTES: "peak memory",
            Unit.RATIO: "ratio", Unit.NONE: "value"}


@dataclass(frozen=True)
class Series:
    """An entry of the legend."""

    label: str
    style: Style
    published: bool = False


Samples = Sequence[tuple[float, Estimate]]


@dataclass(frozen=True)
class Panel:
    title: str
    lines: Mapping[Series, Samples]
    categories: Sequence[str] = ()  # if any, x is a position in this list


@dataclass(frozen=True)
class Chart:
    name: str
    title: str
    notes: Sequence[str]
    x: Scale
    y: Scale
    y_limits: tuple[float, float]
    legend: Sequence[Series]
    panels: Sequence[Panel]
    joined: bool  # whether lines join the points of a series


@dataclass(frozen=True)
class Line:
    series: Series
    quantity: Quantity
    points: Sequence[Point]


def build_charts(experiment: Experiment, figure: FigureDeclaration,
                 styles: Mapping[str, Style]) -> list[Chart]:
    """One for each unit among the series, since an axis has one; none without numbers to show."""
    by_unit: dict[Unit, list[Quantity]] = {}
    units: list[Unit] = [each.unit for each in figure.series if each.unit is not Unit.NONE]
    for quantity in figure.series:
        # A plain number is taken to be a ratio beside ratios, and a published one to be like ours.
        unit = quantity.unit
        if unit is Unit.NONE and Unit.RATIO in units:
            unit = Unit.RATIO
        elif unit is Unit.NONE and quantity.is_published and units:
            unit = units[0]
        by_unit.setdefault(unit, []).append(quantity)
    charts = []
    for index, (unit, series) in enumerate(by_unit.items()):
        part = replace(figure, series=series)
        if index:
            part = replace(part, name=f"{figure.name}+{unit.name.lower()}", y_label="")
        charts.append(_chart(experiment, part, unit, styles))
    return [chart for chart in charts if chart]


def _chart(experiment: Experiment, figure: FigureDeclaration, unit: Unit,
           styles: Mapping[str, Style]) -> Chart | None:
    data = experiment.data
    points = [point for point in select(data.points, figure.where)
              if any(point[name] for name in figure.x) or figure.categories
              if any(isinstance(each.value(data, point), Estimate) for each in figure.series)]
    if not points:
        return None
    others = [name for name in data.given(parameters_of(figure.series, data))
              if name not in (*figure.x, *figure.panels)]
    groups = list(group(points, figure.panels).values())
    x_values = values_of(points, figure.x[0])
    categorical = figure.categories or len(x_values) == 1 or not all(map(is_numeric, x_values))
    separating = telling_apart if categorical else line_parameters
    found = {name for members in groups for name in separating(members, figure.x, others)}
    splits = [name for name in others if name in found]
    runs = group(points, [*figure.panels, *splits]).values()
    tied = [name for name in others if any(varying(members, [name]) for members in runs)]
    lines = _lines(experiment, figure, points, splits, styles)
    panels = [_panel(experiment, figure, lines, members, categorical,
                     [*figure.panels, *_panel_constants(points, members, others, splits)])
              for members in groups[:MOST_PANELS]]
    xs = [] if categorical else [float(value) for value in x_values]
    x = Scale(figure.x_label or ("" if categorical else data.label(figure.x[0])), Unit.NONE,
              _is_log(figure.x_scale, xs, suits_log_x(xs)))
    ys = [y for panel in panels for samples in panel.lines.values() for _, y in samples]
    y = _y_scale(figure, unit, [each.value for each in ys])
    limits = _y_limits(y, ys)
    notes = [*context_notes(experiment, figure.note, figure.series, points, others),
             *_tied_note(data, points, [*figure.panels, *splits, *figure.x], tied),
             *[f"The first {MOST_PANELS} of {len(groups)} panels."] * (len(groups) > MOST_PANELS),
             *[SINGLE_NOTE] * any(each.single for each in ys),
             *[CLIPPED_NOTE] * any(each.low < limits[0] or each.high > limits[1] for each in ys)]
    legend = [line.series for line in lines if any(line.series in panel.lines for panel in panels)]
    return Chart(figure.name, figure.title, notes, x, y, limits, legend, panels,
                 joined=not categorical and not tied)


def _tied_note(data: Measurements, points: Sequence[Point], shown: Sequence[str],
               tied: Sequence[str]) -> list[str]:
    """The values of the parameters that change from point to point without being shown."""
    ordered = distinct(points, shown)
    values = [f"{data.label(name)} is {', '.join(point[name] or '–' for point in ordered)}"
              if len(ordered) <= MOST_LISTED_POINTS else f"{data.label(name)} changes too"
              for name in tied]
    return [f"From point to point, {'; '.join(values)}."] if tied else []


def _panel_constants(points: Sequence[Point], members: Sequence[Point], names: Sequence[str],
                     splits: Sequence[str]) -> list[str]:
    """The parameters that change only from panel to panel, and so belong in a panel's title."""
    return [name for name in varying(points, names)
            if name not in splits and not varying(members, [name])]


def _colour_owners(series: Sequence[Quantity]) -> list[str]:
    """A ratio takes the colour of the side that tells it from the figure's other ratios."""
    sides = [[operand.owner for operand in each.operands] if isinstance(each, Ratio)
             else [each.owner, ""] for each in series]
    tops, bottoms = ({pair[side] for pair in sides} - {""} for side in (0, 1))
    if len(tops | bottoms) == 1:  # what is published beside one implementation is about it
        return list(tops | bottoms) * len(series)
    if len(bottoms) > len(tops):
        return [bottom or top for top, bottom in sides]
    return [top or bottom for top, bottom in sides]


def _lines(experiment: Experiment, figure: FigureDeclaration, points: Sequence[Point],
           splits: Sequence[str], styles: Mapping[str, Style]) -> list[Line]:
    owners = _colour_owners(figure.series)
    families = [(owner, each.is_published) for owner, each in zip(owners, figure.series)]
    drafts = []
    for index, quantity in enumerate(figure.series):
        names = [name for name in splits if name in quantity.depends_on(experiment.data)]
        for key, members in group(points, names).items():
            if any(isinstance(quantity.value(experiment.data, p), Estimate) for p in members):
                words = [quantity.marked_label if len(owners) > 1 or quantity.is_published else "",
                         experiment.data.describe(members[0], names)]
                label = ", ".join(filter(None, words)) or quantity.label
                # An owner's n-th published series is the partner of its n-th measured one.
                variant = (families[:index].count(families[index]), key)
                drafts.append((owners[index], variant, label, quantity, members))
    lines = []
    for owner, variant, label, quantity, members in drafts:
        variants = list(dict.fromkeys(other for name, other, *_ in drafts if name == owner))
        style = styles.get(owner, NEUTRAL).variant(variants.index(variant), len(variants))
        lines.append(Line(Series(label, style, quantity.is_published), quantity, members))
    return lines


def _panel(experiment: Experiment, figure: FigureDeclaration, lines: Sequence[Line],
           points: Sequence[Point], categorical: bool, title: Sequence[str]) -> Panel:
    categories = group(points, figure.x) if categorical else {}
    positions = {key: position for position, key in enumerate(categories)}
    here = {name: [points[0][name]] for name in figure.panels}
    drawn = {}
    for line in lines:
        samples = []
        for point in distinct(select(line.points, here), figure.x):
            key, y = key_of(point, figure.x), line.quantity.value(experiment.data, point)
            if isinstance(y, Estimate):
                samples.append((float(positions[key] if categorical else key[0]), y))
        if samples:
            drawn[line.series] = samples
    return Panel(experiment.data.describe(points[0], title), drawn,
                 [experiment.data.describe(members[0], figure.x) or "–"
                  for members in categories.values()])


def _is_log(declared: str, values: Sequence[float], suits: bool) -> bool:
    return bool(values) and min(values) > 0 and (declared == "log" if declared else suits)


def _y_scale(figure: FigureDeclaration, unit: Unit, ys: Sequence[float]) -> Scale:
    label = Y_LABELS[unit]
    if len(figure.series) == 1:
        own = figure.series[0].label
        label = own if unit in (Unit.NONE, Unit.RATIO) else f"{label} ({own})"
    return Scale(figure.y_label or label, unit, _is_log(figure.y_scale, ys, suits_log_y(ys)))


def _y_limits(scale: Scale, ys: Sequence[Estimate]) -> tuple[float, float]:
    values = [end for y in ys for end in scale.reach(y)]
    if scale.unit is Unit.RATIO and min(values) < 3 and max(values) > 1 / 3:
        values.append(1)
    return scale.limits(values, from_zero=True)
