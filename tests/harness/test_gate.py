import re
from pathlib import Path

import pytest


def gate(bench, *arguments, status, base="", fault="", env=None, **keys):
    """The verdicts when the base has the fault `base`, and this build has `fault`."""
    bench.config(**dict(implementations="[residua]", repetitions=6, threshold=1) | keys)
    bench("gate", "nap.yaml", "--base", bench.variant("base", NAP_FAULT=base, NAP_FAULT_ONCE=""),
          *arguments, "--markdown", "summary.md", status=status,
          env={"NAP_FAULT": fault} | (env or {}))
    return verdicts()


def verdicts():
    return re.findall(r"^\| ([\w ]+) \| nap ", Path("summary.md").read_text(), re.MULTILINE)


def test_only_the_slower_point_fails_the_gate(bench):
    found = gate(bench, status=1, fault="slow", implementations="[residua, steady]")
    assert found[0] == "SLOWER" and found[1] in ("same", "inconclusive")
    assert "at first" in Path("summary.md").read_text()


def test_a_faster_build_passes(bench):
    assert gate(bench, status=0, base="slow", threshold=0.1) == ["faster"]


@pytest.mark.parametrize("fault", ["slow", "hang"])
def test_what_a_second_measurement_does_not_confirm_passes(bench, fault):
    assert gate(bench, status=0, fault=fault, timeout=1, repetitions=20,
                env={"NAP_FAULT_ONCE": "marker"}) == ["unconfirmed"]


@pytest.mark.parametrize("fault", ["wrong", "hang"])
def test_a_broken_point_fails(bench, fault):
    assert gate(bench, status=1, fault=fault, timeout=0.3) == ["FAILED"]


def test_new_and_gone_points_are_listed(bench):
    bench.config("old.yaml", implementations="[residua]", sweep="{size: [1, 2]}")
    found = gate(bench, "--base-config", "old.yaml", status=2, base="older", fault="unsupported",
                 implementations="[residua, steady]")
    assert found == ["gone", "gone", "new"]
    assert "Nothing was compared" in Path("summary.md").read_text()


def test_a_strict_gate_fails_on_a_point_that_is_gone(bench):
    keys = dict(fault="unsupported", implementations="[residua, steady]")
    assert gate(bench, status=0, **keys)[0] == "gone"
    assert gate(bench, "--strict", status=1, **keys)[0] == "gone"


def test_a_broken_base_is_not_passed_in_silence(bench):
    assert gate(bench, status=0, base="wrong",
                implementations="[residua, steady]")[0] == "not compared"
    bench.config(implementations="[residua]")
    assert "no point could be compared" in bench("gate", "nap.yaml", "--base", "base",
                                                 status=2).stderr
    assert "cannot start" in bench("gate", "nap.yaml", "--base", "absent", status=2).stderr


def test_users_text_stays_text_in_markdown(bench):
    Path("a|<b>*").write_text("once")
    gate(bench, status=0, base="slow", sweep="{size: 1, file: 'a|<b>*'}")
    assert r"file=a\|\<b\>\*" in Path("summary.md").read_text()


def test_more_memory_fails_with_its_threshold(bench):
    assert gate(bench, "--memory-threshold", 0.1, status=1, fault="hungry",
                sweep="{size: 5}") == ["MORE MEMORY"]
    assert gate(bench, status=0, fault="hungry", sweep="{size: 5}") != ["MORE MEMORY"]
    assert "peak memory grew" in Path("summary.md").read_text()


def test_a_filter_and_another_build_to_judge(bench):
    slow = bench.variant("slow", NAP_FAULT="slow")
    assert gate(bench, "--new", slow, "--filter", "residua.*=2$", status=1,
                implementations="[residua, steady]", sweep="{size: [1, 2]}") == ["SLOWER"]
    assert "no regular expression" in bench("gate", "nap.yaml", "--base", slow, "--filter", "(",
                                            status=2).stderr
