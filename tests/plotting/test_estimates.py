import math
import random

import pytest
from residua_report.estimates import Estimate, Gap, extreme, log_log_slope, ratio
from residua_report.pairs import median_interval
from residua_report.units import Unit, with_interval, with_unit


def test_ratio_pairs_the_limits_that_push_it_the_same_way():
    top = Estimate(6, 6 * math.exp(-0.3), 6 * math.exp(0.5))
    bottom = Estimate(2, 2 * math.exp(-1.2), 2 * math.exp(0.4))
    result = ratio(top, bottom)
    assert (result.value, result.low, result.high) == pytest.approx(
        (3, 3 * math.exp(-0.5), 3 * math.exp(1.3)))


def test_intervals_of_ratios_and_slopes_cover_the_truth_as_often_as_their_parts():
    generator = random.Random(1)

    def measure(truth, deviation):
        value = truth * math.exp(generator.gauss(0, deviation))
        reach = math.exp(1.96 * deviation)
        return Estimate(value, value / reach, value * reach)

    ratios = [ratio(measure(6, 0.1), measure(2, 0.2)) for _ in range(4000)]
    slopes = [log_log_slope([(x, measure(x ** 3, 0.1)) for x in (2, 3, 5, 9)]) for _ in range(4000)]
    for results in (ratios, slopes):
        assert 0.94 < sum(each.low <= 3 <= each.high for each in results) / len(results) < 0.96


@pytest.mark.parametrize("count, looks, rank", [
    (6, 1, 1), (9, 1, 2), (100, 1, 40), (2000, 1, 956), (7, 3, 1), (21, 3, 5), (63, 3, 22)])
def test_an_interval_has_the_ranks_of_the_binomial_tables(count, looks, rank):
    assert median_interval(range(1, count + 1), looks) == (rank, count + 1 - rank)


@pytest.mark.parametrize("planned", [3, 5, 7, 12])
def test_a_paired_ratio_covers_the_truth_although_the_run_stops_when_it_misses(planned):
    generator = random.Random(planned)

    def covers():
        # The machine's speed changes from round to round, and a neighbour disturbs some samples.
        speeds = [generator.lognormvariate(0, 0.5) for _ in range(9 * planned)]
        sides = [[speed * generator.lognormvariate(0, 0.03) * generator.choice([1, 1, 1, 1.5])
                  for speed in speeds] for _ in range(2)]
        looks = [ratio(*(Estimate(side[0], 0, math.inf, rounds=side[:count], looks=3)
                         for side in sides)) for count in (planned, 3 * planned, 9 * planned)]
        return all(each.low <= 1 <= each.high for each in looks)

    assert sum(covers() for _ in range(1000)) >= 940


def test_ratios_at_the_edges():
    measured = Estimate(2, 1, 3)
    assert ratio(measured, measured) == Estimate.exact(1)
    assert ratio(Estimate.exact(0), measured) == Estimate.exact(0)
    assert ratio(measured, Estimate.exact(0)) == Gap("undefined")
    assert ratio(measured, Estimate(1, 0, 2)).high == math.inf
    assert ratio(measured, Estimate(1, 1, 1, projected=True)).projected
    assert ratio(Gap("timeout", owed=True), Gap("unavailable")) == Gap("unavailable")


def test_slope_between_close_points_does_not_overflow():
    slope = log_log_slope([(10000, Estimate(1e-6, 1e-7, 1e-5)), (10001, Estimate.exact(1e-6))])
    assert slope.low < -1000 and slope.high > 1000


def test_least_value_takes_each_limit_from_whoever_has_the_least():
    values = [Estimate(2, 1.9, 3, implementation="a"), Gap("timeout"), Estimate(2.1, 1, 2.5)]
    assert extreme(values, greatest=False) == Estimate(2, 1, 2.5, implementation="a")
    assert extreme(values, greatest=True) == Estimate(2.1, 1.9, 3)


@pytest.mark.parametrize("value, unit, text", [
    (0.0123456, Unit.SECONDS, "12.3 ms"), (0.00099996, Unit.SECONDS, "1.00 ms"),
    (1234.6, Unit.SECONDS, "1235 s"), (4e-10, Unit.SECONDS, "0.400 ns"), (0, Unit.SECONDS, "0 s"),
    (9.996, Unit.RATIO, "10.0×"), (2.5e7, Unit.BYTES, "25.0 MB")])
def test_numbers_have_three_digits_and_a_fitting_unit(value, unit, text):
    assert with_unit(value, unit) == text


def test_intervals_as_text():
    assert with_interval(Estimate(2, 1.9, 2.2), Unit.SECONDS) == "2.00 s ±10%"
    assert with_interval(Estimate(2, 1.9, math.inf), Unit.RATIO) == "2.00× (1.90–∞)"
    assert with_interval(Estimate(2, 0.1, 40), Unit.SECONDS) == "2.00 s ×/÷20.0"
    assert with_interval(Estimate.exact(7), Unit.NONE) == "7"
