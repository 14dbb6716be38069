"""report.html: one page that needs no other file."""

from __future__ import annotations

import base64
from pathlib import Path
from typing import Mapping

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from . import overview
from .canvas import Picture
from .estimates import Gap
from .report import Report


def render_page(report: Report, pictures: Mapping[str, Picture]) -> str:
    environment = Environment(loader=FileSystemLoader(Path(__file__).parent / "templates"),
                              autoescape=True, undefined=StrictUndefined, trim_blocks=True,
                              lstrip_blocks=True, keep_trailing_newline=True)
    environment.tests["gap"] = lambda value: isinstance(value, Gap)
    papers = dict.fromkeys(section.experiment.paper for section in report.sections)
    return environment.get_template("report.html").render(
        report=report, run=report.run, overview=overview,
        papers=sorted(papers, key=lambda paper: not paper),
        images={stem: base64.b64encode(picture.png).decode() for stem, picture in pictures.items()})
