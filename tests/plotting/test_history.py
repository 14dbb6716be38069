import csv
import random

import pytest
from residua_report.estimates import Estimate
from residua_report.files import BadInput
from residua_report.history import write_history
from residua_report.steps import find_levels
from runs import RunFolder, row


def starts(times, spread=1.01):
    estimates = [Estimate(time, time / spread, time * spread) for time in times]
    return [level.start for level in find_levels(estimates, 0.1)][1:]


@pytest.mark.parametrize("times, expected", [
    ([1], []), ([1, 2], [1]), ([1, 1.05], []), ([1, 1, 1, 2, 2, 2, 1, 1], [3, 6]),
    ([1, 1, 3, 1, 1], []), ([1, 1, 1, 1, 1.3], [4]), ([1, 1, 3, 1, 1, 2, 2], [5]),
    ([1, 1, 2, 4, 4], [2, 3]), ([1, 1.3] * 6, [])])
def test_lasting_changes_are_steps(times, expected):
    assert starts(times) == expected


def test_wide_intervals_hide_a_change():
    assert starts([1, 1.3], spread=1.4) == []
    times = [Estimate(1, 0.99, 1.01)] * 5 + [Estimate(2, 1, 2.1)]
    assert len(find_levels(times, 0.1)) == 1
    times = times[3:] + times[:1] + [Estimate(2, 1.98, 2.02)] * 3
    assert [level.start for level in find_levels(times, 0.1)] == [0, 4]


def test_noise_seldom_makes_a_step_or_hides_one():
    generator = random.Random(1)

    def noisy(levels):
        return starts([level * generator.lognormvariate(0, 0.04) for level in levels])

    assert sum(noisy([1] * 30) != [] for _ in range(200)) <= 6
    assert sum(noisy([1] * 15 + [1.25] * 15) == [15] for _ in range(200)) >= 180


@pytest.fixture
def history(tmp_path):
    class History:
        count = 0

        def add(self, rows, keys=None, **facts):
            self.count += 1
            run = RunFolder(tmp_path / f"run{99 - self.count}")
            run.set_facts(**{"revision": f"r{self.count}", "host": "box",
                             "started": f"2031-01-{self.count:02}T10:00:00Z"} | facts)
            run.add(rows, **keys or {})

        def steps(self):
            write_history(tmp_path / "out", 0.1, [tmp_path])
            self.page = (tmp_path / "out/history.html").read_text()
            return list(csv.DictReader((tmp_path / "out/steps.csv").read_text().splitlines()))

    return History()


def test_an_edited_config_and_a_new_parameter_keep_the_past(history):
    for _ in range(2):
        history.add([row("residua", 1, size=8), row("ntl", 1, size=8)])
        history.add([row("residua", "timeout", size=8)])
    for _ in range(2):
        history.add([row("residua", 9, size=4, shape="plain"), row("ntl", 1, size=8, shape="plain"),
                     row("residua", 2, size=8, shape="plain")],
                    {"name": "renamed", "given": ["size"]}, compiler="GNU 15")
    step, = history.steps()
    assert [step[key] for key in ("implementation", "point", "old_revision", "new_revision",
                                  "ratio", "change", "note")] == [
        "residua", "size=8 threads=1", "r3", "r5", "2.000", "slower", "the compiler changed too"]
    assert history.page.count("<svg") == 3 and history.page.count('class="slower"') == 1


@pytest.mark.parametrize("other", [{"cpu": "Other"}, {"level": "portable"}, {"host": "other"}])
def test_machines_are_kept_apart(history, other):
    for seconds, facts in [(1, {}), (1, {}), (2, other), (2, other)]:
        history.add([row("residua", seconds, size=8)], **facts)
    assert history.steps() == [] and history.page.count("<h2>") == 2


def test_hosts_that_serve_once_are_pooled_and_commits_give_the_order(history):
    for day, seconds in [(4, 1), (3, 1), (2, 2), (1, 2)]:
        history.add([row("<b>", seconds, size=8)], host=f"runner{day}",
                    committed=f"2030-01-0{day}T00:00:00+01:00")
    step, = history.steps()
    assert (step["new_revision"], step["change"]) == ("r2", "faster")
    assert "<b><" not in history.page and "&lt;b&gt;" in history.page


def test_what_is_no_history_is_refused(history, tmp_path):
    with pytest.raises(BadInput, match="no run.json"):
        history.steps()
    history.add([row("residua", "crashed", size=8)])
    with pytest.raises(BadInput, match="has a time"):
        history.steps()
    history.add([row("residua", 1, size=8)], started="Monday")
    with pytest.raises(BadInput, match="a date"):
        history.steps()
    assert not (tmp_path / "out").exists()
