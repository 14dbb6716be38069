"""Tells residua-bench which rows of an experiment need more samples: a line for each."""

from __future__ import annotations

import sys
from pathlib import Path

from .claims import undecided_rows
from .command import exit_status
from .run import read_run


def describe_rows(folder: str, name: str) -> str:
    return "\n".join(f"{position} {implementation}"
                     for experiment in read_run(Path(folder), only=name).experiments
                     for position, implementation in sorted(undecided_rows(experiment)))


if __name__ == "__main__":
    sys.exit(exit_status(lambda: describe_rows(*sys.argv[1:])))
