"""The scoreboards of several levels in brief: each workload's lowest and highest ratio."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping, Sequence

from .estimates import Estimate
from .levels import LEVELS
from .scoreboard import Score, loss_notes, point_label, rank, speed_up_cell
from .tables import Cell, Column, Table, mark_notes


def headline_table(scores: Mapping[str, Sequence[Score]]) -> Table:
    """Takes the scores of each level."""
    levels = [level for level in LEVELS if level in scores]
    workloads = dict.fromkeys(score.workload for level in levels for score in scores[level])
    columns = [Column("workload", flush_right=False),
               *(Column(f"{level}, {end}", flush_right=False)
                 for level in levels for end in ("lowest", "highest"))]
    rows = [[Cell(workload), *(cell for level in levels for cell in _ends(workload, scores[level]))]
            for workload in workloads]
    gaps = [f"There is no ratio for {score.workload} at {score.point} with {level}: "
            f"{speed_up_cell(score.over_fastest).text}."
            for level in levels for score in scores[level]
            if not isinstance(score.over_fastest, Estimate)]
    return Table("headline", "Speed in brief", columns, rows,
                 [*loss_notes(rows), *gaps, *mark_notes(rows)])


def _ends(workload: str, scores: Sequence[Score]) -> list[Cell]:
    def cell(score: Score) -> Cell:
        number = speed_up_cell(score.over_fastest)
        mark = number.interval if isinstance(number.value, Estimate) and number.value.single else ""
        return replace(number, text=number.text + mark,
                       interval=f"{score.baseline} ({point_label(score, scores)})")

    ordered = sorted((score for score in scores
                      if score.workload == workload and isinstance(score.over_fastest, Estimate)),
                     key=lambda score: rank(score.over_fastest))
    if not ordered:
        return [Cell("–"), Cell("–")]
    return [cell(ordered[0]), cell(ordered[-1]) if len(ordered) > 1 else Cell("the same point")]
