"""The tables, figures and claims that a config declares, as experiment.json records them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from typing import Mapping, Sequence

from .files import Node
from .points import Where
from .quantities import Counter, Extreme, Memory, Parameter, Published, Quantity, Rate, Ratio, Time
from .shapes import shaped


@dataclass(frozen=True)
class TableDeclaration:
    name: str
    title: str
    columns: Sequence[Quantity]
    rows: Sequence[str] = ()
    where: Where = field(default_factory=dict)
    note: str = ""
    unit: str = ""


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
    x_label: str = ""
    y_label: str = ""
    x_scale: str = ""
    y_scale: str = ""


@dataclass(frozen=True)
class About:
    """What a reader is told of a paper."""

    title: str = ""
    authors: str = ""
    citation: str = ""
    summary: str = ""
    figure: str = ""


@dataclass(frozen=True)
class Cause:
    """Why a claim does not hold: a text in which {NAME} stands for one of the values."""

    text: str
    values: Mapping[str, Quantity]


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
    origin: str = ""
    source: str = ""
    subject: str = ""
    see: str = ""
    main: bool = False  # the finding that the paper's summary states
    on_published: Sequence[Quantity] = ()
    cause: Cause | None = None
    level: str = ""  # the only one at which it is judged


@dataclass(frozen=True)
class Parser:
    """Reads declarations. They may name implementations that the run's profile left out."""

    parameters: Sequence[str]

    def table(self, node: Node) -> TableDeclaration:
        _, node = shaped(node, "table")
        name = node["name"].file_name()
        return TableDeclaration(
            name, node["title"].text(name), self._quantities(node["columns"]),
            self._parameters(node["rows"]), self._where(node["where"]), node["note"].text(""),
            node["unit"].text("").replace("us", "µs"))

    def figure(self, node: Node) -> FigureDeclaration:
        _, node = shaped(node, "figure")
        name = node["name"].file_name()
        x = self._parameters(node["x"])
        if not x:
            raise node["x"].mismatch("a parameter")
        return FigureDeclaration(
            name, node["title"].text(name), self._quantities(node["series"]), x,
            categories=isinstance(node["x"].value, list), panels=self._parameters(node["panels"]),
            where=self._where(node["where"]), note=node["note"].text(""),
            x_label=node["x_label"].text(""), y_label=node["y_label"].text(""),
            x_scale=node["x_scale"].text(""), y_scale=node["y_scale"].text(""))

    def claim(self, node: Node) -> Claim:
        kind, node = shaped(node, "claim")
        reference = self.quantity(node["with"]) if node["with"].present else None
        on_published = [self.quantity(each) for each in node["on_published"].elements()]
        if reference and reference.is_published and not on_published:
            on_published = [reference]
        return Claim(
            node["name"].text(), node["text"].text(""), kind, self.quantity(node["quantity"]),
            self._where(node["where"]), above=node["above"].number(-math.inf),
            below=node["below"].number(math.inf), share=node["share"].number(1),
            tolerance=node["tolerance"].number(0), along=node["along"].choice(self.parameters, ""),
            direction=node["direction"].text(""), exponent=node["exponent"].number(0),
            reference=reference, origin=node["origin"].text(""), source=node["source"].text(""),
            subject=node["subject"].text(""), see=node["see"].text(""),
            main=node["main"].value == "true", on_published=on_published,
            cause=self._cause(node["cause"]) if node["cause"].present else None,
            level=node["level"].text(""))

    def labels(self, node: Node) -> dict[str, str]:
        return {name: label.text() for name, label in self._by_parameter(node).items()}

    def _cause(self, node: Node) -> Cause:
        return Cause(node["text"].text(), {name: self.quantity(value)
                                           for name, value in node["values"].members().items()})

    def quantity(self, node: Node) -> Quantity:
        at = {name: value.text() for name, value in self._by_parameter(node["at"]).items()}
        return replace(self._bare_quantity(node), given_label=node["label"].text(""), at=at)

    def _bare_quantity(self, node: Node) -> Quantity:
        kind, node = shaped(node, "quantity")
        subject = node[kind]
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
                             node["unit"].text(""), node["of"].text(""))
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


def read_about(node: Node) -> About:
    return About(*(node[key.name].text("") for key in fields(About))) if node.present else About()
