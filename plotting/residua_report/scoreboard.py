"""The speed targets: one implementation against a reference and the fastest baseline."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import Sequence

from .checks import OUTCOMES, Bounds, Verdict, claim_points
from .declarations import Claim
from .estimates import Estimate, Gap, Value, extreme, ratio
from .levels import level_of
from .measurements import Measurements
from .points import Key, Point, key_of, varying
from .quantities import Extreme, Quantity, Ratio, Time
from .run import Experiment, Run, judged_names
from .tables import Cell, Column, Table, mark_notes, number_cell
from .units import Unit, listed
from .weak_builds import find_weak_builds, weak_builds_notice

TITLE = "Speed targets"
LOSS_NOTE = "A ratio in bold is a loss: the baseline is faster."
NO_TARGET = "no target"


@dataclass(frozen=True)
class Score:
    workload: str
    point: str
    name: str  # of the implementation that has the target
    reference_name: str  # the same in all scores of a run
    level: str  # at which the point was measured
    target_level: str  # the config's, if the target has no level of its own
    ours: Value
    reference: Value
    fastest: Value  # of all the baselines that were measured
    named: Value  # the fastest of those that the target names
    target: Bounds | None  # None if the point has targets only at other levels

    @property
    def baseline(self) -> str:
        return self.fastest.implementation if isinstance(self.fastest, Estimate) else ""

    @property
    def over_reference(self) -> Value:
        return ratio(self.reference, self.ours)

    @property
    def over_fastest(self) -> Value:
        return ratio(self.fastest, self.ours)

    @property
    def over_named(self) -> Value:
        return ratio(self.named, self.ours)

    @property
    def verdict(self) -> Verdict | None:
        return self.target.verdict(self.over_named) if self.target else None

    @property
    def outcome(self) -> str:
        return OUTCOMES[self.verdict] if self.verdict else NO_TARGET

    @property
    def target_text(self) -> str:
        """Says whom the target is against, unless that is the fastest baseline."""
        if self.target is None:
            return "–"
        text = self.target.describe(Unit.RATIO).replace("at least", "≥")
        against = self.named.implementation if isinstance(self.named, Estimate) else ""
        return f"{text} against {against}" if against not in ("", self.baseline) else text


def rank(speed_up: Value) -> float:
    """For sorting, with a gap before any number."""
    return speed_up.value if isinstance(speed_up, Estimate) else 0


def is_loss(speed_up: Value) -> bool:
    return isinstance(speed_up, Estimate) and speed_up.value < 1


def find_scores(run: Run) -> list[Score]:
    """One for each point that has a target at any level. The highest of its own level counts."""
    def height(score: Score) -> tuple[bool, float]:
        return score.target is not None, score.target.low if score.target else 0

    targets = [(experiment, claim, claim_points(claim, experiment.data))
               for experiment in run.experiments for claim in experiment.declared_claims
               if _named_baselines(experiment, claim)]
    # A claim that a whole sweep never loses would bury the targets proper.
    proper = [(experiment, claim, points) for experiment, claim, points in targets
              if len(points) == 1 or points and (claim.above > 1 or claim.level and claim.where)]
    # The reference is the baseline that most targets were measured beside.
    baselines = Counter(name for experiment, _, _ in proper or targets
                        for name in experiment.baselines)
    reference = max(baselines, key=baselines.__getitem__, default="")
    scores: dict[tuple[str, str, Key], Score] = {}
    for experiment, claim, points in proper or targets:
        for point in points:
            key = (experiment.name, _judged(claim), key_of(point, experiment.data.parameters))
            score = _score(experiment, claim, point, reference, level_of(point, run.level))
            scores[key] = max(scores.get(key, score), score, key=height)
    return list(scores.values())


def _named_baselines(experiment: Experiment, claim: Claim) -> Sequence[str]:
    """The baselines of a claim that is a speed target, and none for any other claim."""
    def whole_time(quantity: Quantity) -> str:
        plain = isinstance(quantity, Time) and not quantity.phase and not quantity.at
        return quantity.owner if plain else ""

    quantity = claim.quantity
    if experiment.paper or claim.kind != "ratio" or not isinstance(quantity, Ratio) or quantity.at:
        return []
    top, bottom = quantity.operands
    if isinstance(top, Extreme) and not (top.greatest or top.across or top.at):
        names = [whole_time(operand) for operand in top.operands]
    else:
        names = [whole_time(top)]
    others = {each.name for each in experiment.implementations} - set(experiment.baselines)
    is_judged = whole_time(bottom) in judged_names(experiment.implementations)
    return names if is_judged and not {"", *others} & set(names) else []


def _judged(target: Claim) -> str:
    assert isinstance(target.quantity, Ratio)
    return target.quantity.operands[1].owner


def _naming_parameters(experiment: Experiment, claim: Claim) -> Sequence[str]:
    """Those by which the claim picks its points and tells them apart, without mere defaults."""
    parameters = experiment.data.given(experiment.data.parameters)
    if not set(claim.where) - {"threads"}:
        return parameters
    changing = varying(claim_points(claim, experiment.data), parameters)
    return [name for name in parameters if name in claim.where or name in changing]


def measured_time(experiment: Experiment, name: str, point: Point) -> Value:
    """A projection does not count."""
    value = Time(name).value(experiment.data, point)
    projected = isinstance(value, Estimate) and value.projected
    return Gap("too few cores", owed=True) if projected else value


def name_point(data: Measurements, point: Point, parameters: Sequence[str]) -> str:
    """As in "size 10, digits 5"."""
    names = [name for name in parameters if (name, point[name]) != ("threads", "1")]
    return data.describe(point, names).replace(" = ", " ")


def _score(experiment: Experiment, claim: Claim, point: Point, reference: str, level: str) -> Score:
    def time(name: str) -> Value:
        return measured_time(experiment, name, point)

    fastest, named = (extreme([time(name) for name in baselines], greatest=False)
                      for baselines in (experiment.baselines, _named_baselines(experiment, claim)))
    target = Bounds(claim.above, claim.below) if claim.level in ("", level) else None
    return Score(experiment.workload,
                 name_point(experiment.data, point, _naming_parameters(experiment, claim)),
                 _judged(claim), reference, level, "" if claim.level else experiment.target_level,
                 time(_judged(claim)), time(reference), fastest, named, target)


def judged_label(scores: Sequence[Score]) -> str:
    names = {score.name for score in scores}
    return names.pop() if len(names) == 1 else "candidate"


def point_label(score: Score, scores: Sequence[Score]) -> str:
    return score.point if score.name == judged_label(scores) else f"{score.name}: {score.point}"


def speed_up_cell(value: Value) -> Cell:
    """A baseline's time over that of an implementation, marked if that is a loss."""
    return replace(number_cell(value, Unit.RATIO), is_loss=is_loss(value))


def loss_notes(rows: Sequence[Sequence[Cell]]) -> list[str]:
    return [LOSS_NOTE] * any(cell.is_loss for row in rows for cell in row)


def caveats(run: Run, scores: Sequence[Score]) -> list[str]:
    """What must be read with the ratios."""
    others = sorted({score.target_level for score in scores
                     if score.target_level not in ("", score.level)})
    absent = [each.title for each in run.libraries
              if each.name == scores[0].reference_name and not each.available]
    notes = ["Partial run." if run.partial else "",
             f"This run's level is {run.level}, and the targets are set for {listed(others)}."
             if run.level and others else "",
             "A point without a target has one only at another level."
             if any(score.target is None for score in scores) else "",
             *(f"{title} was not available in this run." for title in absent)]
    return list(filter(None, notes))


def scoreboard_table(run: Run, scores: Sequence[Score]) -> Table:
    judged, name = judged_label(scores), scores[0].reference_name
    reference = next((each.title for each in run.libraries if each.name == name), name)
    columns = [Column("workload", flush_right=False), Column("point", flush_right=False),
               Column(judged, Unit.SECONDS), Column(reference, Unit.SECONDS),
               Column(f"{reference} / {judged}", Unit.RATIO),
               Column("fastest baseline", flush_right=False), Column("its time", Unit.SECONDS),
               Column(f"fastest / {judged}", Unit.RATIO),
               Column("target", flush_right=False), Column("outcome", flush_right=False)]
    rows = [[Cell(score.workload), Cell(point_label(score, scores)),
             number_cell(score.ours, Unit.SECONDS), number_cell(score.reference, Unit.SECONDS),
             speed_up_cell(score.over_reference),
             Cell(score.baseline or "–"), number_cell(score.fastest, Unit.SECONDS),
             speed_up_cell(score.over_fastest),
             Cell(score.target_text), Cell(score.outcome)] for score in scores]
    return Table("scoreboard", TITLE, columns, rows,
                 [*caveats(run, scores), *loss_notes(rows), *mark_notes(rows)],
                 weak_builds_notice(find_weak_builds(run)))
