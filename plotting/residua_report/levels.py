"""Instruction-set levels, and the claims that are made for only one of them."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Sequence

from .declarations import Claim
from .measurements import Measurements
from .points import Point, select

LEVELS = ("portable", "avx2", "avx512")


def level_of(point: Point, run_level: str) -> str:
    return point.get("isa") or run_level


def claims_in_force(claims: Sequence[Claim], data: Measurements, run_level: str) -> Iterator[Claim]:
    """Leaves out the claims of other levels, and narrows a claim with a level to its points."""
    # The rows of a level that the CPU lacks are all unsupported.
    ran = [row.point for row in data.rows.values()
           if row.status != "unsupported" or level_of(row.point, run_level) == run_level]
    for claim in claims:
        if not claim.level:
            yield claim
            continue
        # A claim whose points the profile lacks stays, so that it is listed as not measurable.
        points = select(ran, claim.where) if select(data.points, claim.where) else ran or [{}]
        isas = [point.get("isa", "") for point in points
                if level_of(point, run_level) == claim.level]
        if isas:
            narrowed = {"isa": list(dict.fromkeys(isas))} if "isa" in data.parameters else {}
            yield replace(claim, where={**claim.where, **narrowed})
