"""The project's own configs, against the real residua-bench."""

import os
import re
from pathlib import Path

CONFIGS = Path(__file__).parents[2] / "configs"
PROGRAM = os.environ["RESIDUA_BENCH"]


def test_every_config_is_valid_and_has_its_own_name(bench):
    assert "In all" in bench("run", CONFIGS, "--dry-run", program=PROGRAM).stdout


def test_the_gate_covers_every_fast_path(bench):
    sections = bench("list", program=PROGRAM).stdout.split("\n\n")
    fast_paths = {(section.partition(":")[0], name) for section in sections
                  for name in re.findall(r"^ +(\S+) .*\(fast path\)$", section, re.MULTILINE)}
    rows = bench("rows", CONFIGS / "regression.yaml", program=PROGRAM).stdout.splitlines()
    assert fast_paths
    assert fast_paths <= {tuple(row.split()[:2]) for row in rows}
