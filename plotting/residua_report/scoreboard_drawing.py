"""Draws the scoreboard: a row for each target, with a bar from 1 to its ratio on a log axis."""

from __future__ import annotations

import math
from typing import Any, Mapping, Sequence

from .canvas import (BAND, INK, LINE_HEIGHT, MARGIN, WIDTH, Canvas, Legend, Look, Picture,
                     draw_intervals, look_of, set_axis, text_height, text_width, wrapped)
from .estimates import Estimate, Value
from .palette import NEUTRAL, WINE, Style
from .scales import Scale
from .scoreboard import TITLE, Score, is_loss, judged_label, point_label, speed_up_cell
from .units import Unit

SPEED_UP = Scale("time of the baseline / time of", Unit.RATIO, log=True)
POINT_WIDTH = 2.4
ROW_PADDING = 0.045
TARGET: Look = {"color": INK, "marker": "|", "markersize": 9, "markeredgewidth": 1.4,
                "linestyle": "none"}
WIN: Look = {"color": "#BFC9E6", "linewidth": 6, "solid_capstyle": "butt"}
LOSS: Look = {**WIN, "color": "#F0B6C0"}


def draw_scoreboard(scores: Sequence[Score], styles: Mapping[str, Style]) -> Picture:
    looks = {name: look_of(styles.get(name, NEUTRAL))
             for name in dict.fromkeys(score.baseline for score in scores) if name}
    reference = scores[0].reference_name
    slower = look_of(styles[reference], hollow=True)
    targets = [score.target.low if score.target and score.target.low > 0 else math.nan
               for score in scores]
    legend = Legend([*((f"fastest: {name}", look) for name, look in looks.items()),
                     (f"{reference}, where not fastest", slower),
                     *[("target", TARGET)] * any(target > 0 for target in targets),
                     ("win", WIN), ("loss", LOSS)])
    points = [wrapped(point_label(score, scores), POINT_WIDTH) for score in scores]
    numbers = [speed_up_cell(score.over_fastest) for score in scores]
    point_left = MARGIN + max(text_width(score.workload) for score in scores) + 0.12
    left = point_left + max(map(text_width, points)) + 0.1
    # The factor makes room for bold type.
    width = WIDTH - MARGIN - 1.15 * max(text_width(each.text) for each in numbers) - 0.1 - left
    # One point with a long name must not make every row taller. Depths count from the top.
    depths = [0.0]
    for point in points:
        depths.append(depths[-1] + text_height(point or " ") + ROW_PADDING)
    rows = [(top + end) / 2 for top, end in zip(depths, depths[1:])]
    bottom, height = LINE_HEIGHT + 0.25, depths[-1]
    canvas = Canvas(bottom + height, legend)
    canvas.text(left + width / 2, LINE_HEIGHT / 2, f"{SPEED_UP.label} {judged_label(scores)}")
    axes = canvas.axes(left, bottom, width, height)
    limits = _set_up(axes, scores, targets, width, height)
    workloads = list(dict.fromkeys(score.workload for score in scores))
    for index, (score, row, number) in enumerate(zip(scores, rows, numbers)):
        y = bottom + height - row
        if index == 0 or scores[index - 1].workload != score.workload:
            canvas.text(MARGIN, y, score.workload, ha="left")
        canvas.text(point_left, y, points[index], ha="left")
        canvas.text(WIDTH - MARGIN, y, number.text, ha="right",
                    colour=WINE if number.is_loss else INK, bold=number.is_loss)
        if workloads.index(score.workload) % 2 == 0:
            axes.axhspan(depths[index], depths[index + 1], color=BAND, linewidth=0, zorder=0)
        if score.baseline != reference:
            _mark(axes, row, score.over_reference, slower, limits)
        if score.baseline:
            _bar(axes, row, score.over_fastest)
            _mark(axes, row, score.over_fastest, looks[score.baseline], limits)
    axes.plot(targets, rows, zorder=1.5, **TARGET)
    return canvas.picture(TITLE)


def _set_up(axes: Any, scores: Sequence[Score], targets: Sequence[float], width: float,
            height: float) -> tuple[float, float]:
    ratios = [end for score in scores for value in (score.over_reference, score.over_fastest)
              if isinstance(value, Estimate) for end in SPEED_UP.reach(value)]
    limits = SPEED_UP.limits([1, 2, *ratios, *targets])
    ticks = {tick: SPEED_UP.tick_label(tick) for tick in SPEED_UP.ticks(limits)}
    if len(ticks) * max(map(text_width, ticks.values())) > width:
        parity = list(ticks).index(1) % 2 if 1 in ticks else 0
        ticks = dict(list(ticks.items())[parity::2])
    set_axis(axes, "x", SPEED_UP, limits, ticks)
    axes.set(ylim=(height, 0), yticks=[])
    axes.spines["left"].set_visible(False)
    axes.grid(axis="x")
    axes.axvline(1, color=INK, linewidth=0.6, zorder=1.2)
    return limits


def _bar(axes: Any, row: float, value: Value) -> None:
    if isinstance(value, Estimate):
        axes.plot([1, value.value], [row, row], zorder=1, **(LOSS if is_loss(value) else WIN))


def _mark(axes: Any, row: float, value: Value, look: Look, limits: tuple[float, float]) -> None:
    if isinstance(value, Estimate):
        draw_intervals(axes, [(row, value)], limits, str(look["color"]), upright=False)
        axes.plot([value.value], [row], **look)
