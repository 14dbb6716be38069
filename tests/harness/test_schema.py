"""The printed schema, applied by a library as an editor would, agrees with the harness."""

import json
import os
import subprocess
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

ROOT = Path(__file__).parents[2]
CLAIM = "name: c, text: t, quantity: steady"


def validator_of(program):
    schema = json.loads(subprocess.run([program, "schema"], check=True, capture_output=True).stdout)
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


@pytest.fixture(scope="module")
def validator():
    return validator_of(os.environ["NAP_BENCH"])


def test_every_shipped_config_is_valid():
    validator = validator_of(os.environ["RESIDUA_BENCH"])
    paths = [*(ROOT / "configs").rglob("*.yaml"), ROOT / "tests/released/config.yaml"]
    assert len(paths) > 30
    for path in paths:
        for document in filter(None, yaml.safe_load_all(path.read_text())):
            assert [error.message for error in validator.iter_errors(document)] == [], path


@pytest.mark.parametrize("is_valid, key, value", [
    (True, "sweep", "[{size: [1, {from: 2, to: 2^3, factor: 3/2}], bed: hard, repetitions: 2}]"),
    (True, "timeout", "2 min"), (True, "title", "2031"),
    (True, "claims", f"[{{{CLAIM}, kind: growth, along: size, exponent: 1, main: true}}]"),
    (True, "tables", "[{name: t, rows: [], columns: {min: steady, across: size, label: least}}]"),
    (False, "sweeep", "{}"), (False, "workload", "nip"), (False, "implementations", "[stedy]"),
    (False, "sweep", "{size: 1, colour: 2}"), (False, "sweep", "{size: 1, bed: wet}"),
    (False, "sweep", "{size: 0}"), (False, "sweep", "{size: {from: 1}}"),
    (False, "profiles", "{smoke: {sweep: {sise: 1}}}"), (False, "profiles", "{smoke: {seed: 1}}"),
    (False, "repetitions", "0"), (False, "timeout", "soon"), (False, "target_level", "sse"),
    (True, "claims", f"[{{{CLAIM}, kind: ratio, above: 1, level: avx512}}]"),
    (False, "claims", f"[{{{CLAIM}, kind: ratio, above: 1, level: sse}}]"),
    (False, "claims", f"[{{{CLAIM}, kind: ratio}}]"),
    (False, "claims", f"[{{{CLAIM}, kind: ratio, above: 1, along: size}}]"),
    (False, "claims", f"[{{{CLAIM}, kind: ratio, above: 1, share: 0}}]"),
    (False, "claims", f"[{{{CLAIM}, kind: crossing, above: 1, along: size, direction: flat}}]"),
    (False, "tables", "[{name: t, columns: {ratio: [steady]}}]"),
    (False, "tables", "[{name: t, columns: {counter: secret}}]"),
    (False, "tables", "[{name: t, columns: {time: steady, phase: snore}}]"),
    (False, "tables", "[{name: t, columns: steady, where: {sise: 1}}]")])
def test_the_schema_and_the_harness_agree(bench, validator, is_valid, key, value):
    text = Path(bench.config(**{key: value})).read_text()
    assert validator.is_valid(yaml.safe_load(text)) == is_valid
    bench.run("--dry-run", status=0 if is_valid else 2)
