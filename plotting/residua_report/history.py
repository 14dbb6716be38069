"""Writes history.html and steps.csv for `residua-bench history`."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from .command import exit_status
from .files import BadInput, write_atomically
from .formats import as_csv, one_line
from .run import Run, read_run
from .scales import Scale
from .tables import text_table
from .timelines import Machine, Step, Timeline, doubts, find_machines, revision
from .units import Unit, all_digits, counted, with_unit

TIME = Scale("time", Unit.SECONDS, log=True)
STEP_COLUMNS = ["machine", "workload", "implementation", "point", "old_revision", "new_revision",
                "old_s", "new_s", "ratio", "change", "old_run", "new_run", "note"]


@dataclass(frozen=True)
class Frame:
    """Where a timeline's runs and times lie in its picture, in pixels."""

    positions: dict[Path, int]
    limits: tuple[float, float]

    def x(self, run: Run) -> float:
        return round(60 + 330 * (self.positions[run.folder] + 0.5) / len(self.positions), 1)

    def y(self, seconds: float) -> float:
        low, high = self.limits
        start, end, at = map(TIME.position, (low, high, min(max(seconds, low), high)))
        return round(115 - 110 * (at - start) / (end - start), 1)

    @property
    def ticks(self) -> dict[float, str]:
        return {self.y(tick): TIME.tick_label(tick) for tick in TIME.ticks(self.limits)}


def frame_of(machine: Machine, line: Timeline) -> Frame:
    """With room above and below, so that noise does not fill the picture."""
    values = [time.value * factor for time in line.times for factor in (0.87, 1.15)]
    return Frame({run.folder: index for index, run in enumerate(machine.runs)}, TIME.limits(values))


def run_folders(folders: Sequence[Path]) -> list[Path]:
    """A folder that is no run stands for the runs directly in it."""
    found: dict[Path, Path] = {}
    for folder in folders:
        inner = [] if (folder / "run.json").exists() else sorted(folder.glob("*/run.json"))
        for each in [path.parent for path in inner] or [folder]:
            found.setdefault(each.resolve(), each)
    return list(found.values())


def step_row(machine: Machine, line: Timeline, step: Step) -> list[str]:
    old, new = line.runs[step.before[-1]], line.runs[step.after[0]]
    return [machine.name, line.workload, line.implementation, line.point, revision(old),
            revision(new), all_digits(step.old), all_digits(step.new),
            f"{step.new / step.old:.3f}", "slower" if step.new > step.old else "faster",
            str(old.folder), str(new.folder), doubts(line, step)]


def write_history(out: Path, threshold: float, folders: Sequence[Path]) -> str:
    from .templating import make_environment  # a lack of Jinja2 is an error to explain

    runs = [read_run(folder) for folder in run_folders(folders)]
    machines = find_machines(runs, threshold)
    if not any(machine.timelines for machine in machines):
        raise BadInput("no row of these runs has a time")
    rows = [step_row(machine, line, step)
            for machine in machines for line in machine.timelines for step in line.steps]
    page = make_environment().get_template("history.html").render(
        machines=machines, threshold=threshold, frame_of=frame_of, revision=revision, doubts=doubts,
        seconds=lambda value: with_unit(value, Unit.SECONDS), counted=counted,
        is_verified=all(run.is_verified for run in runs))
    out.mkdir(parents=True, exist_ok=True)
    write_atomically(out / "steps.csv", as_csv(text_table("steps", "Steps", STEP_COLUMNS, rows)))
    write_atomically(out / "history.html", page)
    lines = [f"{machine.name}: {counted(len(machine.runs), 'run')}, "
             f"{counted(len(machine.timelines), 'row')}" for machine in machines]
    lines += [f"{change} by a ratio of {ratio}: {workload} {name} {point}, from {old} to {new}"
              + (f" ({note})" if note else "")
              for _, workload, name, point, old, new, _, _, ratio, change, _, _, note in rows]
    return "\n".join([*map(one_line, lines), f"{counted(len(rows), 'step change')}.",
                      f"History: {out / 'history.html'}"])


if __name__ == "__main__":
    sys.exit(exit_status(lambda: write_history(Path(sys.argv[1]), float(sys.argv[2]),
                                               list(map(Path, sys.argv[3:])))))
