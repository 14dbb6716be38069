"""The matplotlib page on which figures are drawn: the house style, legends and the files.

Everything is placed in inches from measured text. matplotlib's own layout would take longer than
the rest of a figure, since it draws each one several times.
"""

from __future__ import annotations

import io
import math
import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Mapping, Sequence

import matplotlib
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.markers import CARETDOWN, CARETLEFT, CARETRIGHT, CARETUP
from matplotlib.ticker import NullLocator

from .estimates import Estimate
from .formats import one_line
from .palette import Style
from .scales import Scale

WIDTH = 6.4
FONT_SIZE = 8
LINE_HEIGHT = 0.16
MARGIN = 0.08
KEY_WIDTH = 0.42
INK = "#222222"
GRID = "#E2E2E2"
BAND = "#F3F3F3"

HOUSE_STYLE = {
    "font.family": "DejaVu Sans", "font.size": FONT_SIZE, "axes.titlesize": FONT_SIZE,
    "axes.spines.top": False, "axes.spines.right": False, "axes.linewidth": 0.6,
    "axes.axisbelow": True, "axes.edgecolor": INK, "text.color": INK, "xtick.color": INK,
    "ytick.color": INK, "xtick.major.width": 0.6, "ytick.major.width": 0.6, "xtick.major.size": 3,
    "ytick.major.size": 3, "grid.color": GRID, "grid.linewidth": 0.5, "lines.linewidth": 1.2,
    "lines.markersize": 4.5, "lines.markeredgewidth": 0.8, "savefig.dpi": 200,
    "pdf.fonttype": 42,  # publishers refuse the default, Type 3
}

Look = Mapping[str, object]  # properties of a Line2D


@dataclass(frozen=True)
class Picture:
    png: bytes
    pdf: bytes


def literal(text: str) -> str:
    """Text that matplotlib will not read as mathematics."""
    return "\n".join(map(one_line, text.split("\n"))).replace("$", r"\$")


@lru_cache(maxsize=None)
def text_width(text: str) -> float:
    renderer, font = RendererAgg(1, 1, 144), FontProperties(size=FONT_SIZE)
    return max(float(renderer.get_text_width_height_descent(line, font, False)[0])
               for line in literal(text).split("\n")) / 144


def wrapped(text: str, width: float) -> str:
    """Broken at spaces into lines that fit the width, with any word that cannot fit cut short."""
    lines: list[str] = []
    for word in one_line(text).split(" "):
        while len(word) > 2 and text_width(word) > width:
            word = word[:len(word) * 9 // 10 - 1] + "…"
        if lines and text_width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)


def text_height(text: str) -> float:
    return LINE_HEIGHT * 0.85 * (text.count("\n") + 1) if text else 0


def look_of(style: Style, hollow: bool = False, line: str = "none") -> Look:
    return {"color": style.colour, "marker": style.marker, "linestyle": line,
            "markerfacecolor": "white" if hollow else style.colour}


class Legend:
    """Entries in as many columns as fit the page."""

    def __init__(self, entries: Sequence[tuple[str, Look]], width: float = WIDTH) -> None:
        entries = [(wrapped(label, width - 0.7), look) for label, look in entries]
        self.page_width = width
        self.row_height = max((text_height(label) + 0.03 for label, _ in entries), default=0)
        self.columns: list[Sequence[tuple[str, Look]]] = []
        self.widths: list[float] = []
        self.height = 0.0
        for rows in range(1, len(entries) + 1):
            self.columns = [entries[start:start + rows] for start in range(0, len(entries), rows)]
            self.widths = [KEY_WIDTH + 0.16 + max(text_width(label) for label, _ in column)
                           for column in self.columns]
            self.height = rows * self.row_height + MARGIN
            if sum(self.widths) <= width:
                break


class Canvas:
    """A figure with its legend at the bottom. Heights count from the top of the legend."""

    def __init__(self, height: float, legend: Legend) -> None:
        self._floor = legend.height + MARGIN
        self._height = self._floor + height + MARGIN
        self._width = legend.page_width
        self._figure = Figure(figsize=(self._width, self._height))
        left = (self._width - sum(legend.widths) + 0.16) / 2
        for column, width in zip(legend.columns, legend.widths):
            for row, (label, look) in enumerate(column):
                y = -MARGIN - (row + 0.5) * legend.row_height
                xs = [(left + offset) / self._width for offset in (0, 0.17, 0.34)]
                self._figure.add_artist(Line2D(xs, [(self._floor + y) / self._height] * 3,
                                               markevery=[1], **look))
                self.text(left + KEY_WIDTH, y, label, ha="left")
            left += width

    def text(self, x: float, y: float, text: str, ha: str = "center", rotation: int = 0,
             colour: str = INK, bold: bool = False) -> None:
        self._figure.text(x / self._width, (self._floor + y) / self._height, literal(text),
                          ha=ha, va="center", rotation=rotation, color=colour,
                          fontweight="bold" if bold else "normal")

    def axes(self, left: float, bottom: float, width: float, height: float) -> Any:
        return self._figure.add_axes([left / self._width, (self._floor + bottom) / self._height,
                                      width / self._width, height / self._height])

    def picture(self, title: str) -> Picture:
        png, pdf = io.BytesIO(), io.BytesIO()
        self._figure.savefig(png, format="png")
        self._figure.savefig(pdf, format="pdf",
                             metadata={"Title": one_line(title), "CreationDate": None})
        return Picture(png.getvalue(), pdf.getvalue())


def use_house_style() -> None:
    """Replaces the user's matplotlib settings in this process."""
    matplotlib.rcdefaults()
    matplotlib.rcParams.update(HOUSE_STYLE)
    warnings.filterwarnings("ignore", message="Glyph .* missing")


def set_axis(axes: Any, direction: str, scale: Scale, limits: tuple[float, float],
             ticks: Mapping[float, str]) -> None:
    """Sets up the axis "x" or "y"."""
    if scale.log:
        axes.set(**{f"{direction}scale": "log"})
    axes.set(**{f"{direction}lim": limits})
    axis = getattr(axes, f"{direction}axis")
    axis.set_minor_locator(NullLocator())
    axis.set_ticks(list(ticks), [literal(label) for label in ticks.values()])


def draw_intervals(axes: Any, samples: Sequence[tuple[float, Estimate]],
                   limits: tuple[float, float], colour: str, upright: bool = True) -> None:
    """A bar for each interval. One that leaves the frame ends there in an arrowhead."""
    def plot(across: Sequence[float], along: Sequence[float], **look: object) -> None:
        axes.plot(*((across, along) if upright else (along, across)), color=colour, **look)

    low, high = limits
    plot([x for centre, _ in samples for x in (centre, centre, math.nan)],
         [end for _, y in samples for end in (max(y.low, low), min(y.high, high), math.nan)],
         linewidth=0.8, alpha=0.7, zorder=1.8)
    for edge, centres, head in (
            (low, [x for x, y in samples if y.low < low], CARETDOWN if upright else CARETLEFT),
            (high, [x for x, y in samples if y.high > high], CARETUP if upright else CARETRIGHT)):
        if centres:
            plot(centres, [edge] * len(centres), marker=head, linestyle="none", clip_on=False)
