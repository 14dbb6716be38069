import pytest
from residua_report.claims import Verdict
from residua_report.overview import judge_all
from residua_report.run import read_run
from runs import over, row, time

HOLDS, FAILS, INCONCLUSIVE, NOT_MEASURABLE = Verdict


@pytest.fixture
def judge(folder):
    def judge(rows, kind, published=None, planned_rows=None, quantity=time("a"), **keys):
        claim = {"name": "claim", "text": "", "kind": kind, "quantity": quantity, **keys}
        folder.add(rows, published=published, claims=[claim],
                   planned_rows=planned_rows or len(rows))
        return judge_all(read_run(folder.path))[0]
    return judge


def sweep(times, spread=1.01, name="a", **cells):
    return [row(name, seconds, spread, size=10 * 2 ** index, **cells)
            for index, seconds in enumerate(times)]


@pytest.mark.parametrize("times, keys, verdict", [
    ([3, 4], {"above": 2}, HOLDS),
    ([3, 1], {"above": 2}, FAILS),
    ([3, 2], {"above": 2}, INCONCLUSIVE),
    ([1, 2], {"above": 2}, FAILS),
    ([1, 3], {"below": 4}, HOLDS),
    ([3, 5], {"above": 2, "below": 4}, FAILS),
    ([3] * 7 + [1] * 3, {"above": 2, "share": 0.7}, HOLDS),
    ([3] * 6 + [1] * 4, {"above": 2, "share": 0.7}, FAILS),
    ([3] * 6 + [2] + [1] * 3, {"above": 2, "share": 0.7}, INCONCLUSIVE),
    ([3, 1], {"above": 2, "where": {"size": ["10"]}}, HOLDS),
    ([3], {"above": 2, "where": {"size": ["99"]}}, NOT_MEASURABLE),
    ([3, "unsupported"], {"above": 2}, HOLDS),
    ([3, "wrong"], {"above": 2}, NOT_MEASURABLE),
    ([3, "timeout"], {"above": 2}, NOT_MEASURABLE),
    ([1, "timeout"], {"above": 2}, FAILS),
    (["unavailable"], {"above": 2}, NOT_MEASURABLE)])
def test_ratio(judge, times, keys, verdict):
    rows = sweep(times) + sweep([1] * len(times), name="b")
    assert judge(rows, "ratio", quantity=over("a", "b"), **keys).verdict is verdict


@pytest.mark.parametrize("times, direction, verdict", [
    ([1, 0.5, 2], "rises", HOLDS), ([1, 2, 1.05], "rises", FAILS),
    ([1, 1.1], "rises", INCONCLUSIVE),
    ([2, 1], "falls", HOLDS), ([1, 2], "falls", FAILS), ([1, 1.05, 0.95], "flat", HOLDS),
    ([1, 2, 1], "flat", FAILS), ([1], "flat", NOT_MEASURABLE),
    ([1, 2, "timeout"], "rises", NOT_MEASURABLE)])
def test_trend(judge, times, direction, verdict):
    assert judge(sweep(times), "trend", along="size", direction=direction).verdict is verdict


def test_no_change_is_not_a_rise_even_without_tolerance(judge):
    finding = judge(sweep([1, 1], primes=5), "trend", along="size", direction="rises", tolerance=0,
                    quantity={"counter": "primes", "of": "a"})
    assert finding.verdict is FAILS


def test_a_trend_must_hold_on_every_line(judge):
    finding = judge(sweep([1, 2], digits=5) + sweep([4, 3], digits=9), "trend", along="size",
                    direction="rises")
    assert finding.verdict is FAILS
    assert "least 0.750× (0.740–0.761) at digits = 9, size = 10 to 20" in finding.evidence


def test_a_parameter_that_moves_with_the_axis_does_not_cut_the_line(judge):
    rows = [row("a", size, size=size, rank=size // 2) for size in (10, 20, 40)]
    assert judge(rows, "growth", along="size", exponent=1).verdict is HOLDS


@pytest.mark.parametrize("exponent, spread, verdict", [
    (3, 1.01, HOLDS), (2, 1.01, FAILS), (3.2, 1.01, HOLDS), (3, 2, INCONCLUSIVE)])
def test_growth(judge, exponent, spread, verdict):
    finding = judge(sweep([1, 8, 64], spread), "growth", along="size", exponent=exponent)
    assert finding.verdict is verdict
    assert "Exponent of a: 3.00 (" in finding.evidence


@pytest.mark.parametrize("published, tolerance, verdict", [
    ("10,110\n20,110", 0, HOLDS), ("10,100\n20,", 0.1, HOLDS), ("10,110\n20,99", 0.1, FAILS),
    ("10,0", 0.1, FAILS), ("30,110", 0.1, NOT_MEASURABLE)])
def test_agreement(judge, published, tolerance, verdict):
    finding = judge(sweep([1, 1], primes=110), "agreement", published="size,count\n" + published,
                    quantity={"counter": "primes", "of": "a"}, tolerance=tolerance,
                    **{"with": {"published": "count"}})
    assert finding.verdict is verdict


@pytest.mark.parametrize("kind, keys", [
    ("ratio", {"below": 10}), ("ratio", {"above": 2}),
    ("trend", {"along": "threads", "direction": "falls"}),
    ("growth", {"along": "threads", "exponent": -1})])
def test_a_projection_settles_nothing(judge, kind, keys):
    rows = [row("a", 8), row("a", 4, threads=2), row("a", "unsupported", threads=8, projected_s=1)]
    finding = judge(rows, kind, **keys)
    assert finding.verdict is NOT_MEASURABLE
    assert "projected" in finding.evidence


def test_a_point_with_too_few_cores_is_not_dropped_from_a_claim(judge):
    finding = judge([row("a", 1), row("a", "unsupported", threads=8)], "ratio", below=2)
    assert finding.verdict is NOT_MEASURABLE
    assert "1 not measured (too few cores)" in finding.evidence


@pytest.mark.parametrize("seconds, verdict", [(3, HOLDS), (2.2, INCONCLUSIVE), (1, FAILS)])
def test_a_single_sample_settles_only_a_clear_case(judge, seconds, verdict):
    finding = judge([row("a", seconds, spread=None)], "ratio", above=2)
    assert finding.verdict is verdict
    assert "single sample" in finding.evidence


def test_missing_rows_leave_a_claim_open(judge):
    finding = judge(sweep([3]), "ratio", planned_rows=4, above=2)
    assert finding.verdict is INCONCLUSIVE
    assert "1 of 4 rows" in finding.evidence
