"""report.html: one page that needs no other file."""

from __future__ import annotations

import base64
from typing import Mapping

from . import overview, weak_builds
from .canvas import Picture
from .claims import Finding
from .estimates import Gap
from .report import Report
from .scoreboard import caveats
from .templating import make_environment


def render_page(report: Report, pictures: Mapping[str, Picture],
                small_pictures: Mapping[str, Picture]) -> str:
    environment = make_environment()
    environment.tests["gap"] = lambda value: isinstance(value, Gap)
    environment.filters["shown_in"] = _shown_in
    notes = caveats(report.run, report.scores) if report.scores else []
    return environment.get_template("report.html").render(
        report=report, run=report.run, overview=overview, papers=report.papers,
        weak_builds=weak_builds, caveats=notes, images=_encoded(pictures),
        small_images=_encoded(small_pictures))


def _encoded(pictures: Mapping[str, Picture]) -> dict[str, str]:
    return {stem: base64.b64encode(picture.png).decode() for stem, picture in pictures.items()}


def _shown_in(finding: Finding) -> tuple[str, str]:
    """The anchor and the title of the table or figure that has a claim's numbers."""
    experiment, claim = finding.experiment, finding.claim
    outputs = [*(("table", each.name, each.title, each.columns) for each in experiment.tables),
               *(("figure", each.name, each.title, each.series) for each in experiment.figures)]
    kind, name, title, _ = max(
        outputs, key=lambda output: (output[1] == claim.see, claim.quantity in output[3]))
    return f"{kind}-{experiment.name}/{name}", title
