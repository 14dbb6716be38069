"""Writes claims.csv, the tables, the figures and report.html into a run's folder."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from .command import exit_status
from .files import write_atomically
from .run import read_run


def write_report(folder: Path) -> str:
    run = read_run(folder)
    # These need matplotlib and Jinja2, whose absence is an error to explain like any other.
    from .page import render_page
    from .report import build_report, draw_figures, write_files
    from .terminal import summary

    report = build_report(run)
    pictures, small_pictures = draw_figures(report)
    page = render_page(report, pictures, small_pictures)
    write_files(report, pictures)
    write_atomically(folder / "report.html", page)
    return summary(report)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="python3 -m residua_report", description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR", help="a folder from residua-bench run")
    folder = parser.parse_args(arguments).folder
    return exit_status(lambda: write_report(folder))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
