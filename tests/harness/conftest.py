"""Drives nap-bench, the harness with the workload of workloads/naps.cpp, in a scratch folder."""

import csv
import json
import os
import shlex
import subprocess
import time
from pathlib import Path

import pytest

PROGRAM = os.environ["NAP_BENCH"]


class Bench:
    program = PROGRAM
    google = str(Path(PROGRAM).with_name("google-naps"))

    def __init__(self):
        self.started = []

    def config(self, path="nap.yaml", **keys):
        """Writes a config with one key to a line, in this order. None leaves a key out."""
        defaults = dict(name="nap", workload="nap", implementations="[steady]",
                        sweep="{size: 1}", repetitions=2, sample_time=0)
        lines = [f"{key}: {value}\n" for key, value in (defaults | keys).items()
                 if value is not None]
        Path(path).parent.mkdir(exist_ok=True)
        Path(path).write_text("".join(lines))
        return path

    def __call__(self, *arguments, status=0, program=PROGRAM, env=None, **options):
        result = subprocess.run([program, *map(str, arguments)], capture_output=True, text=True,
                                env=os.environ | (env or {}), timeout=120, **options)
        assert result.returncode == status, result.stdout + result.stderr
        return result

    def run(self, *arguments, out="out", **options):
        return self("run", "nap.yaml", "--out", out, "--no-report", *arguments, **options)

    def start(self, samples):
        """Starts a run in a process group of its own, and waits for that many samples."""
        process = subprocess.Popen([PROGRAM, "run", "nap.yaml", "--out", "out", "--no-report"],
                                   stderr=subprocess.PIPE, text=True, start_new_session=True)
        self.started.append(process)
        self.wait_until(lambda: Path("out/nap/experiment.json").exists()
                        and len(self.samples()) >= samples)
        return process

    @staticmethod
    def wait_until(condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.005)

    @staticmethod
    def variant(name, program=PROGRAM, **environment):
        """A program that stands for another build."""
        exports = "".join(f"export {key}={shlex.quote(value)}\n"
                          for key, value in ({"NAP_FAULT": ""} | environment).items())
        Path(name).write_text(f'#!/bin/sh\n{exports}exec {shlex.quote(program)} "$@"\n')
        Path(name).chmod(0o755)
        return name

    @staticmethod
    def rows(path):
        with open(path, newline="") as file:
            return list(csv.DictReader(file))

    def samples(self, out="out"):
        return self.rows(f"{out}/nap/samples.csv")

    def summary(self, out="out"):
        return self.rows(f"{out}/nap/summary.csv")

    def by_name(self, out="out"):
        return {row["implementation"]: row for row in self.summary(out)}

    @staticmethod
    def json(path):
        return json.loads(Path(path).read_text())

    def edit_json(self, path, **changes):
        Path(path).write_text(json.dumps(self.json(path) | changes))

    @staticmethod
    def snapshot(folder="out"):
        return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.fixture
def bench(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = Bench()
    yield result
    for process in result.started:
        process.kill()
        process.wait()
        process.stderr.close()
