"""`report DIR --config`, and runs of format 1."""

import os
import shutil
from pathlib import Path

import pytest

FORMAT_1 = Path(__file__).parent / "format1"
EDITS = dict(title="New title", figures="[{name: added, x: size, series: [steady]}]",
             claims="[{name: c, text: t, kind: ratio, quantity: steady, below: 1e90}]")


def test_edited_outputs_are_drawn_from_the_same_samples(bench):
    bench.config()
    bench.run()
    samples = bench.samples()
    bench.config(**EDITS, repetitions=5)
    bench.config("other.yaml", name="other")
    warnings = bench("report", "out", "--config", "nap.yaml", "other.yaml").stderr
    assert "another 'repetitions'" in warnings and "did not measure other" in warnings
    assert bench.samples() == samples and Path("out/nap/added.png").exists()
    assert bench.json("out/nap/experiment.json")["repetitions"] == 2
    bench("report", "out")
    assert "New title" in Path("out/report.html").read_text()
    assert bench.rows("out/claims.csv")[0]["verdict"] == "holds"


@pytest.mark.parametrize("keys, words", [
    (dict(sweep="{size: 2}"), "another sweep"), (dict(seed=2), "another seed"),
    (dict(implementations="[steady, residua]"), "or implementations"),
    (dict(name="other"), "no experiment named other"), (dict(tables="[{}]"), "nap.yaml:")])
def test_what_needs_measuring_again_is_refused(bench, keys, words):
    bench.config()
    bench.run()
    before = bench.snapshot()
    bench.config(**EDITS | keys)
    assert words in bench("report", "out", "--config", "nap.yaml", status=2).stderr
    assert bench.snapshot() == before


def test_shards_of_format_1_merge_compare_and_redraw(bench):
    def real(*arguments):
        return bench(*arguments, program=os.environ["RESIDUA_BENCH"])

    shutil.copytree(FORMAT_1, "old")
    real("merge", "old/0", "old/1", "--out", "out")
    assert bench.json("out/run.json")["format_version"] == 1
    assert bench.rows("out/old/summary.csv") == [
        row for shard in "01" for row in bench.rows(f"old/{shard}/old/summary.csv")]
    assert [row["verdict"] for row in bench.rows("out/claims.csv")] == ["holds"]
    assert "Unpaired samples" in Path("out/report.html").read_text()
    assert "4 same" in real("compare", "out", "out").stdout

    config = Path("old/config.yaml")
    config.write_text(config.read_text() + "title: New title\n")
    real("report", "out", "--config", config)
    assert "New title" in Path("out/report.html").read_text()
    real("run", config, "--dry-run")
