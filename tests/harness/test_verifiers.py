"""Every workload's verifier rejects a damaged answer, from every implementation."""

import os
import re
from pathlib import Path

import pytest

CONFIGS = Path(__file__).parents[2] / "configs"
PROGRAM = os.environ["RESIDUA_BENCH"]


@pytest.mark.parametrize("where", ["first", "last"])
def test_a_damaged_answer_is_reported_as_wrong(bench, where):
    # That the same points are `ok` without damage is the smoke profile's own test.
    bench("run", CONFIGS / "papers", CONFIGS / "peers", "--profile", "smoke", "--out", "out",
          "--no-report", program=PROGRAM, env={"RESIDUA_DAMAGE": where}, status=1)
    rejecting = set()
    for record in Path("out").glob("*/experiment.json"):
        for row in bench.rows(record.with_name("summary.csv")):
            assert row["status"] in ("wrong", "unsupported", "unavailable"), (record, row)
            if row["status"] == "wrong":
                rejecting.add(bench.json(record)["workload"])
    listing = bench("list", program=PROGRAM).stdout
    assert rejecting == set(re.findall(r"^([\w-]+)", listing, re.MULTILINE))
