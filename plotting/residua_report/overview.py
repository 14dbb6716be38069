"""What there is to say about a run as a whole: verdicts, failures, machine and libraries."""

from __future__ import annotations

from typing import Sequence

from .claims import Finding, judge
from .files import Node
from .measurements import Row
from .points import describe
from .run import Experiment, Run
from .tables import Table, text_table
from .units import Unit, with_unit

FAILURES = ("wrong", "crashed")
MACHINE_FACTS = {
    "shard": "shard", "cpu": "CPU", "cores": "cores", "memory_bytes": "memory", "os": "system",
    "level": "instruction-set level", "blas_kernel": "BLAS kernel", "compiler": "compiler",
    "flags": "flags", "residua_version": "Residua", "revision": "revision", "profile": "profile",
    "started": "started", "finished": "finished"}


def judge_all(run: Run) -> list[Finding]:
    return [judge(experiment, claim)
            for experiment in run.experiments for claim in experiment.claims]


def claims_table(findings: Sequence[Finding]) -> Table:
    """The contents of claims.csv."""
    rows = [[each.experiment.paper, each.experiment.name, each.claim.name, each.claim.kind,
             each.verdict.value, each.claim.text, each.evidence, each.claim.origin,
             each.claim.source, each.on_published.value if each.on_published else "", each.cause]
            for each in findings]
    return text_table("claims", "Claims",
                      ["paper", "experiment", "claim", "kind", "verdict", "text", "evidence",
                       "origin", "source", "on_published", "cause"], rows)


def verdict_table(findings: Sequence[Finding]) -> Table:
    rows = [[(each.claim.text or each.claim.name)
             + (f" ({each.claim.source})" if each.claim.source else ""),
             each.verdict.value, f"{each.evidence} {each.cause}"] for each in findings]
    return text_table("verdicts", "Verdicts", ["claim", "verdict", "evidence"], rows)


def brief_verdict_table(findings: Sequence[Finding]) -> Table:
    """For claims that several experiments make alike, and that their names tell apart."""
    rows = [[f"{each.experiment.name}/{each.claim.name}", each.verdict.value, each.observation]
            for each in findings]
    return text_table("verdicts", "Verdicts", ["claim", "verdict", "evidence"], rows)


def failures(run: Run) -> list[str]:
    """A line for each wrong answer and each crash."""
    return [f"{experiment.name}: {row.implementation} at {describe(row.point)}: "
            f"{row.status}" for experiment in run.experiments
            for row in experiment.data.rows.values() if row.status in FAILURES]


def unmeasured_table(experiment: Experiment) -> Table:
    """The rows without a time, with those that have the same reason counted together."""
    alike: dict[tuple[str, str, str], list[Row]] = {}
    for row in experiment.data.rows.values():
        if row.status != "ok":
            alike.setdefault((row.implementation, row.status, row.note), []).append(row)
    rows = [[name, status, describe(first.point)
             + (f", and {len(rest)} more" if rest else ""), note]
            for (name, status, note), (first, *rest) in alike.items()]
    return text_table("unmeasured", "Rows without a time",
                      ["implementation", "status", "points", "note"], rows)


def _fact(machine: Node, key: str) -> str:
    node = machine[key]
    if not node.present:
        return ""
    if key == "memory_bytes":
        return with_unit(node.number(), Unit.BYTES) if node.value else ""
    if key == "shard":
        return f"{node['index'].value}/{node['count'].value}"
    changed = key == "revision" and machine["dirty"].value is True
    return str(node.value) + (", with uncommitted changes" if changed else "")


def machine_table(run: Run) -> Table:
    rows = [[label, _fact(run.facts, key)] for key, label in MACHINE_FACTS.items()]
    return text_table("machine", "Machine", ["item", "value"], [row for row in rows if row[1]])


def shard_table(run: Run) -> Table:
    """The machines on which the parts of a merged run were measured."""
    shards = run.facts["shards"].elements()
    keys = [key for key in ("shard", "cpu", "cores", "memory_bytes", "os", "level", "blas_kernel")
            if any(shard[key].present for shard in shards)]
    return text_table("shards", "Machines of the shards", [MACHINE_FACTS[key] for key in keys],
                      [[_fact(shard, key) for key in keys] for shard in shards])


def library_table(run: Run) -> Table:
    rows = [[each.name, each.version if each.available else "unavailable",
             each.vector_instructions, each.details] for each in run.libraries]
    return text_table("libraries", "Library builds",
                      ["library", "version", "vector instructions", "build"], rows)
