"""Makes finished runs the reference, and refreshes the generated tables of Markdown files.

The folder has the main run against the baselines at its top, a run of each other level in a folder
of that level's name, and the papers' run in `papers`. Those that no given run replaces stay.
"""

from __future__ import annotations

import argparse
import shutil
import sys
from pathlib import Path
from typing import Mapping, Sequence

from .command import exit_status
from .files import BadInput
from .levels import LEVELS
from .refresh import refreshed_texts, write_changed
from .run import Run, read_run
from .scoreboard import find_scores

MAIN, PAPERS = "", "papers"
PLACES = (MAIN, *LEVELS, PAPERS)  # in the order in which the runs supply tables
EXPERIMENT_FILES = ("experiment.json", "summary.csv", "samples.csv", "published.csv")


def read_reference(folder: Path) -> dict[str, Run]:
    """The runs that are kept, by their places."""
    return {place: read_run(folder / place) for place in PLACES
            if (folder / place / "run.json").exists()}


def _kind(run: Run) -> str:
    if any(experiment.paper for experiment in run.experiments):
        return PAPERS
    return run.facts["level"].choice(LEVELS)


def arrange(given: Sequence[Run], kept: Mapping[str, Run]) -> dict[str, Run]:
    """The runs of the new reference, by their places."""
    new: dict[str, Run] = {}
    for run in given:
        if (other := new.setdefault(_kind(run), run)) is not run:
            raise BadInput(f"{other.folder} and {run.folder} are both runs of {_kind(run)}; give "
                           "at most one run for each level, and one of the papers")
    main = kept.get(MAIN)
    if compared := [run for kind, run in new.items() if kind != PAPERS]:
        largest = max(compared, key=lambda run: (len(run.experiments), LEVELS.index(_kind(run))))
        if main is None or _kind(main) in new or not _is_addition(largest, main):
            main = largest
    runs = {place: run for place, run in kept.items() if place != MAIN} | new
    if main:
        runs.pop(_kind(main), None)
        runs[MAIN] = main
    return {place: runs[place] for place in PLACES if place in runs}


def _is_addition(run: Run, main: Run) -> bool:
    """Whether it is a part of the comparison, at a lower level or with none of the experiments of
    `main`, and so no successor of it."""
    is_lower = LEVELS.index(_kind(run)) < LEVELS.index(_kind(main))
    names = {experiment.name for experiment in main.experiments}
    is_apart = names.isdisjoint(experiment.name for experiment in run.experiments)
    return (is_lower or is_apart) and len(run.experiments) < len(main.experiments)


def _files(run: Run) -> list[Path]:
    """Those to keep, within the run's folder. The report can draw everything else again."""
    drawn = ["claims.csv", *(["scoreboard.csv", "scoreboard.png"] if find_scores(run) else [])]
    for name in drawn:
        if not (run.folder / name).is_file():
            raise BadInput(f"{run.folder}: {name} is missing; make it with `residua-bench report`")
    files = [Path(name) for name in ("run.json", *drawn)]
    for experiment in run.experiments:
        if experiment.name in PLACES:
            raise BadInput(f"{run.folder}: the reference needs the name {experiment.name!r} for a "
                           "run; rename that experiment")
        if not (run.folder / experiment.name / "samples.csv").exists():
            raise BadInput(f"{run.folder / experiment.name}: samples.csv is missing, which "
                           "`residua-bench compare` needs")
        files += [file for name in EXPERIMENT_FILES
                  if (run.folder / (file := Path(experiment.name, name))).exists()]
    return files


def keep(folders: Sequence[Path], reference: Path, pages: Sequence[Path]) -> str:
    """Nothing changes if a run is damaged or unfinished, or a page asks for an unknown table."""
    given = [read_run(folder) for folder in folders]
    runs = arrange(given, read_reference(reference))
    texts = refreshed_texts(list(runs.values()), pages)
    copies = {Path(place, file): run.folder / file
              for place, run in runs.items() for file in _files(run)}
    scratch = reference.with_name(f"{reference.name}.new")
    shutil.rmtree(scratch, ignore_errors=True)
    for file, source in copies.items():
        (scratch / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, scratch / file)
    if reference.exists():
        shutil.rmtree(reference)
    scratch.rename(reference)
    lines = [f"{reference / place}: "
             + (f"from {run.folder}" if any(run is each for each in given) else "kept")
             for place, run in runs.items()]
    return "\n".join([*lines, write_changed(texts)])


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="python3 -m residua_report.reference",
                                     description=__doc__)
    parser.add_argument("--into", type=Path, required=True, metavar="DIR", help="the reference")
    parser.add_argument("--run", type=Path, action="append", required=True, metavar="DIR",
                        help="a run's folder; several may be given, in any order")
    parser.add_argument("files", type=Path, nargs="*", metavar="FILE", help="a Markdown file")
    options = parser.parse_args(arguments)
    return exit_status(lambda: keep(options.run, options.into, options.files))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
