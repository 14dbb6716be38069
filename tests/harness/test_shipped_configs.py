"""The project's own configs, against the real residua-bench."""

import os
import re
from pathlib import Path

CONFIGS = Path(__file__).parents[2] / "configs"
PROGRAM = os.environ["RESIDUA_BENCH"]


def test_every_config_is_valid_and_has_its_own_name(bench):
    result = bench("run", CONFIGS, "--dry-run", program=PROGRAM)
    assert "In all" in result.stdout and result.stderr == ""


def test_the_gate_covers_every_fast_path(bench):
    sections = bench("list", program=PROGRAM).stdout.split("\n\n")
    fast_paths = {(section.partition(":")[0], name) for section in sections
                  for name in re.findall(r"^ +(\S+) .*\(fast path\)$", section, re.MULTILINE)}
    rows = bench("rows", CONFIGS / "regression.yaml", program=PROGRAM).stdout.splitlines()
    assert fast_paths
    assert fast_paths <= {tuple(row.split()[:2]) for row in rows}


def test_the_examples_of_the_manual_make_one_config(bench):
    page = (Path(__file__).parents[2] / "docs/configs.md").read_text()
    blocks = re.findall(r"```(yaml|csv)\n(.*?)```", page, re.DOTALL)
    keys = {}
    for text in (text for kind, text in blocks if kind == "yaml"):
        keys |= {part.split(":")[0]: part for part in re.split(r"(?m)^(?=\w)", text) if part}
    Path("all.yaml").write_text("".join(keys.values()))
    Path("table1.csv").write_text(next(text for kind, text in blocks if kind == "csv"))
    assert len(keys) > 8
    assert bench("run", "all.yaml", "--dry-run", program=PROGRAM).stderr == ""
