"""Each row's time over the stored runs, for each machine."""

from __future__ import annotations

import statistics
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, timezone
from typing import Iterator, Sequence

from .estimates import Estimate
from .measurements import Row
from .run import Experiment, Run
from .steps import find_levels
from .units import counted


@dataclass(frozen=True)
class Step:
    before: range  # positions in the timeline
    after: range
    old: float
    new: float


@dataclass
class Timeline:
    workload: str
    implementation: str
    point: str = ""
    runs: list[Run] = field(default_factory=list)  # those in which the row has a time
    times: list[Estimate] = field(default_factory=list)
    levels: list[range] = field(default_factory=list)

    def level(self, positions: range) -> float:
        return statistics.median(self.times[index].value for index in positions)

    @property
    def steps(self) -> list[Step]:
        return [Step(before, after, self.level(before), self.level(after))
                for before, after in zip(self.levels, self.levels[1:])]


@dataclass(frozen=True)
class Machine:
    name: str
    runs: Sequence[Run]
    timelines: Sequence[Timeline]


def revision(run: Run) -> str:
    """The name of its folder stands in for an unknown one."""
    changes = " with changes" if run.facts["dirty"].value is True else ""
    commit = run.facts["revision"].text("unknown")
    return run.folder.resolve().name if commit == "unknown" else commit[:12] + changes


def _date(run: Run, key: str) -> datetime:
    node = run.facts[key] if run.facts[key].text("") else run.facts["started"]
    try:
        date = datetime.fromisoformat(node.text().replace("Z", "+00:00"))
    except ValueError as error:
        raise node.mismatch("a date such as 2031-04-05T17:30:00Z") from error
    return date if date.tzinfo else date.replace(tzinfo=timezone.utc)


def _model(run: Run) -> str:
    """A merged run may come from several models, and then matches only the same mixture."""
    return " and ".join(sorted({
        ", ".join(filter(None, [each["cpu"].text("unknown CPU"), each["level"].text(""),
                                counted(int(each["cores"].number()), "core")]))
        for each in run.facts["shards"].elements() or [run.facts]}))


def _rows(run: Run) -> Iterator[tuple[Experiment, Row]]:
    return ((each, row) for each in run.experiments for row in each.data.rows.values())


def _timelines(runs: Sequence[Run], threshold: float) -> list[Timeline]:
    # A parameter that a workload has gained since does not part its rows while it has its default.
    common: dict[tuple[str, str], set[str]] = {}
    for experiment, row in (each for run in runs for each in _rows(run)):
        common.setdefault((experiment.workload, row.implementation),
                          set(row.point)).intersection_update(row.point)
    lines: dict[object, Timeline] = {}
    for run in runs:
        for experiment, row in _rows(run):
            time, owner = row.time(), (experiment.workload, row.implementation)
            if not isinstance(time, Estimate) or time.projected or time.value <= 0:
                continue
            given = experiment.data.given(row.point)
            values = {name: value for name, value in row.point.items()
                      if value and (name in common[owner] or name in given)}
            line = lines.setdefault((owner, frozenset(values.items())), Timeline(*owner))
            if not line.runs or line.runs[-1] is not run:
                line.point = " ".join(f"{name}={value}" for name, value in values.items())
                line.runs.append(run)
                line.times.append(time)
    for line in lines.values():
        line.levels = find_levels(line.times, threshold)
    return list(lines.values())


def find_machines(runs: Sequence[Run], threshold: float) -> list[Machine]:
    """A CI service names its host anew for each run, so hosts with one run are pooled by model."""
    hosts = Counter((_model(run), run.facts["host"].text("")) for run in runs)
    groups: dict[str, list[Run]] = {}
    for run in sorted(runs, key=lambda run: (_date(run, "committed"), _date(run, "started"))):
        model, host = _model(run), run.facts["host"].text("")
        name = f"{host} ({model})" if host and hosts[model, host] > 1 else model
        groups.setdefault(name, []).append(run)
    return [Machine(name, members, _timelines(members, threshold))
            for name, members in groups.items()]


def doubts(line: Timeline, step: Step) -> str:
    """Why a step may not be a change of the code."""
    old, new = line.runs[step.before[-1]], line.runs[step.after[0]]
    notes = [f"the {key.replace('_', ' ')} changed too"
             for key in ("host", "compiler", "flags", "blas_kernel", "os")
             if old.facts[key].value != new.facts[key].value]
    builds = [{each.name: (each.version, each.details) for each in run.libraries}
              for run in (old, new)]
    notes += [f"the library {name} changed too" for name, build in builds[0].items()
              if builds[1].get(name, build) != build]
    if revision(old) == revision(new) and not new.facts["dirty"].value:
        notes.append("both runs have one revision")
    notes += [f"only one run {side}" for side, level in (("before", step.before),
                                                         ("after", step.after)) if len(level) == 1]
    return "; ".join(notes)
