"""The speed targets: one implementation against a reference and the fastest baseline."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Sequence

from .checks import OUTCOMES, Bounds, Verdict, claim_points
from .declarations import Claim
from .estimates import Estimate, Gap, Value, extreme, ratio
from .points import Key, Point, key_of, varying
from .quantities import Extreme, Quantity, Ratio, Time
from .run import Experiment, Run, judged_names
from .tables import Cell, Column, Table, mark_notes, number_cell
from .units import Unit

TITLE = "Speed targets"


@dataclass(frozen=True)
class Score:
    workload: str
    point: str
    name: str  # of the implementation that has the target
    reference_name: str  # the same in all scores of a run
    level: str  # that the target is set for, if any
    ours: Value
    reference: Value
    fastest: Value  # of all the baselines that were measured
    named: Value  # the fastest of those that the target names
    target: Bounds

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
    def verdict(self) -> Verdict:
        return self.target.verdict(self.over_named)

    @property
    def target_text(self) -> str:
        """Says whom the target is against, unless that is the fastest baseline."""
        text = self.target.describe(Unit.RATIO).replace("at least", "≥")
        against = self.named.implementation if isinstance(self.named, Estimate) else ""
        return f"{text} against {against}" if against not in ("", self.baseline) else text


def find_scores(run: Run) -> list[Score]:
    """One for each point that has a target; where it has several, the highest counts."""
    targets = [(experiment, claim, claim_points(claim, experiment.data))
               for experiment in run.experiments for claim in experiment.claims
               if _named_baselines(experiment, claim)]
    # A claim that a whole sweep never loses would bury the targets proper.
    proper = [(experiment, claim, points) for experiment, claim, points in targets
              if len(points) == 1 or points and claim.above > 1]
    # The reference is the baseline that most targets were measured beside.
    baselines = Counter(name for experiment, _, _ in proper or targets
                        for name in experiment.baselines)
    reference = max(baselines, key=baselines.__getitem__, default="")
    scores: dict[tuple[str, str, Key], Score] = {}
    for experiment, claim, points in proper or targets:
        for point in points:
            key = (experiment.name, _judged(claim), key_of(point, experiment.data.parameters))
            if key not in scores or scores[key].target.low < claim.above:
                scores[key] = _score(experiment, claim, point, reference)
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


def _score(experiment: Experiment, claim: Claim, point: Point, reference: str) -> Score:
    def time(name: str) -> Value:
        value = Time(name).value(experiment.data, point)
        projected = isinstance(value, Estimate) and value.projected
        return Gap("too few cores", owed=True) if projected else value

    names = [name for name in _naming_parameters(experiment, claim)
             if (name, point[name]) != ("threads", "1")]
    fastest, named = (extreme([time(name) for name in baselines], greatest=False)
                      for baselines in (experiment.baselines, _named_baselines(experiment, claim)))
    return Score(experiment.workload, experiment.data.describe(point, names).replace(" = ", " "),
                 _judged(claim), reference, experiment.target_level, time(_judged(claim)),
                 time(reference), fastest, named, Bounds(claim.above, claim.below))


def judged_label(scores: Sequence[Score]) -> str:
    names = {score.name for score in scores}
    return names.pop() if len(names) == 1 else "candidate"


def point_label(score: Score, scores: Sequence[Score]) -> str:
    return score.point if score.name == judged_label(scores) else f"{score.name}: {score.point}"


def _library_note(run: Run, name: str) -> str:
    library = next((each for each in run.libraries if each.name == name), None)
    if library is None:
        return ""
    if not library.available:
        return f"{library.title} was not available in this run."
    code = {"yes": "has vector code", "no": "has no vector code"}.get(
        library.vector_instructions, "may lack vector code")
    return f"The {library.title} measured here ({library.version}) {code}. {library.details}"


def caveat(run: Run, scores: Sequence[Score]) -> str:
    """What must be read with the ratios."""
    level = run.facts["level"].text("")
    others = " and ".join(sorted({score.level for score in scores} - {"", level}))
    notes = ["Partial run." if run.partial else "",
             f"This run's level is {level}, and the targets are set for {others}."
             if level and others else "",
             _library_note(run, scores[0].reference_name).rstrip() if scores else ""]
    return " ".join(filter(None, notes))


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
             number_cell(score.over_reference, Unit.RATIO),
             Cell(score.baseline or "–"), number_cell(score.fastest, Unit.SECONDS),
             number_cell(score.over_fastest, Unit.RATIO),
             Cell(score.target_text), Cell(OUTCOMES[score.verdict])] for score in scores]
    return Table("scoreboard", TITLE, columns, rows, [caveat(run, scores), *mark_notes(rows)])
