"""What a figure shows, before it is drawn."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Mapping, Sequence

from .declarations import FigureDeclaration
from .estimates import Estimate
from .palette import NEUTRAL, Style
from .points import (Key, Point, describe, distinct, group, is_numeric, key_of, line_parameters,
                     select, telling_apart, values_of, varying)
from .quantities import Quantity, Ratio, parameters_of
from .run import Experiment
from .scales import Scale, suits_log_x, suits_log_y
from .tables import context_notes
from .units import Unit

MOST_PANELS = 36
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
    categories: Sequence[Key] = ()  # if any, x is a position in this list


@dataclass(frozen=True)
class Chart:
    name: str
    title: str
    notes: Sequence[str]
    x: Scale
    y: Scale
    legend: Sequence[Series]
    panels: Sequence[Panel]


@dataclass(frozen=True)
class Line:
    series: Series
    quantity: Quantity
    points: Sequence[Point]


def build_chart(experiment: Experiment, figure: FigureDeclaration,
                styles: Mapping[str, Style]) -> Chart | None:
    """None if the run has nothing to show in the figure."""
    data = experiment.data
    points = [point for point in select(data.points, figure.where)
              if any(point[name] for name in figure.x)
              and any(isinstance(each.value(data, point), Estimate) for each in figure.series)]
    if not points:
        return None
    used = parameters_of(figure.series, data)
    others = [name for name in used if name not in (*figure.x, *figure.panels)]
    groups = list(group(points, figure.panels).values())
    x_values = values_of(points, figure.x[0])
    categorical = figure.categories or len(x_values) == 1 or not all(map(is_numeric, x_values))
    separating = telling_apart if categorical else line_parameters
    splits = {name for members in groups for name in separating(members, figure.x, others)}
    lines = _lines(experiment, figure, points, [name for name in others if name in splits], styles)
    panels = [_panel(experiment, figure, lines, members, categorical,
                     [*figure.panels, *_panel_constants(points, members, others, splits)])
              for members in groups[:MOST_PANELS]]
    notes = context_notes(experiment, figure.note, figure.series, points, others)
    notes += _omissions(groups, [name for name in others if name not in splits])
    xs = [] if categorical else [float(value) for value in x_values]
    x = Scale(" / ".join(figure.x), Unit.NONE, _is_log(figure.x_scale, xs, suits_log_x(xs)))
    legend = [line.series for line in lines if any(line.series in panel.lines for panel in panels)]
    return Chart(figure.name, figure.title, notes, x, _y_scale(figure, panels), legend, panels)


def _omissions(groups: Sequence[Sequence[Point]], unshown: Sequence[str]) -> list[str]:
    """Notes on what the picture leaves out, given each panel's points."""
    tied = [name for name in unshown if any(varying(members, [name]) for members in groups)]
    notes = [f"Also changing from point to point: {', '.join(tied)}."] if tied else []
    if len(groups) > MOST_PANELS:
        notes.append(f"The first {MOST_PANELS} of {len(groups)} panels.")
    return notes


def _panel_constants(points: Sequence[Point], members: Sequence[Point], names: Sequence[str],
                     splits: set[str]) -> list[str]:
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
                         describe(members[0], names)]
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
    categories = list(group(points, figure.x)) if categorical else []
    here = {name: [points[0][name]] for name in figure.panels}
    drawn = {}
    for line in lines:
        samples = []
        for point in distinct(select(line.points, here), figure.x):
            key, y = key_of(point, figure.x), line.quantity.value(experiment.data, point)
            if isinstance(y, Estimate):
                samples.append((float(categories.index(key) if categorical else key[0]), y))
        if samples:
            drawn[line.series] = samples
    return Panel(describe(points[0], title), drawn, categories)


def _is_log(declared: str, values: Sequence[float], suits: bool) -> bool:
    return bool(values) and min(values) > 0 and (declared == "log" if declared else suits)


def _y_scale(figure: FigureDeclaration, panels: Sequence[Panel]) -> Scale:
    ys = [y.value for panel in panels for samples in panel.lines.values() for _, y in samples]
    units = {quantity.unit for quantity in figure.series if not quantity.is_published}
    units = units or {quantity.unit for quantity in figure.series}
    if units == {Unit.RATIO, Unit.NONE}:  # a plain number beside ratios is one too
        units = {Unit.RATIO}
    unit = units.pop() if len(units) == 1 else Unit.NONE
    label = Y_LABELS[unit]
    if len(figure.series) == 1:
        own = figure.series[0].label
        label = own if unit in (Unit.NONE, Unit.RATIO) else f"{label} ({own})"
    return Scale(figure.y_label or label, unit, _is_log(figure.y_scale, ys, suits_log_y(ys)))
