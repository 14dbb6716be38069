import pytest
from residua_report.formats import as_csv, as_latex, as_markdown
from residua_report.run import read_run
from residua_report.scoreboard import find_scores, scoreboard_table
from runs import over, row, time

ROWS = [row("residua", 1, size=10), row("ntl", 9, size=10), row("flint", 4, size=10),
        row("residua", 2, size=20), row("ntl", 5, size=20), row("flint", "timeout", size=20),
        row("residua", "wrong", size=30), row("flint", 7, size=30), row("old", 1, size=10)]
FASTEST = over({"min": [time("ntl"), time("flint")]}, "residua")


def target(above, quantity=FASTEST, **keys):
    return {"name": "target", "kind": "ratio", "quantity": quantity, "above": above, **keys}


def test_a_row_for_each_point_with_its_highest_target(folder):
    folder.add(ROWS, claims=[target(1), target(3, where={"size": ["10", "20"]}), target(2)])
    run = read_run(folder.path)
    table = scoreboard_table(run, find_scores(run))
    assert [[cell.text for cell in cells][1:] for cells in table.rows] == [
        ["size 10", "1.00 s", "9.00 s", "9.00×", "flint", "4.00 s", "4.00×", "≥ 3×", "met"],
        ["size 20", "2.00 s", "5.00 s", "2.50×", "ntl", "5.00 s", "2.50×", "≥ 3×", "missed"],
        ["size 30", "wrong", "–", "–", "flint", "7.00 s", "wrong", "≥ 2×", "not measured"]]
    assert "4.00× (3.94–4.06)" in as_markdown(table)
    assert "bold" not in as_markdown(table)


def test_a_loss_is_marked_even_if_it_meets_its_target(folder):
    folder.add([*ROWS[:3], row("residua", 10, size=20), row("ntl", 20, size=20),
                row("flint", 8, size=20)],
               claims=[target(0.7, level="avx2", where={"size": ["10", "20"]}),
                       target(2, where={"size": ["10"]})])
    run = read_run(folder.path)
    table = scoreboard_table(run, find_scores(run))
    assert "| **0.800×** (0.789–0.811) | ≥ 0.7× | met |" in as_markdown(table)
    assert "A ratio in bold is a loss" in as_markdown(table)
    assert as_latex(table).count(r"\textbf") == 1 and r"\textbf{0.800" in as_latex(table)
    assert as_csv(table).splitlines()[0].endswith(",target,outcome,note")
    assert "*" not in as_csv(table)


def test_the_fastest_baseline_need_not_be_the_one_that_a_target_names(folder):
    folder.add(ROWS[:3], claims=[target(5, over("ntl", "residua"))])
    run = read_run(folder.path)
    assert [cell.text for cell in scoreboard_table(run, find_scores(run)).rows[0]][5:] == [
        "flint", "4.00 s", "4.00×", "≥ 5× against ntl", "met"]


@pytest.mark.parametrize("level, noted", [("avx2", True), ("portable", True), ("avx512", False)])
def test_a_lower_level_than_the_targets_is_named(folder, level, noted):
    folder.add(ROWS, claims=[target(1)])
    folder.set_facts(level=level)
    run = read_run(folder.path)
    assert (f"level is {level}" in as_markdown(scoreboard_table(run, find_scores(run)))) == noted


def test_a_sweep_that_only_must_not_lose_gives_way_to_targets(folder):
    rows = [{**each, "structure": "random"} for each in ROWS]
    folder.add(rows, claims=[target(1), target(1, where={"size": ["20"]})])
    assert [score.point for score in find_scores(read_run(folder.path))] == ["size 20"]


@pytest.mark.parametrize("quantity, paper, count", [
    (over("ntl", "residua"), "", 2), (FASTEST, "a-paper", 0), (over("old", "residua"), "", 0),
    (over("ntl", "flint"), "", 0), (over({"max": [time("ntl")]}, "residua"), "", 0),
    (over(time("residua", at={"size": "10"}), "residua"), "", 0),
    (over({"memory": "ntl"}, {"memory": "residua"}), "", 0)])
def test_which_claims_are_targets(folder, quantity, paper, count):
    folder.add(ROWS, paper=paper, claims=[target(1, quantity)])
    assert len(find_scores(read_run(folder.path))) == count
