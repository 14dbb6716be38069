"""Refreshes the generated tables of Markdown files from runs."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path
from typing import Iterator, Mapping, Sequence

from .command import exit_status
from .files import BadInput, read_text, write_atomically
from .formats import as_markdown
from .headline import headline_table
from .losses import losses_table
from .overview import brief_verdict_table, judge_all, library_table, machine_table, verdict_table
from .papers import find_papers, papers_table
from .run import Run, read_run
from .scoreboard import Score, find_scores, scoreboard_table
from .tables import Table, build_table
from .units import counted

OPENING = re.compile(r"<!--\s*generated:\s*(.*?)\s*-->")
CLOSING = "<!-- end generated -->"
FENCE = re.compile(r"`{3,}(?=[^`]*$)|~{3,}")


def named_tables(run: Run) -> Iterator[tuple[str, Table]]:
    """Every table that a marker can ask of this run."""
    overview = {"machine": machine_table(run), "libraries": library_table(run)}
    findings = judge_all(run)
    for group in dict.fromkeys(each.experiment.name.partition("-")[0] for each in findings):
        overview[f"verdicts {group}"] = brief_verdict_table(
            [each for each in findings if each.experiment.name.partition("-")[0] == group])
    if scores := find_scores(run):
        overview |= {"scoreboard": scoreboard_table(run, scores), "losses": losses_table(run)}
        yield from ((f"{name} {run.level}", table) for name, table in overview.items())
    yield from overview.items()
    papers = [paper for paper in find_papers(run, findings) if paper.name]
    if papers:
        yield "papers", papers_table(papers)
        yield from ((f"{name} papers", overview[name]) for name in ("machine", "libraries"))
    for paper in papers:
        yield f"claims {paper.name}", verdict_table(paper.claims)
        yield f"findings {paper.name}", verdict_table(paper.further)
    for experiment in run.experiments:
        for table in experiment.tables:
            yield f"table {experiment.name}/{table.name}", build_table(experiment, table)


def refreshed(path: Path, tables: dict[str, Table]) -> str:
    """The file's text with new contents between its markers. Those in code blocks are examples."""
    output: list[str] = []
    fence, opened_at = "", 0
    for number, line in enumerate(read_text(path).split("\n"), start=1):
        opening, marks = OPENING.fullmatch(line.rstrip()), FENCE.match(line.strip())
        if opened_at:
            if opening:
                break
            if line.rstrip() != CLOSING:
                continue
            opened_at = 0
        elif fence:
            fence = "" if line.strip().startswith(fence) else fence
        elif marks:
            fence = marks.group()
        elif opening:
            name, opened_at = " ".join(opening.group(1).split()), number
            if name not in tables:
                raise BadInput(f"{path}:{number}: no run has {name!r}; they have "
                               + ", ".join(tables))
            line += "\n\n" + as_markdown(tables[name], titled=name.startswith("table "))
        output.append(line)
    if opened_at:
        raise BadInput(f"{path}:{opened_at}: this marker has no {CLOSING}")
    return "\n".join(output)


def refreshed_texts(runs: Sequence[Run], files: Sequence[Path]) -> dict[Path, str]:
    """The first run that has a table, or the scores of a level, supplies them."""
    tables: dict[str, Table] = {}
    scores: dict[str, list[Score]] = {}
    for run in runs:
        if run.partial:
            raise BadInput(f"{run.folder}: the run is partial; finish it with --resume first")
        for name, table in named_tables(run):
            tables.setdefault(name, table)
        if own := [score for score in find_scores(run) if score.level == run.level]:
            scores.setdefault(run.level, own)
    if scores:
        tables["headline"] = headline_table(scores)
    return {path: refreshed(path, tables) for path in files}


def write_changed(texts: Mapping[Path, str]) -> str:
    changed = [path for path, text in texts.items() if text != read_text(path)]
    for path in changed:
        write_atomically(path.resolve(), texts[path])
    return f"Changed {len(changed)} of {counted(len(texts), 'file')}."


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="python3 -m residua_report.refresh", description=__doc__)
    parser.add_argument("--run", type=Path, action="append", required=True, metavar="DIR",
                        help="a run's folder; of several, the first that has a table supplies it")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="a Markdown file")
    options = parser.parse_args(arguments)
    return exit_status(lambda: write_changed(
        refreshed_texts([read_run(folder) for folder in options.run], options.files)))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
