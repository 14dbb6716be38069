"""One colour and marker for each implementation, from Paul Tol's muted scheme."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Iterable, Sequence

INDIGO, ROSE, GREEN, CYAN, WINE = "#332288", "#CC6677", "#117733", "#88CCEE", "#882255"
TEAL, OLIVE, PURPLE, SAND = "#44AA99", "#999933", "#AA4499", "#DDCC77"
MARKERS = ("o", "s", "^", "D", "v", "P", "<", ">", "p", "X", "h", "*")


@dataclass(frozen=True)
class Style:
    colour: str
    marker: str

    def variant(self, index: int, count: int) -> Style:
        """For one of several lines of an implementation: shades from light to dark."""
        if count == 1:
            return self
        channels = [int(self.colour[start:start + 2], 16) for start in (1, 3, 5)]
        brightness = sum(channels) / (3 * 255)
        target = 0.68 - 0.44 * index / (count - 1)
        if target < brightness:
            shade = [channel * target / brightness for channel in channels]
        else:
            shade = [255 - (255 - channel) * (1 - target) / (1 - brightness)
                     for channel in channels]
        return replace(self, colour="#" + "".join(f"{round(part):02X}" for part in shade),
                       marker=MARKERS[(MARKERS.index(self.marker) + index) % len(MARKERS)])


NEUTRAL = Style("#555555", "o")

FAST_PATH_STYLE = Style(INDIGO, "o")
# The libraries that appear most have the strong colours, however many others a program has.
LIBRARY_STYLES = {"fflas": Style(OLIVE, "D"), "flint": Style(GREEN, "^"), "gmp": Style(WINE, "<"),
                  "isal": Style(PURPLE, "P"), "m4rie": Style(TEAL, "v"), "ntl": Style(ROSE, "s")}
FURTHER_LIBRARY_STYLES = (Style(SAND, "p"), Style(CYAN, ">"), Style(NEUTRAL.colour, "X"))
SHARED_COLOURS = (WINE, TEAL, OLIVE, PURPLE, GREEN, ROSE, CYAN, SAND)  # the pale ones last


def assign_styles(groups: Iterable[Sequence[str]], fast_paths: Iterable[str],
                  libraries: Iterable[str]) -> dict[str, Style]:
    """Styles in which the names of each group differ, in colour as far as the scheme reaches.

    The fast path and the libraries look the same in every run of one program.
    """
    neighbours: dict[str, set[str]] = {}
    for names in groups:
        for name in names:
            neighbours.setdefault(name, set()).update(names)
    present = set(libraries)
    styles = {name: style for name, style in LIBRARY_STYLES.items() if name in present}
    spare = [style for name, style in LIBRARY_STYLES.items() if name not in present]
    styles |= zip(sorted(present - set(styles)), (*spare, *FURTHER_LIBRARY_STYLES))
    styles |= dict.fromkeys(fast_paths, FAST_PATH_STYLE)
    for name, others in neighbours.items():
        if name not in styles:
            taken = [styles[other] for other in others if other in styles]
            styles[name] = Style(min(SHARED_COLOURS, key=[each.colour for each in taken].count),
                                 min(MARKERS[1:], key=[each.marker for each in taken].count))
    return styles
