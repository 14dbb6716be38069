"""Claims that are made for one instruction-set level."""

import csv

import pytest
from residua_report.__main__ import main
from residua_report.claims import undecided_rows
from residua_report.overview import judge_all
from residua_report.run import read_run
from residua_report.scoreboard import find_scores, scoreboard_table
from runs import row, sampled, target

CLAIMS = [target(8, name="for-avx2", level="avx2", where={"size": ["100"]}),
          target(20, name="for-avx512", level="avx512", where={"size": ["100"]})]


def point(speed_up, size=100, isa=""):
    return [row("residua", 1, size=size, isa=isa), row("ntl", speed_up, size=size, isa=isa)]


def verdicts(folder):
    return {each.claim.name: each.verdict.value for each in judge_all(read_run(folder.path))}


def scoreboard(folder):
    run = read_run(folder.path)
    return scoreboard_table(run, find_scores(run))


@pytest.mark.parametrize("level, claims, cells, printed", [
    ("avx2", ["for-avx2"], ["≥ 8×", "met"], "1 met"),
    ("avx512", ["for-avx512"], ["≥ 20×", "missed"], "1 missed"),
    ("portable", [], ["–", "no target"], "1 point with no target at this level")])
def test_a_report_shows_only_its_levels_targets(folder, capsys, level, claims, cells, printed):
    folder.add(point(10), claims=CLAIMS, target_level="avx512")
    folder.set_facts(level=level)
    assert main([str(folder.path)]) == 0
    with open(folder.path / "claims.csv", encoding="utf-8") as file:
        assert [each["claim"] for each in csv.DictReader(file)] == claims
    page = (folder.path / "report.html").read_text(encoding="utf-8")
    assert [each["name"] for each in CLAIMS if each["name"] in page] == claims
    assert "targets are set for" not in page
    assert [cell.text for cell in scoreboard(folder).rows[0][-3:]] == ["10.0×", *cells]
    assert f"Speed targets: {printed}\n" in capsys.readouterr().out


def test_each_point_has_the_level_of_its_isa_or_else_the_runs(folder):
    folder.add([*point(30), *point(10, isa="avx2"), *point(0.5, isa="portable")], claims=CLAIMS)
    folder.set_facts(level="avx512")
    assert verdicts(folder) == {"for-avx2": "holds", "for-avx512": "holds"}
    assert {cells[1].text: cells[-2].text for cells in scoreboard(folder).rows} == {
        "size 100": "≥ 20×", "size 100, isa avx2": "≥ 8×", "size 100, isa portable": "–"}


@pytest.mark.parametrize("rows, expected", [
    (point(10, isa="portable"), {}),
    ([*point(10, isa="portable"), *point(10, size=5)], {}),
    (point(10, size=5), {"for-avx2": "not measurable here"}),
    ([row(name, "unsupported", size=100, isa="avx512") for name in ("residua", "ntl")], {}),
    ([row(name, "timeout", size=100) for name in ("residua", "ntl")],
     {"for-avx2": "not measurable here"})])
def test_which_claims_a_run_at_avx2_lists(folder, rows, expected):
    folder.add(rows, claims=CLAIMS)
    assert verdicts(folder) == expected


@pytest.mark.parametrize("level, count", [("avx2", 2), ("avx512", 0), ("portable", 0)])
def test_only_a_claim_of_the_runs_level_asks_for_samples(folder, level, count):
    folder.add([sampled("residua", [1] * 7, size=100),
                sampled("ntl", [5, 6, 7, 8, 9, 10, 11], size=100)], claims=CLAIMS)
    folder.set_facts(level=level)
    assert len(undecided_rows(read_run(folder.path).experiments[0])) == count
