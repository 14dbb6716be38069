"""A run's folder, read and checked."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from .declarations import About, Claim, FigureDeclaration, Parser, TableDeclaration, read_about
from .files import BadInput, Node, read_csv, read_json
from .levels import claims_in_force
from .measurements import Measurements
from .migration import (library_blas_kernel, library_details, library_title,
                        library_vector_instructions, target_level)
from .pairs import T_QUANTILES
from .points import group, is_numeric, line_parameters, tied_parameters, values_of, varying
from .quantities import Quantity, Time, speed_up
from .units import Unit

FORMAT_VERSION = 2
MOST_DEFAULT_PANELS = 9


@dataclass(frozen=True)
class Implementation:
    name: str
    role: str
    help: str


def fast_path(implementations: Sequence[Implementation]) -> str:
    """Its name, if it takes part. The methods that it chooses among add a suffix to that name."""
    return next((each.name for each in implementations
                 if each.role == "fast_path" and "-" not in each.name), "")


def judged_names(implementations: Sequence[Implementation]) -> list[str]:
    """Those whose speed-up is of interest: the fast path, and a user's own code."""
    candidates = [each.name for each in implementations if each.role == "candidate"]
    return list(filter(None, [fast_path(implementations), *candidates]))


@dataclass(frozen=True)
class Library:
    name: str
    title: str
    available: bool
    version: str
    vector_instructions: str
    details: str
    blas_kernel: str


@dataclass(frozen=True)
class Experiment:
    name: str
    title: str
    description: str
    paper: str
    workload: str
    source: str  # of the published numbers
    planned_rows: int
    implementations: Sequence[Implementation]
    data: Measurements
    tables: Sequence[TableDeclaration]
    figures: Sequence[FigureDeclaration]
    claims: Sequence[Claim]  # those that are judged at this run's level
    declared_claims: Sequence[Claim]  # those of all levels
    about: About
    target_level: str

    @property
    def baselines(self) -> list[str]:
        return [each.name for each in self.implementations if each.role == "baseline"]

    @property
    def shortfall(self) -> str:
        """A sentence if rows are missing, as in a run that was stopped or is one shard."""
        if len(self.data.rows) >= self.planned_rows:
            return ""
        return f"Partial: {len(self.data.rows)} of {self.planned_rows} rows were measured."


@dataclass(frozen=True)
class Run:
    folder: Path
    facts: Node  # run.json
    libraries: Sequence[Library]
    experiments: Sequence[Experiment]

    @property
    def level(self) -> str:
        return self.facts["level"].text("")

    @property
    def is_verified(self) -> bool:
        return self.facts["verified"].value is not False

    @property
    def partial(self) -> bool:
        return not self.facts["finished"].present or any(e.shortfall for e in self.experiments)


def read_run(folder: Path, only: str = "") -> Run:
    """All experiments, or `only` one. Raises BadInput if this version cannot read the folder."""
    if not (folder / "run.json").is_file():
        raise BadInput(f"{folder}: no run.json here; expected a folder from residua-bench run")
    facts = read_json(folder / "run.json")
    version = facts["format_version"]
    if version.number() > FORMAT_VERSION:
        raise version.error(f"the run has format {version.value}, and this Residua reads 1 to "
                            f"{FORMAT_VERSION}; use the Residua that made the run, or a later one")
    if version.number() not in range(1, FORMAT_VERSION + 1):
        raise version.mismatch(f"1 to {FORMAT_VERSION}")
    if not facts["experiments"].present:
        raise facts["experiments"].mismatch("a list of names")
    experiments = [_read_experiment(folder / node.file_name(), facts)
                   for node in facts["experiments"].elements() if only in ("", node.value)]
    return Run(folder, facts, read_libraries(facts), experiments)


def read_libraries(facts: Node) -> list[Library]:
    """Those of a run, or of one of its shards."""
    return [Library(node["name"].text(), library_title(node), node["available"].value is True,
                    node["version"].text(""), library_vector_instructions(node),
                    library_details(node), library_blas_kernel(node, facts))
            for node in facts["libraries"].elements()]


def _read_experiment(folder: Path, facts: Node) -> Experiment:
    node = read_json(folder / "experiment.json")
    implementations = [Implementation(each["name"].text(), each["role"].text(),
                                      each["help"].text(""))
                       for each in node["implementations"].elements()]
    data = Measurements([name.text() for name in node["parameters"].elements()])
    for key, found in (("implementations", implementations), ("parameters", data.parameters)):
        if not found:
            raise node[key].mismatch("a list that is not empty")
    if facts["finished"].present or (folder / "summary.csv").exists():
        data.read_summary(folder / "summary.csv", [each.name for each in implementations],
                          facts["cores"].number())
        # The samples of format 1 share a process, and form no rounds.
        if facts["format_version"].number() > 1 and (folder / "samples.csv").exists():
            if node["looks"].number(1) not in T_QUANTILES:
                raise node["looks"].mismatch(" or ".join(map(str, T_QUANTILES)))
            data.read_samples(folder / "samples.csv", int(node["looks"].number(1)))
    inputs, source = ["summary.csv", "samples.csv"], ""
    if node["published"].present:
        inputs.append(node["published"]["file"].file_name())
        data.published = read_csv(folder / inputs[-1])
        source = node["published"]["source"].text("")
    for table in node["tables"].elements():
        if f"{table['name'].text()}.csv" in inputs:
            raise table["name"].error(f"the table would overwrite {table['name'].text()}.csv")
    parser = Parser(data.parameters)
    data.labels = parser.labels(node["labels"])
    if node["given"].present:
        given = [name.text() for name in node["given"].elements()]
        data.defaulted = [name for name in data.parameters if name not in given]
    tables = [parser.table(each) for each in node["tables"].elements()]
    tables = tables or [_default_table(implementations)]
    figures = [parser.figure(each) for each in node["figures"].elements()]
    only_counts = all(column.unit is Unit.NONE for table in tables for column in table.columns)
    if not figures and not only_counts:
        figures = [_default_figure(implementations, data)]
    claims = [parser.claim(each) for each in node["claims"].elements()]
    return Experiment(
        folder.name, node["title"].text(folder.name), node["description"].text(""),
        node["paper"].text(""), node["workload"].text(), source,
        int(node["planned_rows"].number()), implementations, data, tables, figures,
        list(claims_in_force(claims, data, facts["level"].text(""))), claims,
        read_about(node["about"]), target_level(node))


def _default_table(implementations: Sequence[Implementation]) -> TableDeclaration:
    columns: list[Quantity] = [Time(each.name) for each in implementations]
    baselines = [each.name for each in implementations if each.role == "baseline"]
    judged = judged_names(implementations)
    columns += [speed_up(baselines, name) for name in judged if baselines]
    columns += [speed_up([other], name) for other in judged[:1] for name in judged[1:]]
    return TableDeclaration("time", "Time", columns)


def _default_figure(implementations: Sequence[Implementation],
                    data: Measurements) -> FigureDeclaration:
    """Time against the parameter with the most values, in a panel for each of the others'.

    Points that form no such lines are each shown as a category.
    """
    def merit(name: str) -> tuple[bool, int]:
        values = values_of(data.points, name)
        return all(map(is_numeric, values)), len(values)

    series = [Time(each.name) for each in implementations]
    given = [name for name in data.given(data.parameters) if any(values_of(data.points, name))]
    changing = varying(data.points, given)
    x = max(changing or given or data.parameters, key=merit)
    panels = line_parameters(data.points, [x], changing)
    lines = group(data.points, panels).values()
    if (len(lines) > MOST_DEFAULT_PANELS or tied_parameters(data.points, [x], changing)
            or panels and (min(map(len, lines)) == 1 or max(map(len, lines)) == 2)):
        return FigureDeclaration("time", "Time", series, changing, categories=True)
    return FigureDeclaration("time", "Time", series, [x], panels=panels)
