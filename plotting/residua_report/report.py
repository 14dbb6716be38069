"""Everything that is made from a run, and the files that it is written to."""

from __future__ import annotations

import os
import signal
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Mapping, Sequence

from .canvas import Picture, use_house_style
from .charts import Chart, build_charts
from .claims import Finding
from .drawing import draw_chart
from .files import write_atomically
from .formats import as_csv, as_latex, as_markdown
from .overview import claims_table, judge_all
from .palette import Style, assign_styles
from .papers import Paper, find_papers
from .run import Experiment, Run, fast_path
from .scoreboard import Score, find_scores, scoreboard_table
from .scoreboard_drawing import draw_scoreboard
from .tables import Table, build_table
from .weak_builds import WeakBuild, find_weak_builds

MOST_WORKERS = 8
SMALL_WIDTH = 3.7  # of a figure on the first screen, in inches


@dataclass(frozen=True)
class Section:
    experiment: Experiment
    tables: Sequence[Table]
    charts: Sequence[Chart]


@dataclass(frozen=True)
class Report:
    run: Run
    weak_builds: Sequence[WeakBuild]
    findings: Sequence[Finding]
    papers: Sequence[Paper]
    scores: Sequence[Score]
    scoreboard: Table | None
    sections: Sequence[Section]
    styles: Mapping[str, Style]

    @property
    def charts(self) -> dict[str, Chart]:
        """By their paths in the run's folder, without the extension."""
        return {f"{section.experiment.name}/{chart.name}": chart
                for section in self.sections for chart in section.charts}


def build_report(run: Run) -> Report:
    scores = find_scores(run)
    styles = assign_styles([*([each.name for each in experiment.implementations]
                              for experiment in run.experiments),
                            [score.baseline for score in scores]],
                           filter(None, (fast_path(e.implementations) for e in run.experiments)),
                           (library.name for library in run.libraries))
    sections = [
        Section(experiment, [build_table(experiment, table) for table in experiment.tables],
                [chart for figure in experiment.figures
                 for chart in build_charts(experiment, figure, styles)])
        for experiment in run.experiments]
    findings = judge_all(run)
    return Report(run, find_weak_builds(run), findings, find_papers(run, findings), scores,
                  scoreboard_table(run, scores) if scores else None, sections, styles)


def draw_figures(report: Report) -> tuple[dict[str, Picture], dict[str, Picture]]:
    """Every figure, and a small version of each paper's first, by their paths."""
    charts = report.charts
    jobs: dict[str, Callable[[], Picture]] = {
        stem: partial(draw_chart, chart) for stem, chart in charts.items()}
    if report.scoreboard:
        jobs["scoreboard"] = partial(draw_scoreboard, report.scores, report.styles)
    small = {paper.figure: partial(draw_chart, charts[paper.figure], SMALL_WIDTH)
             for paper in report.papers if paper.figure in charts}
    workers = max(1, min(len(jobs), os.cpu_count() or 1, MOST_WORKERS))
    with ProcessPoolExecutor(workers, initializer=_start_worker) as pool:
        pictures = list(pool.map(_call, [*jobs.values(), *small.values()]))
    return dict(zip(jobs, pictures)), dict(zip(small, pictures[len(jobs):]))


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles it, and cancels the rest
    use_house_style()


def _call(job: Callable[[], Picture]) -> Picture:
    return job()


def write_files(report: Report, pictures: Mapping[str, Picture]) -> None:
    folder = report.run.folder
    write_atomically(folder / "claims.csv", as_csv(claims_table(report.findings)))
    if report.scoreboard:
        _write_table(folder, report.scoreboard)
    for section in report.sections:
        for table in section.tables:
            _write_table(folder / section.experiment.name, table)
    for stem, picture in pictures.items():
        write_atomically(folder / f"{stem}.png", picture.png)
        write_atomically(folder / f"{stem}.pdf", picture.pdf)


def _write_table(folder: Path, table: Table) -> None:
    write_atomically(folder / f"{table.name}.csv", as_csv(table))
    write_atomically(folder / f"{table.name}.md", as_markdown(table))
    write_atomically(folder / f"{table.name}.tex", as_latex(table))
