from pathlib import Path

import pytest


@pytest.fixture
def shards(bench):
    bench.config(implementations="[residua, phased]", sweep="{size: [1, 2], bed: [soft, hard]}",
                 published="{file: p.csv, source: s}")
    Path("p.csv").write_text("size,t\n1,2\n")
    for index in range(3):
        bench.run("--shard", f"{index}/3", out=f"s{index}")


def merge(bench, *arguments, status=0):
    return bench("merge", *arguments, "--out", "out", "--no-report", status=status).stderr


def test_merged_shards_are_the_whole_run(bench, shards):
    def keys(out):
        columns = ["size", "bed", "implementation", "status", "secret", "samples"]
        return [[row[column] for column in columns] for row in bench.summary(out)]

    for index in range(3):
        names = [row["implementation"] for row in bench.summary(f"s{index}")]
        assert names.count("residua") == names.count("phased") > 0
    bench.edit_json("s1/run.json", cpu="Another CPU")
    assert "unlike machines" in merge(bench, "s2", "s0", "s1")
    bench.run(out="whole")
    assert keys("out") == keys("whole")
    samples = bench.samples("s0") + bench.samples("s1") + bench.samples("s2")
    assert bench.samples() == sorted(samples, key=lambda row: row["point"])
    assert Path("out/nap/published.csv").read_text() == "size,t\n1,2\n"
    run = bench.json("out/run.json")
    assert run["finished"] and run["shard"] is None
    assert [shard["cpu"] == "Another CPU" for shard in run["shards"]] == [False, True, False]
    assert "not empty" in merge(bench, "s0", "s1", "s2", status=2)


def test_missing_doubled_and_foreign_shards_are_named(bench, shards):
    assert "shard 0/3 is missing; shard 2/3 is missing" in merge(bench, "s1", status=2)
    assert "shard 1/3 is doubled" in merge(bench, "s0", "s1", "s2", "s1", status=2)
    bench.run("--shard", "1/2", out="half")
    assert "3 shards against 2" in merge(bench, "s0", "half", status=2)
    bench.config(seed=2)
    bench.run("--shard", "2/3", out="other")
    assert "other was made by another config" in merge(bench, "s0", "s1", "other", status=2)
    bench.edit_json("s2/run.json", finished=None)
    assert "shard 2/3 is unfinished" in merge(bench, "s0", "s1", "s2", status=2)
    assert not Path("out").exists()


def test_a_partial_merge_can_be_completed_but_not_reduced(bench, shards):
    assert "shard 2/3 is missing" in merge(bench, "s0", "s1", "never-began", "--partial")
    assert bench.json("out/run.json")["finished"] is None
    merge(bench, "s0", "--partial", status=2)
    merge(bench, "s0", "s1", "s2")
    assert len(bench.summary()) == 8


def test_a_shard_may_be_empty_and_a_wrong_answer_fails_the_merge(bench):
    bench.config(implementations="[wrong]")
    bench.run("--shard", "0/2", out="s0", status=1)
    bench.run("--shard", "1/2", out="s1")
    assert "wrong: nap" in merge(bench, "s0", "s1", status=1)
