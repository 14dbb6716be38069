"""The tables, figures and claims that a config declares, as experiment.json records them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Sequence

from .files import Node
from .points import Where
from .quantities import (PUBLISHED_UNITS, Counter, Extreme, Memory, Parameter, Published, Quantity,
                         Rate, Ratio, Time)

QUANTITY_KINDS = ("time", "rate", "memory", "counter", "parameter", "published", "ratio", "min",
                  "max")
CLAIM_KINDS = ("ratio", "trend", "growth", "agreement")
SCALES = ("log", "linear")


@dataclass(frozen=True)
class TableDeclaration:
    name: str
    title: str
    columns: Sequence[Quantity]
    rows: Sequence[str] = ()
    where: Where = field(default_factory=dict)
    note: str = ""


@dataclass(frozen=True)
class FigureDeclaration:
    name: str
    title: str
    series: Sequence[Quantity]
    x: Sequence[str]
    categories: bool = False
    panels: Sequence[str] = ()
    where: Where = field(default_factory=dict)
    note: str = ""
    y_label: str = ""
    x_scale: str = ""
    y_scale: str = ""


@dataclass(frozen=True)
class Claim:
    name: str
    text: str
    kind: str
    quantity: Quantity
    where: Where
    above: float
    below: float
    share: float
    tolerance: float
    along: str = ""
    direction: str = ""
    exponent: float = 0
    reference: Quantity | None = None


@dataclass(frozen=True)
class Parser:
    """Reads declarations. They may name implementations that the run's profile left out."""

    parameters: Sequence[str]

    def table(self, node: Node) -> TableDeclaration:
        name = node["name"].file_name()
        return TableDeclaration(
            name, node["title"].text(name), self._quantities(node["columns"]),
            self._parameters(node["rows"]), self._where(node["where"]), node["note"].text(""))

    def figure(self, node: Node) -> FigureDeclaration:
        name = node["name"].file_name()
        x = self._parameters(node["x"])
        if not x:
            raise node["x"].mismatch("a parameter")
        return FigureDeclaration(
            name, node["title"].text(name), self._quantities(node["series"]), x,
            categories=isinstance(node["x"].value, list), panels=self._parameters(node["panels"]),
            where=self._where(node["where"]), note=node["note"].text(""),
            y_label=node["y_label"].text(""), x_scale=node["x_scale"].choice(SCALES, ""),
            y_scale=node["y_scale"].choice(SCALES, ""))

    def claim(self, node: Node) -> Claim:
        kind = node["kind"].choice(CLAIM_KINDS)
        claim = Claim(
            node["name"].text(), node["text"].text(""), kind, self.quantity(node["quantity"]),
            self._where(node["where"]), above=node["above"].number(-math.inf),
            below=node["below"].number(math.inf), share=node["share"].number(1),
            tolerance=node["tolerance"].number(0.25 if kind == "growth" else 0.1))
        if kind == "ratio":
            if not node["above"].present and not node["below"].present:
                raise node.error("a claim of kind ratio needs above or below")
            return claim
        if kind == "agreement":
            return replace(claim, reference=self.quantity(node["with"]))
        claim = replace(claim, along=node["along"].choice(self.parameters))
        if kind == "growth":
            return replace(claim, exponent=node["exponent"].number())
        return replace(claim, direction=node["direction"].choice(("rises", "falls", "flat")))

    def quantity(self, node: Node) -> Quantity:
        at = {name: value.text() for name, value in self._by_parameter(node["at"]).items()}
        return replace(self._bare_quantity(node), given_label=node["label"].text(""), at=at)

    def _bare_quantity(self, node: Node) -> Quantity:
        kinds = [kind for kind in QUANTITY_KINDS if node[kind].present]
        if len(kinds) != 1:
            raise node.mismatch("exactly one of " + ", ".join(QUANTITY_KINDS))
        kind, subject = kinds[0], node[kinds[0]]
        if kind == "time":
            return Time(subject.text(), node["phase"].text(""))
        if kind in ("rate", "memory"):
            return Rate(subject.text()) if kind == "rate" else Memory(subject.text())
        if kind == "counter":
            return Counter(node["of"].text(), subject.text())
        if kind == "parameter":
            return Parameter(subject.choice(self.parameters))
        if kind == "published":
            return Published([column.text() for column in subject.elements()],
                             node["unit"].choice(PUBLISHED_UNITS, ""), node["of"].text(""))
        operands = self._quantities(subject)
        if kind != "ratio":
            return Extreme(operands, kind == "max", self._parameters(node["across"]))
        if len(operands) != 2:
            raise subject.mismatch("two quantities")
        return Ratio(operands)

    def _quantities(self, node: Node) -> list[Quantity]:
        if not node.elements():
            raise node.mismatch("a list of quantities")
        return [self.quantity(element) for element in node.elements()]

    def _parameters(self, node: Node) -> list[str]:
        return [element.choice(self.parameters) for element in node.elements()]

    def _by_parameter(self, node: Node) -> dict[str, Node]:
        for name, member in node.members().items():
            if name not in self.parameters:
                raise member.error("not one of the parameters " + ", ".join(self.parameters))
        return node.members()

    def _where(self, node: Node) -> Where:
        return {name: [value.text() for value in values.elements()]
                for name, values in self._by_parameter(node).items()}
