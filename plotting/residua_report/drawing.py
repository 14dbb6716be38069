"""Draws a chart. Its panels share both axes: on a grid, or stacked if it has categories."""

from __future__ import annotations

import math
from typing import Any, Sequence

from .canvas import (BAND, INK, LINE_HEIGHT, MARGIN, WIDTH, Canvas, Legend, Look, Picture,
                     draw_intervals, look_of, set_axis, text_height, text_width, wrapped)
from .charts import Chart, Panel, Samples, Series
from .palette import NEUTRAL, Style
from .scales import Scale
from .units import Unit

PANEL_GAP = 0.2
RIGHT_MARGIN = 0.2
TICKS_HEIGHT = 0.26
PANEL_ASPECTS = {1: 0.41, 2: 0.33, 3: 0.27}  # height over the page's width, by number of columns
LABEL_GAP = 0.05
SMALLEST_MARKER = 2.2
MOST_DATA_TICKS = 12
SERIES_PITCH = 0.06  # between the series within a category
MOST_ROWS_HEIGHT = 60


def draw_chart(chart: Chart, page_width: float = WIDTH) -> Picture:
    draw = _draw_rows if chart.panels[0].categories else _draw_grid
    return draw(chart, Legend(_legend_entries(chart), page_width)).picture(chart.title)


def _draw_grid(chart: Chart, legend: Legend) -> Canvas:
    page = legend.page_width
    columns = {1: 1, 2: 2, 4: 2}.get(len(chart.panels), 3)
    rows = math.ceil(len(chart.panels) / columns)
    height = PANEL_ASPECTS[columns if rows == 1 else 3] * page
    y_ticks = {tick: chart.y.tick_label(tick) for tick in chart.y.ticks(chart.y_limits)}
    y_label = wrapped(chart.y.label, rows * height + 0.2)
    left = MARGIN + text_height(y_label) + 0.18 + max(map(text_width, y_ticks.values()))
    width = (page - left - RIGHT_MARGIN - (columns - 1) * PANEL_GAP) / columns
    x_limits, x_ticks = _x_axis(chart, width)
    x_label = wrapped(chart.x.label, page - left - RIGHT_MARGIN)
    titles = [_title(panel, width) for panel in chart.panels]
    floor, above = text_height(x_label), max(map(text_height, titles)) + 0.08
    pitch = TICKS_HEIGHT + height + above
    canvas = Canvas(floor + rows * pitch, legend)
    canvas.text((left + page - RIGHT_MARGIN) / 2, floor / 2, x_label)
    canvas.text(MARGIN + text_height(y_label) / 2,
                floor + (rows * pitch + TICKS_HEIGHT - above) / 2, y_label, rotation=90)
    for index, (panel, title) in enumerate(zip(chart.panels, titles)):
        row, column = divmod(index, columns)
        x, y = left + column * (width + PANEL_GAP), floor + (rows - 1 - row) * pitch + TICKS_HEIGHT
        axes = canvas.axes(x, y, width, height)
        axes.tick_params(labelleft=column == 0)
        axes.grid(axis="y")
        set_axis(axes, "x", chart.x, x_limits, x_ticks)
        set_axis(axes, "y", chart.y, chart.y_limits, y_ticks)
        canvas.text(x + width / 2, y + height + above / 2 - 0.02, title)
        if chart.y.unit is Unit.RATIO:
            axes.axhline(1, color=INK, linewidth=0.6, zorder=1)
        for series, samples in panel.lines.items():
            _draw_series(axes, chart, series, samples, upright=True)
        _shrink_crowded_markers(axes, panel, width)
    return canvas


def _draw_rows(chart: Chart, legend: Legend) -> Canvas:
    """A row for each category, so that its name has room, with the values from left to right."""
    page = legend.page_width
    names = [[_category_name(name, 0.45 * page) for name in panel.categories]
             for panel in chart.panels]
    every_name = [name for own in names for name in own]
    x_label = wrapped(chart.x.label, 1.5)
    left = MARGIN + text_height(x_label) + 0.15 + max(map(text_width, every_name))
    width = page - left - RIGHT_MARGIN
    name_height = max(map(text_height, every_name)) + 0.05
    pitch = min(max(name_height, SERIES_PITCH * (len(chart.legend) + 1)),
                MOST_ROWS_HEIGHT / len(every_name))
    ticks = _thinned(chart.y, chart.y.ticks(chart.y_limits), chart.y_limits, width)
    label = wrapped(chart.y.label, width + RIGHT_MARGIN)
    titles = [wrapped(panel.title, width) for panel in chart.panels]
    blocks = [text_height(title) + 0.05 + pitch * len(own) + TICKS_HEIGHT
              for title, own in zip(titles, names)]
    top = text_height(label) + sum(blocks)
    canvas = Canvas(top, legend)
    canvas.text(left + width / 2, text_height(label) / 2, label)
    canvas.text(MARGIN + text_height(x_label) / 2, (top + TICKS_HEIGHT + LINE_HEIGHT) / 2, x_label,
                rotation=90)
    for panel, title, own, block in zip(chart.panels, titles, names, blocks):
        canvas.text(left + width / 2, top - text_height(title) / 2, title)
        top -= block
        axes = canvas.axes(left, top + TICKS_HEIGHT, width, pitch * len(own))
        set_axis(axes, "x", chart.y, chart.y_limits, ticks)
        set_axis(axes, "y", chart.x, (len(own) - 0.5, -0.5),
                 dict(list(enumerate(own))[::math.ceil(name_height / pitch)]))
        _draw_categories(axes, chart, panel)
    return canvas


def _category_name(name: str, width: float) -> str:
    """Broken between two parameters where it is too long for a line."""
    lines: list[str] = []
    for part in name.split(", "):
        if lines and text_width(f"{lines[-1]}, {part}") <= width:
            lines[-1] += f", {part}"
        else:
            lines.append(wrapped(part, width))
    return ",\n".join(lines)


def _draw_categories(axes: Any, chart: Chart, panel: Panel) -> None:
    axes.grid(axis="x")
    axes.tick_params(axis="y", length=0)
    for row in range(0, len(panel.categories), 2):
        axes.axhspan(row - 0.5, row + 0.5, color=BAND, linewidth=0, zorder=0)
    if chart.y.unit is Unit.RATIO:
        axes.axvline(1, color=INK, linewidth=0.6, zorder=1)
    count = len(chart.legend)
    for series, samples in panel.lines.items():
        shift = (chart.legend.index(series) - (count - 1) / 2) / (count + 1)
        _draw_series(axes, chart, series, [(x + shift, y) for x, y in samples], upright=False)


def _title(panel: Panel, width: float) -> str:
    parts = panel.title.split(", ") if text_width(panel.title) > width else [panel.title]
    return "\n".join(wrapped(part, width) for part in parts)


def _thinned(scale: Scale, candidates: Sequence[float], limits: tuple[float, float],
             width: float) -> dict[float, str]:
    """Every tick, or every second or third one, and so on, until the labels are apart."""
    inches = width / (scale.position(limits[1]) - scale.position(limits[0]))
    for stride in range(1, len(candidates) + 1):
        ticks = {x: scale.tick_label(x) for x in candidates[::stride]}
        if all((scale.position(b) - scale.position(a)) * inches
               >= (text_width(ticks[a]) + text_width(ticks[b])) / 2 + LABEL_GAP
               for a, b in zip(ticks, list(ticks)[1:])):
            break
    return ticks


def _x_axis(chart: Chart, width: float) -> tuple[tuple[float, float], dict[float, str]]:
    """The limits and ticks for all panels: at the points if their labels fit, else round."""
    xs = sorted({x for panel in chart.panels for samples in panel.lines.values()
                 for x, _ in samples})
    limits = chart.x.limits(xs)
    if len(xs) > MOST_DATA_TICKS or len(_thinned(chart.x, xs, limits, width)) < len(xs):
        xs = [x for x in chart.x.ticks(limits) if x % 1 == 0] or xs
    return limits, _thinned(chart.x, xs, limits, width)


def _look(series: Series, joined: bool) -> Look:
    line = ("--" if series.published else "-") if joined else "none"
    return look_of(series.style, series.published, line)


def _projected_look(style: Style, joined: bool) -> Look:
    return {**look_of(style, line=":" if joined else "none"), "fillstyle": "left",
            "markerfacecoloralt": "white", "markersize": 6, "markeredgewidth": 0.6}


def _crosses(samples: Samples) -> list[int]:
    """The single samples among better ones, beside which they would look exact."""
    singles = [index for index, (_, y) in enumerate(samples) if y.single and not y.projected]
    return singles if len(singles) < len(samples) else []


def _single_look(style: Style) -> Look:
    return {"color": style.colour, "marker": "x", "linestyle": "none"}


def _legend_entries(chart: Chart) -> list[tuple[str, Look]]:
    joined = chart.joined
    projected = {series: [y.projected for panel in chart.panels
                          for _, y in panel.lines.get(series, ())] for series in chart.legend}
    entries = [(series.label, _projected_look(series.style, joined) if all(projected[series])
                else _look(series, joined)) for series in chart.legend]
    if len(entries) == 1 and entries[0][0] in chart.y.label:
        entries = []
    if any(map(any, projected.values())):
        entries.append(("projected, not measured", _projected_look(NEUTRAL, joined)))
    if any(_crosses(samples) for panel in chart.panels for samples in panel.lines.values()):
        entries.append(("single sample", _single_look(NEUTRAL)))
    return entries


def _shrink_crowded_markers(axes: Any, panel: Panel, width: float) -> None:
    spacing = 72 * width / max(map(len, panel.lines.values()))  # in points
    for line in axes.lines:
        line.set_markersize(min(line.get_markersize(), max(SMALLEST_MARKER, 0.3 * spacing)))


def _draw_series(axes: Any, chart: Chart, series: Series, samples: Samples, upright: bool) -> None:
    def plot(ys: Sequence[float], **look: object) -> None:
        xs = [x for x, _ in samples]
        axes.plot(*((xs, ys) if upright else (ys, xs)), **look)

    projected = [index for index, (_, y) in enumerate(samples) if y.projected]
    if projected:
        # The dotted line reaches the measured points on either side.
        near = {index + step for index in projected for step in (-1, 0, 1)}
        plot([y.value if index in near else math.nan for index, (_, y) in enumerate(samples)],
             markevery=projected, **_projected_look(series.style, chart.joined))
    draw_intervals(axes, samples, chart.y_limits, series.style.colour, upright)
    crosses = _crosses(samples)
    plot([y.value for _, y in samples], markevery=crosses, **_single_look(series.style))
    plot([math.nan if y.projected or index in crosses else y.value
          for index, (_, y) in enumerate(samples)],
         zorder=2 if series.published else 3, **_look(series, chart.joined))
