"""Points of a sweep: selecting, ordering, grouping and naming them."""

from __future__ import annotations

import re
from typing import Iterable, Mapping, Sequence

# A value for every parameter of the experiment; empty where the parameter does not apply.
Point = Mapping[str, str]
Key = tuple[str, ...]
Where = Mapping[str, Sequence[str]]


def is_numeric(text: str) -> bool:
    return re.fullmatch(r"[0-9]{1,30}", text) is not None


def key_of(point: Point, parameters: Iterable[str]) -> Key:
    return tuple(point[name] for name in parameters)


def values_of(points: Iterable[Point], parameter: str) -> list[str]:
    """The distinct values: numbers in rising order, and text in the order of the sweep."""
    values = list(dict.fromkeys(point[parameter] for point in points))
    return sorted(values, key=lambda value: int(value) if is_numeric(value) else -1)


def select(points: Iterable[Point], where: Where) -> list[Point]:
    return [point for point in points
            if all(point[name] in values for name, values in where.items())]


def group(points: Sequence[Point], parameters: Sequence[str]) -> dict[Key, list[Point]]:
    """The points by their values of the parameters, in the order of those values."""
    ranks = {name: {value: rank for rank, value in enumerate(values_of(points, name))}
             for name in parameters}
    groups: dict[Key, list[Point]] = {}
    for point in sorted(points, key=lambda p: [ranks[name][p[name]] for name in parameters]):
        groups.setdefault(key_of(point, parameters), []).append(point)
    return groups


def distinct(points: Sequence[Point], parameters: Sequence[str]) -> list[Point]:
    """One point for each combination of the parameters' values, in order."""
    return [members[0] for members in group(points, parameters).values()]


def varying(points: Sequence[Point], parameters: Iterable[str]) -> list[str]:
    return [name for name in parameters if len({point[name] for point in points}) > 1]


def _count(points: Sequence[Point], parameters: Sequence[str]) -> int:
    return len({key_of(point, parameters) for point in points})


def telling_apart(points: Sequence[Point], given: Sequence[str],
                  candidates: Iterable[str]) -> list[str]:
    """The candidates that are needed, beyond the given parameters, to tell the points apart."""
    chosen: list[str] = []
    for name in candidates:
        if _count(points, [*given, *chosen, name]) > _count(points, [*given, *chosen]):
            chosen.append(name)
    return chosen


def line_parameters(points: Sequence[Point], axis: Sequence[str],
                    candidates: Iterable[str]) -> list[str]:
    """The candidates that separate the points into lines along an axis.

    One that moves with the axis, as the degree of a GCD may with that of the inputs, would only
    cut a line into single points. It is left out unless two points differ in nothing else.
    """
    others = [name for name in candidates if name not in axis]
    chosen = telling_apart(points, [], (name for name in others
                                        if _count(points, [name, *axis]) > _count(points, [name])))
    chosen += telling_apart(points, [*axis, *chosen], others)
    return [name for name in others if name in chosen]


def describe(point: Point) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items() if value)


def constant(points: Sequence[Point], parameters: Iterable[str]) -> list[str]:
    return [name for name in parameters if len({point[name] for point in points}) == 1]


def tied_parameters(points: Sequence[Point], axis: Sequence[str],
                    candidates: Sequence[str]) -> list[str]:
    """The candidates that change along a line, where a reader would take them to be fixed."""
    others = [name for name in candidates if name not in axis]
    lines = group(points, line_parameters(points, axis, others)).values()
    return [name for name in others if any(varying(line, [name]) for line in lines)]
