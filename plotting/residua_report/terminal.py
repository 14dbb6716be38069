"""The summary that is printed after a report is written."""

from __future__ import annotations

from typing import Sequence

from .claims import Verdict
from .formats import one_line
from .overview import failures, tally
from .report import Report
from .scoreboard import OUTCOMES
from .tables import number_cell
from .units import Unit, counted

MOST_LISTED = 10


def summary(report: Report) -> str:
    lines = ["Partial run: some rows have not been measured."] if report.run.partial else []
    broken = failures(report.run)
    if broken:
        lines += [f"{counted(len(broken), 'row')} failed:", *_listed(broken)]
    for paper in dict.fromkeys(finding.experiment.paper for finding in report.findings):
        findings = [finding for finding in report.findings if finding.experiment.paper == paper]
        counts = tally([finding.verdict for finding in findings])
        parts = ", ".join(f"{verdict.value} {count}" for verdict, count in counts.items())
        lines.append(f"{one_line(paper) or 'Other claims'}: {parts}")
        lines += _listed([f"does not hold: {each.experiment.name}/{each.claim.name}"
                          for each in findings if each.verdict is Verdict.FAILS])
    if report.scores:
        counts = tally([score.verdict for score in report.scores])
        lines.append("Speed targets: " + ", ".join(
            f"{count} {OUTCOMES[verdict]}" for verdict, count in counts.items()))
        lines += _listed([
            f"{OUTCOMES[score.verdict]}: {score.workload}, {score.point}: "
            f"{number_cell(score.over_fastest, Unit.RATIO).text}, "
            f"wanted {score.target.describe(Unit.RATIO)}"
            for score in report.scores if score.verdict is not Verdict.HOLDS])
    return "\n".join([*lines, f"Report: {report.run.folder / 'report.html'}"])


def _listed(items: Sequence[str]) -> list[str]:
    rest = [f"and {len(items) - MOST_LISTED} more"] if len(items) > MOST_LISTED else []
    return [f"  {one_line(item)}" for item in (*items[:MOST_LISTED], *rest)]
