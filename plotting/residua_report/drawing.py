"""Draws a chart: panels on a grid, with one y axis for all."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Sequence

from .canvas import (BAND, INK, LINE_HEIGHT, MARGIN, WIDTH, Canvas, Legend, Look, Picture, bars,
                     look_of, set_axis, text_height, text_width, wrapped)
from .charts import Chart, Panel, Samples, Series
from .palette import NEUTRAL, Style
from .scales import Scale
from .units import Unit

PANEL_GAP = 0.2
PANEL_HEIGHTS = {1: 2.6, 2: 2.1, 3: 1.7}  # by the number of columns
LABEL_GAP = 0.05
SMALLEST_MARKER = 2.2
MOST_DATA_TICKS = 12
CATEGORIES_IN_A_ROW = 14


@dataclass(frozen=True)
class XAxis:
    limits: tuple[float, float]
    ticks: dict[float, str]
    upright: bool = False  # the labels are turned by a right angle

    @property
    def height(self) -> float:
        return 0.12 + max(text_width(label) if self.upright else text_height(label)
                          for label in self.ticks.values())


def draw_chart(chart: Chart) -> Picture:
    columns = _column_count(chart.panels)
    rows = math.ceil(len(chart.panels) / columns)
    height = PANEL_HEIGHTS[columns] if rows == 1 else min(PANEL_HEIGHTS[columns], 1.9)
    y_limits = _y_limits(chart)
    y_ticks = {tick: chart.y.tick_label(tick) for tick in chart.y.ticks(y_limits)}
    y_label = wrapped(chart.y.label, rows * height + 0.2)
    left = MARGIN + text_height(y_label) + 0.18 + max(map(text_width, y_ticks.values()))
    width = (WIDTH - left - 0.2 - (columns - 1) * PANEL_GAP) / columns
    x_axes = [_x_axis(chart.x, panel, width) for panel in chart.panels]
    titles = [_title(panel, width) for panel in chart.panels]
    below, above = max(axis.height for axis in x_axes), max(map(text_height, titles)) + 0.08
    pitch = below + height + above
    canvas = Canvas(LINE_HEIGHT + rows * pitch, Legend(_legend_entries(chart)))
    canvas.text((left + WIDTH - 0.2) / 2, LINE_HEIGHT / 2, chart.x.label)
    canvas.text(MARGIN + text_height(y_label) / 2, LINE_HEIGHT + (rows * pitch + below - above) / 2,
                y_label, rotation=90)
    for index, (panel, x_axis, title) in enumerate(zip(chart.panels, x_axes, titles)):
        row, column = divmod(index, columns)
        x, y = left + column * (width + PANEL_GAP), LINE_HEIGHT + (rows - 1 - row) * pitch + below
        axes = canvas.axes(x, y, width, height)
        axes.tick_params(labelleft=column == 0)
        axes.tick_params(axis="x", labelrotation=90 if x_axis.upright else 0)
        axes.grid(axis="y")
        set_axis(axes, "x", chart.x, x_axis.limits, x_axis.ticks)
        set_axis(axes, "y", chart.y, y_limits, y_ticks)
        canvas.text(x + width / 2, y + height + above / 2 - 0.02, title)
        _draw_panel(axes, chart, panel, y_limits)
        _shrink_crowded_markers(axes, panel, width)
    return canvas.picture(chart.title)


def _column_count(panels: Sequence[Panel]) -> int:
    columns = {1: 1, 2: 2, 4: 2}.get(len(panels), 3)
    categories = max(len(panel.categories) for panel in panels)
    return max(1, min(columns, CATEGORIES_IN_A_ROW // max(categories, 1)))


def _title(panel: Panel, width: float) -> str:
    parts = panel.title.split(", ") if text_width(panel.title) > width else [panel.title]
    return "\n".join(wrapped(part, width) for part in parts)


def _y_limits(chart: Chart) -> tuple[float, float]:
    """Room for the intervals, but not so much for a wild one that it flattens the rest."""
    ys = [y for panel in chart.panels for samples in panel.lines.values() for _, y in samples]
    reach = 2 if chart.y.log else 1.25
    values = [end for y in ys for end in (y.value, max(y.low, y.value / reach),
                                          min(y.high, y.value * reach))]
    if chart.y.unit is Unit.RATIO and min(values) < 3 and max(values) > 1 / 3:
        values.append(1)
    return chart.y.limits(values, from_zero=True)


def _x_axis(scale: Scale, panel: Panel, width: float) -> XAxis:
    if panel.categories:
        return _category_axis(panel, width)
    xs = sorted({x for samples in panel.lines.values() for x, _ in samples})
    limits = scale.limits(xs)
    inches = width / (scale.position(limits[1]) - scale.position(limits[0]))

    def thinned(candidates: Sequence[float]) -> dict[float, str]:
        """Every tick, or every second or third one, and so on, until the labels are apart."""
        for stride in range(1, len(candidates) + 1):
            ticks = {x: scale.tick_label(x) for x in candidates[::stride]}
            if all((scale.position(b) - scale.position(a)) * inches
                   >= (text_width(ticks[a]) + text_width(ticks[b])) / 2 + LABEL_GAP
                   for a, b in zip(ticks, list(ticks)[1:])):
                break
        return ticks

    if len(xs) <= MOST_DATA_TICKS and len(thinned(xs)) == len(xs):
        return XAxis(limits, thinned(xs))
    return XAxis(limits, thinned([x for x in scale.ticks(limits) if x % 1 == 0] or xs))


def _category_axis(panel: Panel, width: float) -> XAxis:
    count = len(panel.categories)
    limits = (-0.5, count - 0.5)
    for separator in (" / ", "\n"):
        labels = [separator.join(wrapped(value or "–", 1.4) for value in key)
                  for key in panel.categories]
        if max(map(text_width, labels)) + LABEL_GAP <= width / count:
            return XAxis(limits, {float(x): label for x, label in enumerate(labels)})
    stride = math.ceil(count * LINE_HEIGHT * 0.8 / width)
    return XAxis(limits, {float(x): labels[x].replace("\n", " / ")
                          for x in range(0, count, stride)}, upright=True)


def _look(series: Series, joined: bool) -> Look:
    line = ("--" if series.published else "-") if joined else "none"
    return look_of(series.style, series.published, line)


def _projected_look(style: Style, joined: bool) -> Look:
    return {**look_of(style, line=":" if joined else "none"), "fillstyle": "left",
            "markerfacecoloralt": "white", "markersize": 6, "markeredgewidth": 0.6}


def _legend_entries(chart: Chart) -> list[tuple[str, Look]]:
    joined = not chart.panels[0].categories
    projected = {series: [y.projected for panel in chart.panels
                          for _, y in panel.lines.get(series, ())] for series in chart.legend}
    entries = [(series.label, _projected_look(series.style, joined) if all(projected[series])
                else _look(series, joined)) for series in chart.legend]
    if len(entries) == 1 and entries[0][0] in chart.y.label:
        entries = []
    if any(map(any, projected.values())):
        entries.append(("projected, not measured", _projected_look(NEUTRAL, joined)))
    return entries


def _draw_panel(axes: Any, chart: Chart, panel: Panel, y_limits: tuple[float, float]) -> None:
    for x in range(1, len(panel.categories), 2):
        axes.axvspan(x - 0.5, x + 0.5, color=BAND, linewidth=0, zorder=0)
    if chart.y.unit is Unit.RATIO:
        axes.axhline(1, color=INK, linewidth=0.6, zorder=1)
    for series, samples in panel.lines.items():
        if panel.categories:  # side by side within the category
            count = len(chart.legend)
            shift = (chart.legend.index(series) - (count - 1) / 2) * min(0.8 / count, 0.15)
            samples = [(x + shift, y) for x, y in samples]
        _draw_line(axes, series, samples, not panel.categories, y_limits)


def _shrink_crowded_markers(axes: Any, panel: Panel, width: float) -> None:
    spacing = 72 * width / max(map(len, panel.lines.values()))  # in points
    for line in axes.lines:
        line.set_markersize(min(line.get_markersize(), max(SMALLEST_MARKER, 0.3 * spacing)))


def _draw_line(axes: Any, series: Series, samples: Samples, joined: bool,
               y_limits: tuple[float, float]) -> None:
    xs = [x for x, _ in samples]
    projected = [index for index, (_, y) in enumerate(samples) if y.projected]
    if projected:
        # The dotted line reaches the measured points on either side.
        near = {index + step for index in projected for step in (-1, 0, 1)}
        ys = [y.value if index in near else math.nan for index, (_, y) in enumerate(samples)]
        axes.plot(xs, ys, markevery=projected, **_projected_look(series.style, joined))
    axes.plot(*bars(xs, [(y.low, y.high) for _, y in samples], y_limits),
              color=series.style.colour, linewidth=0.8, alpha=0.7, zorder=1.8)
    axes.plot(xs, [math.nan if y.projected else y.value for _, y in samples],
              zorder=2 if series.published else 3, **_look(series, joined))
