import pytest
from residua_report.checks import Verdict
from residua_report.claims import undecided_rows
from residua_report.overview import judge_all
from residua_report.run import read_run
from runs import over, row, sampled, time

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
    assert "from 0.750 (0.740–0.761) over digits = 9, size = 10 to 20" in finding.evidence


def test_a_parameter_that_moves_with_the_axis_does_not_cut_the_line(judge):
    rows = [row("a", size, size=size, rank=size // 2) for size in (10, 20, 40)]
    assert judge(rows, "growth", along="size", exponent=1).verdict is HOLDS


@pytest.mark.parametrize("exponent, spread, verdict", [
    (3, 1.01, HOLDS), (2, 1.01, FAILS), (3.2, 1.01, HOLDS), (3, 2, INCONCLUSIVE)])
def test_growth(judge, exponent, spread, verdict):
    finding = judge(sweep([1, 8, 64], spread), "growth", along="size", exponent=exponent)
    assert finding.verdict is verdict
    assert "The time of a grows with an exponent of 3.00 (" in finding.evidence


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
    assert "not measured (too few cores) at 1" in finding.evidence


@pytest.mark.parametrize("seconds", [300, 0.01])
def test_a_single_sample_settles_nothing(judge, seconds):
    finding = judge([row("a", seconds, spread=None)], "ratio", above=2)
    assert finding.verdict is INCONCLUSIVE
    assert "single sample" in finding.evidence


def test_missing_rows_leave_a_claim_open(judge):
    finding = judge(sweep([3]), "ratio", planned_rows=4, above=2)
    assert finding.verdict is INCONCLUSIVE
    assert "1 of 4 rows" in finding.evidence


DRIFT = [1, 3, 9, 2, 5, 7, 4]


def test_a_ratio_comes_from_the_pairs(judge):
    rows = [sampled("a", [1.2 * each for each in DRIFT]), sampled("b", DRIFT)]
    assert judge(rows, "ratio", quantity=over("a", "b"), above=1.19, below=1.21).verdict is HOLDS


def test_so_does_an_exponent_across_points(judge):
    rows = [sampled("a", [size ** 2 * each for each in DRIFT], size=size) for size in (2, 3, 4)]
    assert judge(rows, "growth", along="size", exponent=2, tolerance=0.01).verdict is HOLDS


def test_one_common_round_is_a_single_sample(judge):
    rows = [sampled("a", [50]), sampled("b", DRIFT)]
    assert judge(rows, "ratio", quantity=over("a", "b"), above=2).verdict is INCONCLUSIVE


@pytest.mark.parametrize("last, rows", [(0.001, {(1, "a")}), (100, set())])
def test_only_the_open_checks_of_an_open_claim_need_samples(judge, last, rows):
    measured = [sampled("a", [scale * each for each in DRIFT], size=size)
                for size, scale in enumerate([0.01, 1, last])]
    assert undecided_rows(judge(measured, "ratio", below=4).experiment) == rows


@pytest.mark.parametrize("times, spread, direction, verdict, words", [
    ([4, 2, 0.5], 1.01, "falls", HOLDS, "passes 1 at 28.3 (28.1–28.4)"),
    ([0.25, 0.5, 2], 1.01, "rises", HOLDS, "passes 1 at 28.3 (28.1–28.4)"),
    ([4, 2, 0.5], 3, "falls", INCONCLUSIVE, "–∞)"),
    ([4, 3, 2], 1.01, "falls", FAILS, "does not pass 1"),
    ([0.9, 0.5, 0.4], 1.01, "falls", FAILS, "is already past 1")])
def test_crossing(judge, times, spread, direction, verdict, words):
    finding = judge(sweep(times, spread), "crossing", along="size", direction=direction, above=20,
                    below=40)
    assert finding.verdict is verdict and words in finding.evidence


@pytest.mark.parametrize("columns, verdict", [
    (["falling"], HOLDS), (["falling", "rising"], FAILS), (["blank"], None), ([], None)])
def test_the_criterion_is_applied_to_each_set_of_published_numbers(judge, columns, verdict):
    finding = judge(sweep([2, 1]), "trend", along="size", direction="falls",
                    where={"threads": ["1"]},
                    published="size,falling,rising,blank\n5,6,1,\n50,3,2,\n",
                    on_published=[{"published": column, "unit": "s"} for column in columns])
    assert (finding.verdict, finding.on_published) == (HOLDS, verdict)
    assert "from 2.00 s to 1.00 s over size = 10 to 20" in finding.evidence
    assert ("in the paper it goes from 6.00 s to 3.00 s" in finding.evidence) == (verdict is HOLDS)


@pytest.mark.parametrize("bound, cause", [(1, "It takes 2.00 s to 3.00 s {here}."), (9, "")])
def test_a_cause_has_this_runs_numbers_and_only_explains_a_failure(judge, bound, cause):
    declared = {"text": "It takes {t} {here}.", "values": {"t": time("a")}}
    assert judge(sweep([2, 3]), "ratio", below=bound, cause=declared).cause == cause


@pytest.mark.parametrize("bound, words", [(2, "that it holds"), (0.5, "that it does not hold")])
def test_a_projection_says_what_it_suggests(judge, bound, words):
    finding = judge([row("a", "unsupported", threads=8, projected_s=1)], "ratio", below=bound)
    assert finding.verdict is NOT_MEASURABLE and words in finding.evidence
