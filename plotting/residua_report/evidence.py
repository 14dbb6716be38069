"""The sentences that tell a reader why a claim got its verdict."""

from __future__ import annotations

import math
import re
from collections import Counter
from typing import Sequence

from .checks import OUTCOMES, Check, Trial, claim_points
from .declarations import Claim
from .estimates import Estimate, Gap, Value
from .measurements import Measurements
from .points import select
from .quantities import Quantity
from .run import Experiment
from .units import Unit, counted, is_count, listed, with_interval, with_unit

# What a check's number is, after the subject: for one check, and for several.
PREDICATES = {
    "ratio": ("is", "ranges from"),
    "trend": ("changes by a factor of", "changes by a factor that ranges from"),
    "growth": ("grows with an exponent of", "grows with an exponent that ranges from"),
    "crossing": ("passes 1 at", "passes 1 at values that range from")}
CRITERIA = {"trend": "a factor of ", "growth": "an exponent of ",
            "crossing": "a crossing point of "}

Number = tuple[Estimate, Check]


def _numbers(checks: Sequence[Check]) -> list[Number]:
    """In rising order, with projected ones only if nothing was measured."""
    numbers = [(check.value, check) for check in checks if isinstance(check.value, Estimate)]
    measured = [number for number in numbers if not number[0].projected]
    return sorted(measured or numbers, key=lambda number: number[0].value)


def _plain(value: Value, unit: Unit) -> str:
    if isinstance(value, Gap):
        return value.reason or "not measured"
    return with_unit(value.value, unit, is_count(value, unit))


def _extent(values: Sequence[Value], unit: Unit) -> str:
    """The least and the greatest number, without intervals."""
    numbers = sorted((each for each in values if isinstance(each, Estimate)),
                     key=lambda each: each.value)
    ends = [_plain(each, unit) for each in numbers[:1] + numbers[-1:]]
    return " to ".join(dict.fromkeys(ends)) or "(not measured)"


def _subject(claim: Claim) -> str:
    noun = {Unit.RATIO: "The ratio", Unit.SECONDS: "The time of"}.get(claim.quantity.unit)
    return claim.subject or f"{noun or 'The value of'} {claim.quantity.formula}"


def _at(check: Check, trial: Trial) -> str:
    return f" {'at' if trial.noun == 'point' else 'over'} {check.place}" if check.place else ""


def _change(check: Check, unit: Unit) -> str:
    assert check.pair
    return f"from {_plain(check.pair[0], unit)} to {_plain(check.pair[1], unit)}"


def _measured(trial: Trial, numbers: Sequence[Number]) -> str:
    claim, (value, check) = trial.claim, numbers[0]
    unit = trial.unit
    one, several = PREDICATES[claim.kind]
    ends = [with_interval(value, unit) + _at(check, trial)
            for value, check in (numbers[0], numbers[-1])]
    if len(numbers) > 1 and value == numbers[-1][0]:
        return f"{one} {with_interval(value, unit)} throughout"
    if len(numbers) > 1:
        return f"{several} {ends[0]} to {ends[1]}"
    if claim.kind == "trend":
        return (f"goes {_change(check, claim.quantity.unit)}{_at(check, trial)}, a factor of "
                + with_interval(value, unit))
    if claim.kind == "crossing" and value.value in (0, math.inf):
        return f"{'does not pass' if value.value else 'is already past'} 1{_at(check, trial)}"
    return f"{one} {ends[0]}"


def _printed(claim: Claim, published: Sequence[Trial]) -> str:
    checks = [check for trial in published for check in trial.checks]
    if not checks:
        return ""
    unit = published[0].unit
    if claim.quantity.unit is Unit.RATIO and claim.kind == "ratio":
        unit = Unit.RATIO
    if claim.kind == "trend" and len(checks) == 1:
        return f"; in the paper it goes {_change(checks[0], claim.quantity.unit)}"
    return f"; the paper's numbers give {_extent([check.value for check in checks], unit)}"


def _agreement(trial: Trial, numbers: Sequence[Number]) -> str:
    value, check = max(reversed(numbers), key=lambda number: abs(number[0].value - 1))
    assert check.pair
    ours, theirs = (_plain(side, trial.claim.quantity.unit) for side in check.pair)
    if value.value == 1 and value.is_constant:
        return f"equals the published value throughout, for example {ours}{_at(check, trial)}"
    return (f"is farthest from the published value{_at(check, trial)}, with {ours} against "
            f"{theirs}, which is {with_interval(value, Unit.RATIO)}")


def observation(trial: Trial, published: Sequence[Trial]) -> str:
    """What was measured, beside what the paper printed."""
    claim, numbers = trial.claim, _numbers(trial.checks)
    if not numbers:
        return f"{_subject(claim)} was not measured."
    subject = _subject(claim) + (", as projected," if numbers[0][0].projected else "")
    if claim.kind == "agreement":
        return f"{subject} {_agreement(trial, numbers)}."
    return f"{subject} {_measured(trial, numbers)}{_printed(claim, published)}."


def requirement(trial: Trial) -> str:
    """What the claim needs, and how many checks give it."""
    def outcome(value: Value) -> str:
        if isinstance(value, Gap):
            return f"not measured ({value.reason})"
        if value.projected:
            return "only projected"
        return "undecided on a single sample" if value.single else OUTCOMES[
            trial.bounds.verdict(value)]

    bounds = trial.bounds.describe(trial.unit)
    needs = f"The claim needs {CRITERIA.get(trial.claim.kind, '')}{bounds}"
    tally = Counter(outcome(check.value) for check in trial.checks)
    if len(trial.checks) == 1:
        only = next(iter(tally))
        return f"{needs}." if only in OUTCOMES.values() else f"{needs}, which is {only}."
    scope = "each" if trial.needed == len(trial.checks) else str(trial.needed)
    results = listed([f"{word} at {count}" if len(tally) > 1 else f"{word} everywhere"
                      for word, count in tally.most_common()])
    return f"{needs} at {scope} of {counted(len(trial.checks), trial.noun)}; that is {results}."


def suggestion(trial: Trial) -> str:
    verdict = trial.suggested
    if verdict is None:
        return ""
    is_rough = any(value.single for value, _ in _numbers(trial.checks))
    basis = ", from a single sample," if is_rough else ""
    return f"With too few cores to measure, the projection{basis} suggests that it {verdict.value}."


def excuse(experiment: Experiment, claim: Claim) -> str:
    """Why a claim has no checks."""
    data = experiment.data
    points = select(data.points, claim.where)
    if not points:
        return experiment.shortfall or "This run has none of the claim's points."
    if not claim_points(claim, data):
        values = [claim.quantity.value(data, point) for point in points]
        reasons = sorted({gap.reason for gap in values if isinstance(gap, Gap) and gap.reason})
        why = f" ({', '.join(reasons)})" if reasons else ""
        return f"{_subject(claim)} has no value at the claim's points{why}."
    if claim.along:
        return f"This run has fewer than two values of {data.label(claim.along)} to compare."
    return "Nothing was published for this run's points."


def cause(claim: Claim, data: Measurements) -> str:
    """The config's explanation, with its values at the claim's points in this run."""
    def extent(quantity: Quantity) -> str:
        values = [quantity.value(data, point) for point in claim_points(claim, data)]
        return _extent(values, Unit.NONE if quantity.unit is Unit.RATIO else quantity.unit)

    if not claim.cause:
        return ""
    values = {f"{{{name}}}": extent(quantity) for name, quantity in claim.cause.values.items()}
    return re.sub(r"\{[^{}]*\}", lambda name: values.get(name[0], name[0]), claim.cause.text)
