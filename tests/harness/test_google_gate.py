import os
import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest

CHANGEABLE = "changeable/manual_time"


def gate(bench, *arguments, status, base="", fault="", only="changeable", **options):
    """The verdict on each benchmark, and all that was printed."""
    bench.variant("new", bench.google, NAP_FAULT=fault)
    result = bench("gate", "--google-benchmark", "new",
                   "--base", bench.variant("old", bench.google, NAP_FAULT=base), "--filter", only,
                   *arguments, status=status, errors="replace", **options)
    rows = [re.split(" {2,}", line) for line in result.stdout.splitlines()]
    return {row[1]: row[0] for row in rows[1:] if len(row) > 2 and row[1] != "point"}, result


def test_each_benchmark_gets_its_own_verdict(bench):
    os.mkdir("scratch")
    verdicts, result = gate(bench, status=1, base="older", fault="slow", only=".",
                            env={"BENCHMARK_FORMAT": "csv", "TMPDIR": "scratch"})
    assert verdicts == {
        CHANGEABLE: "SLOWER", "counting/size:1/-5/manual_time": "same",
        "counting/size:2/3/manual_time": "same",
        r"odd<a[1], b{2}*>(x|$^.+?\)/manual_time/threads:1": "same",
        "twice/repeats:2/manual_time": "same", "twice/repeats:2/manual_time #2": "SLOWER",
        "after/manual_time": "new", "before/manual_time": "gone"}
    assert f"geometric mean of new / old is {4 ** (1 / 6):.3f}, over 6 points" in result.stdout
    assert "not verified" in result.stderr
    assert os.listdir("scratch") == []


def test_time_spent_waiting_counts(bench):
    _, result = gate(bench, "--sample-time", 0.0001, status=1, fault="slow", only="dozing",
                     env={"NAP_DOZING": "1"})
    assert float(re.search(r"SLOWER +dozing .* ([\d.]+) ms", result.stdout)[1]) >= 20


def test_the_threshold_decides(bench):
    assert gate(bench, status=0, base="slow")[0] == {CHANGEABLE: "faster"}
    assert gate(bench, "--threshold", 0, status=0)[0] == {CHANGEABLE: "same"}


@pytest.mark.parametrize("fault, note", [("error", "no <luck> &"), ("crash", "signal 6"),
                                         ("hang", "took over 1 s")])
def test_a_broken_benchmark_fails_and_is_explained_in_junit(bench, fault, note):
    verdicts, _ = gate(bench, "--timeout", 1, "--junit", "out/gate.xml", status=1, fault=fault,
                       only="changeable|after")
    assert verdicts == {CHANGEABLE: "FAILED", "after/manual_time": "same"}
    suite = ElementTree.parse("out/gate.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert note in suite.find(f"testcase[@name='{CHANGEABLE}']/failure").get("message")


@pytest.mark.parametrize("ending, note", [
    ("exec sleep 20 </dev/null >/dev/null 2>&1", "took over 1 s"),
    ("printf 'last words'; exit 3", "exit status 3, after 'last words'")])
def test_a_wrapper_script_that_fails_is_explained(bench, ending, note):
    Path("wrapper").write_text(f"""#!/bin/sh
case $1 in --benchmark_list_tests*) exec {shlex.quote(bench.google)} "$@" ;; esac
{ending}
""")
    Path("wrapper").chmod(0o755)
    assert note in bench("gate", "--google-benchmark", "wrapper", "--base", bench.google,
                         "--filter", "after", "--timeout", 1, status=1).stdout


def test_junit_does_not_pass_a_comparison_of_nothing(bench):
    gate(bench, "--junit", "gate.xml", status=2, base="error")
    suite = ElementTree.parse("gate.xml").find("testsuite")
    assert (suite.get("skipped"), suite.get("errors")) == ("1", "1")


def test_memory_fails_only_with_its_threshold(bench, monkeypatch):
    # A child's peak is at least the gate's own memory, which the sanitizer's quarantine inflates.
    monkeypatch.setenv("ASAN_OPTIONS", "quarantine_size_mb=0", prepend=":")
    assert gate(bench, status=0, fault="hungry")[0] == {CHANGEABLE: "same"}
    assert gate(bench, "--memory-threshold", 0.5, status=0)[0] == {CHANGEABLE: "same"}
    assert gate(bench, "--memory-threshold", 0.1, status=1,
                fault="hungry")[0] == {CHANGEABLE: "MORE MEMORY"}


def test_what_cannot_be_gated_is_refused(bench):
    assert "nothing matches" in gate(bench, status=2, only="absent")[1].stderr
    for program, message in [("/bin/false", "cannot list"), ("/bin/true", "lists a benchmark"),
                             ("absent", "cannot start")]:
        assert message in bench("gate", "--google-benchmark", program, "--base", program,
                                status=2).stderr
    assert "either" in bench("gate", "--base", "old", status=2).stderr
    Path("nap.yaml").touch()
    assert "either" in gate(bench, "nap.yaml", status=2)[1].stderr
