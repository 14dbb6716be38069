"""The summary that is printed after a report is written."""

from __future__ import annotations

import textwrap
from typing import Sequence

from .checks import OUTCOMES, Verdict
from .formats import one_line
from .overview import failures
from .papers import Paper, tally, tally_in_words
from .report import Report
from .scoreboard import NO_TARGET, Score, is_loss, rank
from .tables import number_cell
from .units import Unit, counted
from .weak_builds import weak_builds_notice

MOST_LISTED = 10
WIDTH = 100


def summary(report: Report) -> str:
    lines = ["Partial run: some rows have not been measured."] if report.run.partial else []
    lines += [] if report.run.is_verified else ["Imported run: its answers were not verified."]
    lines += _wrapped(weak_builds_notice(report.weak_builds), "  ", first_indent="")
    broken = failures(report.run)
    if broken:
        lines += [f"{counted(len(broken), 'row')} failed:", *_listed(broken)]
    for paper in report.papers:
        lines += _paper_lines(paper)
    lines += _score_lines(report.scores) if report.scores else []
    return "\n".join([*lines, "", f"Report: {report.run.folder / 'report.html'}"])


def _score_lines(scores: Sequence[Score]) -> list[str]:
    counts = [f"{count} {OUTCOMES[verdict]}" for verdict, count
              in tally(score.verdict for score in scores if score.verdict).items()]
    if untargeted := sum(score.target is None for score in scores):
        counts.append(f"{counted(untargeted, 'point')} with {NO_TARGET} at this level")
    lost = sum(is_loss(score.over_fastest) for score in scores)
    losses = f"; a baseline is faster at {lost} of {counted(len(scores), 'point')}" if lost else ""
    return [f"Speed targets: {', '.join(counts)}{losses}", *_listed([
        f"{score.outcome}: {score.workload}, {score.point}: "
        f"{number_cell(score.over_named, Unit.RATIO).text}, "
        f"wanted {score.target.describe(Unit.RATIO)}"
        for score in sorted(scores, key=lambda score: rank(score.over_named))
        if score.target and score.verdict is not Verdict.HOLDS])]


def _paper_lines(paper: Paper) -> list[str]:
    if not paper.claims and not paper.further:
        return []
    heading = ", ".join(filter(None, [paper.title or "Other claims", paper.about.authors]))
    lines = ["", one_line(heading), *_wrapped(f"{paper.about.summary} {paper.outcome}", "  ")]
    failed = [each for each in paper.claims if each.verdict is Verdict.FAILS]
    for each in failed[:MOST_LISTED]:
        lines += _wrapped(f"does not hold: {each.experiment.name}/{each.claim.name}. "
                          f"{each.claim.text}", "    ")
    if len(failed) > MOST_LISTED:
        lines.append(f"  and {len(failed) - MOST_LISTED} more")
    if paper.further:
        lines += _wrapped(f"Further findings, which are not the authors': "
                          f"{tally_in_words(paper.further)}.", "  ")
    return lines


def _wrapped(text: str, indent: str, first_indent: str = "  ") -> list[str]:
    return textwrap.wrap(one_line(text), WIDTH, initial_indent=first_indent,
                         subsequent_indent=indent, break_on_hyphens=False, break_long_words=False)


def _listed(items: Sequence[str]) -> list[str]:
    rest = [f"and {len(items) - MOST_LISTED} more"] if len(items) > MOST_LISTED else []
    return [f"  {one_line(item)}" for item in (*items[:MOST_LISTED], *rest)]
