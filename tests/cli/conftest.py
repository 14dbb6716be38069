"""Runs the built calculator, which the environment variable RESIDUA names."""
import json
import os
import resource
import subprocess
from pathlib import Path

import pytest

BUILT = Path(__file__).parents[2] / "build/bin/residua"


class Calculator:
    """Works in one scratch folder. An argument that is a list of rows becomes a CSV file."""

    def __init__(self, folder):
        self.folder = folder
        self.program = Path(os.environ.get("RESIDUA", BUILT)).resolve()

    def command(self, *arguments):
        words = [self.program]
        names = iter(["a.csv", "b.csv"])
        for argument in arguments:
            if isinstance(argument, list):
                rows, argument = argument, next(names)
                text = "".join(",".join(map(str, row)) + "\n" for row in rows)
                (self.folder / argument).write_text(text)
            words.append(str(argument))
        return words

    def run(self, *arguments, stdin="", stdout=subprocess.PIPE, limits=None):
        def set_limits():
            for kind, most in (limits or {}).items():
                resource.setrlimit(kind, (most, most))

        return subprocess.run(self.command(*arguments), cwd=self.folder, input=stdin, stdout=stdout,
                              stderr=subprocess.PIPE, encoding="utf-8", timeout=120,
                              preexec_fn=set_limits)

    def text(self, *arguments, **options):
        done = self.run(*arguments, **options)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def json(self, *arguments):
        return json.loads(self.text(*arguments, "--json"))

    def failure(self, *arguments, status=2, **options):
        """The message of a run that must end with this status and print no answer."""
        done = self.run(*arguments, **options)
        assert done.returncode == status, done.stderr
        assert not done.stdout
        return done.stderr


@pytest.fixture
def residua(tmp_path):
    return Calculator(tmp_path)
