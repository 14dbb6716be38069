"""The points of a run, with or without a target, at which a baseline beats the fast path."""

from __future__ import annotations

from dataclasses import dataclass

from .estimates import Estimate, Gap, Value, extreme, ratio
from .points import Point
from .run import Experiment, Run, fast_path
from .scoreboard import measured_time, name_point, rank
from .tables import Cell, Column, Table, mark_notes, number_cell
from .units import Unit, counted, listed


@dataclass(frozen=True)
class Comparison:
    point: Point
    baseline: str  # the fastest
    speed_up: Value  # a gap if the fast path timed out

    @property
    def rank(self) -> float:
        return rank(self.speed_up)


def _comparisons(experiment: Experiment) -> list[Comparison]:
    """One for each point at which a baseline has a time, and the fast path a time or a time-out."""
    name, found = fast_path(experiment.implementations), []
    for point in experiment.data.points:
        ours = measured_time(experiment, name, point)
        fastest = extreme([measured_time(experiment, baseline, point)
                           for baseline in experiment.baselines], greatest=False)
        is_known = not isinstance(ours, Gap) or ours.reason == "timeout"
        if is_known and isinstance(fastest, Estimate):
            found.append(Comparison(point, fastest.implementation, ratio(fastest, ours)))
    return found


def losses_table(run: Run) -> Table:
    """A row for each experiment that has a loss, with the worst first."""
    compared = [(each, found) for each in run.experiments if (found := _comparisons(each))]
    rows, unbeaten, total = [], [], 0
    for experiment, found in sorted(compared, key=lambda pair: min(each.rank for each in pair[1])):
        lost = sum(each.rank < 1 for each in found)
        total += lost
        if not lost:
            unbeaten.append(experiment.name)
            continue
        worst, data = min(found, key=lambda each: each.rank), experiment.data
        rows.append([Cell(experiment.name), Cell(f"{lost} of {len(found)}"),
                     Cell(name_point(data, worst.point, data.given(data.parameters))),
                     number_cell(worst.speed_up, Unit.RATIO), Cell(worst.baseline)])
    columns = [Column("experiment", flush_right=False), Column("points lost"),
               Column("worst point", flush_right=False), Column("fastest / residua", Unit.RATIO),
               Column("fastest baseline", flush_right=False)]
    points = counted(sum(len(found) for _, found in compared), "point")
    notes = [f"A baseline is faster at {total} of the {points} compared.",
             *([f"No point is lost in {listed(sorted(unbeaten))}."] if unbeaten else [])]
    return Table("losses", "Losses", columns, rows, notes + mark_notes(rows))
