"""Draws the scoreboard: a row for each target, with its ratios on a log axis."""

from __future__ import annotations

import math
from typing import Any, Mapping, Sequence

from .canvas import (BAND, INK, LINE_HEIGHT, MARGIN, WIDTH, Canvas, Legend, Look, Picture,
                     draw_intervals, look_of, set_axis, text_height, text_width, wrapped)
from .estimates import Estimate, Value
from .palette import NEUTRAL, Style
from .scales import Scale
from .scoreboard import TITLE, Score, judged_label, point_label
from .units import Unit

SPEED_UP = Scale("time of the baseline / time of", Unit.RATIO, log=True)
POINT_WIDTH = 2.4
TARGET: Look = {"color": INK, "marker": "|", "markersize": 9, "markeredgewidth": 1.4,
                "linestyle": "none"}


def draw_scoreboard(scores: Sequence[Score], styles: Mapping[str, Style]) -> Picture:
    looks = {name: look_of(styles.get(name, NEUTRAL))
             for name in dict.fromkeys(score.baseline for score in scores) if name}
    reference = scores[0].reference_name
    slower = look_of(styles[reference], hollow=True)
    legend = Legend([*((f"fastest: {name}", look) for name, look in looks.items()),
                     (f"{reference}, where not fastest", slower), ("target", TARGET)])
    points = [wrapped(point_label(score, scores), POINT_WIDTH) for score in scores]
    pitch = max(map(text_height, points)) + 0.06
    point_left = MARGIN + max(text_width(score.workload) for score in scores) + 0.12
    left = point_left + max(map(text_width, points)) + 0.1
    bottom, height = LINE_HEIGHT + 0.25, pitch * len(scores)
    canvas = Canvas(bottom + height, legend)
    canvas.text((left + WIDTH - 0.2) / 2, LINE_HEIGHT / 2,
                f"{SPEED_UP.label} {judged_label(scores)}")
    axes = canvas.axes(left, bottom, WIDTH - 0.2 - left, height)
    limits = _set_up(axes, scores, WIDTH - 0.2 - left)
    workloads = list(dict.fromkeys(score.workload for score in scores))
    for row, (score, point) in enumerate(zip(scores, points)):
        y = bottom + height - (row + 0.5) * pitch
        if row == 0 or scores[row - 1].workload != score.workload:
            canvas.text(MARGIN, y, score.workload, ha="left")
        canvas.text(point_left, y, point, ha="left")
        if workloads.index(score.workload) % 2 == 0:
            axes.axhspan(row - 0.5, row + 0.5, color=BAND, linewidth=0, zorder=0)
        if score.baseline != reference:
            _mark(axes, row, score.over_reference, slower, limits)
        if score.baseline:
            _mark(axes, row, score.over_fastest, looks[score.baseline], limits)
    axes.plot([score.target.low if score.target.low > 0 else math.nan for score in scores],
              range(len(scores)), zorder=1.5, **TARGET)
    return canvas.picture(TITLE)


def _set_up(axes: Any, scores: Sequence[Score], width: float) -> tuple[float, float]:
    ratios = [end for score in scores for value in (score.over_reference, score.over_fastest)
              if isinstance(value, Estimate) for end in SPEED_UP.reach(value)]
    limits = SPEED_UP.limits([1, 2, *ratios, *(score.target.low for score in scores)])
    ticks = {tick: SPEED_UP.tick_label(tick) for tick in SPEED_UP.ticks(limits)}
    if len(ticks) * max(map(text_width, ticks.values())) > width:
        ticks = dict(list(ticks.items())[::2])
    set_axis(axes, "x", SPEED_UP, limits, ticks)
    axes.set(ylim=(len(scores) - 0.5, -0.5), yticks=[])
    axes.spines["left"].set_visible(False)
    axes.grid(axis="x")
    axes.axvline(1, color=INK, linewidth=0.6, zorder=1)
    return limits


def _mark(axes: Any, row: int, value: Value, look: Look, limits: tuple[float, float]) -> None:
    if isinstance(value, Estimate):
        draw_intervals(axes, [(row, value)], limits, str(look["color"]), upright=False)
        axes.plot([value.value], [row], **look)
