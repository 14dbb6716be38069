"""Reading a run's files with messages that say where they are wrong, and writing atomically."""

from __future__ import annotations

import csv
import io
import json
import math
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Collection, Sequence

# Anything larger is damage, and could overflow in a ratio or on an axis.
LARGEST_NUMBER = 1e100


class BadInput(Exception):
    """A file is missing, damaged or of a format that this version cannot read."""


def read_text(path: Path, whole_lines: bool = False) -> str:
    """With `whole_lines`, without a last line that a killed run left unfinished."""
    try:
        content = path.read_bytes()
        return (content[:content.rfind(b"\n") + 1] if whole_lines else content).decode("utf-8-sig")
    except OSError as error:
        raise BadInput(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise BadInput(f"{path}: byte {error.start} is not UTF-8") from error


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replaces the file as a whole or not at all."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        scratch.write_bytes(
            content.encode(errors="replace") if isinstance(content, str) else content)
        scratch.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        scratch.unlink(missing_ok=True)


@dataclass(frozen=True)
class Record:
    """A row of a CSV file."""

    place: str
    cells: dict[str, str]

    def number(self, column: str) -> float | None:
        """The number in a column, or None if the cell is empty or the column absent."""
        text = self.cells.get(column, "")
        if not text:
            return None
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not abs(value) < LARGEST_NUMBER:
            raise BadInput(f"{self.place}: {column} is {text!r}, expected a number")
        return value


def read_csv(path: Path, required: Sequence[str] = (), whole_lines: bool = False) -> list[Record]:
    reader = csv.reader(io.StringIO(read_text(path, whole_lines), newline=""), strict=True)
    records = []
    try:
        header = [name.strip() for name in next(reader, [])]
        for name in required:
            if name not in header:
                raise BadInput(f"{path}: the column {name!r} is missing")
        for cells in filter(None, reader):
            place = f"{path}:{reader.line_num}"
            if len(cells) != len(header):
                raise BadInput(f"{place}: found {len(cells)} cells, expected {len(header)}")
            records.append(Record(place, dict(zip(header, map(str.strip, cells)))))
    except csv.Error as error:
        raise BadInput(f"{path}:{reader.line_num}: {error}") from error
    return records


@dataclass(frozen=True)
class Node:
    """A JSON value that knows its place. An absent key reads as null."""

    value: object
    file: Path
    path: str = ""

    def error(self, message: str) -> BadInput:
        return BadInput(f"{self.file}: {self.path or 'the top level'}: {message}")

    def mismatch(self, expected: str) -> BadInput:
        found = json.dumps(self.value)[:60] if self.present else "nothing"
        return self.error(f"found {found}, expected {expected}")

    @property
    def present(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> Node:
        if not isinstance(self.value, dict):
            raise self.mismatch("an object")
        return Node(self.value.get(key), self.file, f"{self.path}.{key}".lstrip("."))

    def members(self) -> dict[str, Node]:
        if not self.present:
            return {}
        if not isinstance(self.value, dict):
            raise self.mismatch("an object")
        return {key: self[key] for key in self.value}

    def elements(self) -> list[Node]:
        """The elements of a list; a single value counts as a list of one, and null as empty."""
        if not isinstance(self.value, list):
            return [self] if self.present else []
        return [Node(value, self.file, f"{self.path}[{index}]")
                for index, value in enumerate(self.value)]

    def text(self, default: str | None = None) -> str:
        if default is not None and self.value in (None, ""):
            return default
        if not isinstance(self.value, str):
            raise self.mismatch("text")
        return self.value

    def number(self, default: float | None = None) -> float:
        if default is not None and not self.present:
            return default
        if not isinstance(self.value, (int, float)) or not abs(self.value) < LARGEST_NUMBER:
            raise self.mismatch("a number")
        return float(self.value)

    def choice(self, choices: Collection[str], default: str | None = None) -> str:
        text = self.text(default)
        if text != default and text not in choices:
            raise self.mismatch("one of " + ", ".join(choices))
        return text

    def file_name(self) -> str:
        """Text that names a file and cannot lead out of its folder."""
        if not re.fullmatch(r"[^/\\\0]+", self.text()) or self.text() in (".", ".."):
            raise self.mismatch("a file name without a folder")
        return self.text()


def read_json(path: Path) -> Node:
    try:
        return Node(json.loads(read_text(path)), path)
    except (ValueError, RecursionError) as error:
        raise BadInput(f"{path}: not valid JSON: {error}") from error
