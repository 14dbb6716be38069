"""Checks a declaration against config_schema.json, from which the harness takes its rules too."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from .files import Node

DEFINITIONS = json.loads(Path(__file__).with_name("config_schema.json").read_bytes())["definitions"]


def _variant(node: Node, shape: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    """A variant is told by its first required key, or by that key's constant value."""
    variants = {}
    for variant in filter(lambda each: "required" in each, shape["oneOf"]):
        key = variant["required"][0]
        variants[variant["properties"][key].get("const", key)] = variant
    names = [name for name in variants if node[name].present] if key in variants else [
        node[key].choice(variants)]
    if len(names) != 1:
        raise node.mismatch("exactly one of " + ", ".join(variants))
    return names[0], variants[names[0]]


def shaped(node: Node, definition: str) -> tuple[str, Node]:
    """The name of the node's variant, if its shape has any, and the node with its defaults."""
    shape = DEFINITIONS[definition]
    name, variant = _variant(node, shape) if "oneOf" in shape else ("", {})
    for key in variant.get("required", []):
        if not node[key].present:
            raise node[key].mismatch("a value")
    either = [each["required"][0] for each in variant.get("anyOf", [])]
    if either and not any(node[key].present for key in either):
        raise node.error(f"a {definition} of kind {name} needs {' or '.join(either)}")
    values = {key: member.value for key, member in node.members().items()}
    for key, rule in (shape["properties"] | variant.get("properties", {})).items():
        if "enum" in rule:
            node[key].choice([each for each in rule["enum"] if isinstance(each, str)], "")
        values.setdefault(key, rule.get("default"))
    return name, replace(node, value=values)
