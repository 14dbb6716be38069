import io

import pytest
from matplotlib.markers import CARETUP
from PIL import Image
from residua_report.canvas import Canvas, use_house_style
from residua_report.drawing import draw_chart
from residua_report.palette import LIBRARY_STYLES, assign_styles
from residua_report.report import build_report
from residua_report.run import read_run
from residua_report.scales import Scale, suits_log_x
from residua_report.units import Unit
from runs import over, row, time

STYLES = {name: LIBRARY_STYLES[name] for name in ("flint", "ntl")}


@pytest.fixture
def chart(folder):
    folder.set_facts(libraries=[{"name": name} for name in STYLES])

    def chart(rows, published=None, given=None, labels=None, **keys):
        folder.add(rows, published=published, given=given, labels=labels,
                   figures=[{"name": "figure", **keys}] if keys else [])
        charts = build_report(read_run(folder.path)).sections[0].charts
        return charts[0] if charts else None
    return chart


def grid():
    return [row(name, cost * size ** 3 * digits, size=size, digits=digits)
            for name, cost in (("residua", 1e-6), ("ntl", 1e-5))
            for size in (10, 20, 40) for digits in (1, 5)]


def lines(panel):
    return {series.label: [(x, pytest.approx(y.value)) for x, y in samples]
            for series, samples in panel.lines.items()}


def test_default_figure_runs_along_the_longest_axis_with_panels_for_the_others(chart):
    result = chart(grid())
    assert (result.x.label, result.x.log, result.y.log) == ("size", True, True)
    assert [panel.title for panel in result.panels] == ["digits = 1", "digits = 5"]
    assert lines(result.panels[1])["ntl"] == [(10, 0.05), (20, 0.4), (40, 3.2)]


def test_a_free_parameter_gives_lines_that_can_be_told_apart(chart):
    result = chart(grid(), x="size", series=[time("ntl"), {"published": "t", "of": "ntl"}],
                   published="size,digits,t\n10,5,1\n20,5,2\n")
    assert [series.label for series in result.legend] == [
        "ntl, digits = 1", "ntl, digits = 5", "t (published), digits = 5"]
    first, second, published = (series.style for series in result.legend)
    assert first.colour != second.colour and first.marker != second.marker
    assert published == second
    assert lines(result.panels[0])["t (published), digits = 5"] == [(10, 1), (20, 2)]


def test_a_list_of_parameters_gives_categories(chart):
    panel = chart(grid(), x=["digits", "size"], series=[over("ntl", "residua")]).panels[0]
    assert panel.categories[2:4] == ["digits = 1, size = 40", "digits = 5, size = 10"]
    assert lines(panel) == {"ntl / residua": [(x, 10) for x in range(6)]}


@pytest.mark.parametrize("x, labels", [
    (["bits", "size"], ["a"]), ("size", ["modulus = 251", "modulus = 65521"])])
def test_a_parameter_that_another_determines_splits_nothing(chart, x, labels):
    rows = [row("a", 1, modulus=modulus, bits=bits, size=size)
            for modulus, bits in ((251, 8), (65521, 16)) for size in (1, 2)]
    assert [series.label for series in chart(rows, x=x, series=[time("a")]).legend] == labels


@pytest.mark.parametrize("pair", [lambda name: over(name, "residua"),
                                  lambda name: over("residua", name)])
def test_ratios_take_the_colour_of_the_side_that_differs(chart, pair):
    rows = [row(name, 1, size=1) for name in ("residua", "ntl", "flint")]
    result = chart(rows, x="size", series=[pair("ntl"), pair("flint")])
    assert [series.style for series in result.legend] == [STYLES["ntl"], STYLES["flint"]]


def test_implementations_that_meet_differ_in_colour_and_marker():
    groups = [["residua", "a", "b", "c", "ntl"], ["c", "d", "e", "m4rie", "isal", "flint", "a"]]
    styles = assign_styles(groups, ["residua"], ["ntl", "m4rie", "isal", "flint"])
    for names in groups:
        assert len({styles[name].colour for name in names}) == len(names)
        assert len({styles[name].marker for name in names}) == len(names)


def test_labels_are_words_and_defaults_stay_out(chart):
    rows = [row("a", size, size=size, modulus=modulus, word_bits=bits)
            for modulus, bits in ((251, 8), (65521, 16)) for size in (1, 2)]
    result = chart(rows, given=["size", "modulus"], labels={"modulus": "p"}, x="size",
                   panels="modulus", x_label="rows of A", series=[time("a")])
    assert [panel.title for panel in result.panels] == ["p = 251", "p = 65521"]
    assert result.x.label == "rows of A" and result.notes == [] and result.joined


TIED = [row("a", size, size=size, digits=digits) for size, digits in ((10, 800), (200, 6))]


def test_no_line_joins_points_that_differ_in_a_parameter_that_is_not_shown(chart):
    result = chart(TIED, x="size", series=[time("a")])
    assert not result.joined and "From point to point, digits is 800, 6." in result.notes


def test_the_default_figure_shows_such_points_as_categories(chart):
    assert chart(TIED).panels[0].categories == ["size = 10, digits = 800", "size = 200, digits = 6"]


def test_seconds_and_bytes_get_a_figure_each(folder):
    folder.add([row("a", 1, size=1, peak_rss_bytes=1e6)],
               figures=[{"name": "f", "x": "size", "series": [time("a"), {"memory": "a"}]}])
    charts = build_report(read_run(folder.path)).sections[0].charts
    assert [(each.name, each.y.unit, len(each.legend)) for each in charts] == [
        ("f", Unit.SECONDS, 1), ("f+bytes", Unit.BYTES, 1)]


@pytest.mark.parametrize("spread, heads", [(1.1, 0), (50, 1)])
def test_panels_share_ticks_and_an_interval_that_leaves_the_frame_is_marked(
        chart, monkeypatch, spread, heads):
    monkeypatch.setattr(Canvas, "picture", lambda canvas, title: canvas._figure.axes)
    rows = [row("a", 1, size=1, digits=1), row("a", 1, spread, size=2, digits=1),
            row("a", 1, size=2, digits=2), row("a", 1, size=3, digits=2)]
    result = chart(rows, x="size", panels="digits", series=[time("a")])
    panels = draw_chart(result)
    assert [list(axes.get_xticks()) for axes in panels] == [[1, 2, 3]] * 2
    assert sum(line.get_marker() == CARETUP for line in panels[0].lines) == heads
    assert sum("arrowhead" in note for note in result.notes) == heads


def test_nothing_measured_gives_no_figure(chart):
    assert chart([row("a", "timeout", size=1)]) is None


def test_an_experiment_about_counts_gets_no_figure_of_times(folder):
    folder.add(grid(), tables=[{"name": "t", "columns": [{"counter": "primes", "of": "ntl"}]}])
    assert not read_run(folder.path).experiments[0].figures


def test_a_zero_keeps_an_axis_linear(chart):
    result = chart([row("a", 1, size=size) for size in (0, 10, 100)], x="size", series=[time("a")],
                   x_scale="log")
    assert not result.x.log


@pytest.mark.parametrize("values, log", [
    ([10, 20, 30, 40, 50], False), ([2, 4, 8, 16], True), ([251, 65521, 2 ** 32], True),
    ([1, 1000], False)])
def test_log_axis_for_geometric_sweeps(values, log):
    assert suits_log_x(values) is log


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("values", [[1], [1, 1.001], [3e-9, 9e-9], [6, 19], [1e-9, 1e4], [2, 2e19]])
def test_an_axis_has_a_few_distinct_ticks(values, log):
    scale = Scale("", Unit.SECONDS, log)
    low, high = scale.limits(values)
    assert low < min(values) and max(values) < high
    labels = [scale.tick_label(tick) for tick in scale.ticks((low, high))]
    assert 2 <= len(set(labels)) == len(labels) <= 8


def test_a_picture_shows_each_colour_and_nothing_runs_off_its_edge(chart):
    use_house_style()
    rows = [*grid(), row("residua", "unsupported", size=80, digits=1, threads=4, projected_s=1)]
    picture = draw_chart(chart(rows, x="size", panels="digits", y_label="a long label " * 8,
                               series=[time("residua", label="long " * 40), time("ntl")]))
    image = Image.open(io.BytesIO(picture.png)).convert("RGB")
    colours = {"#%02X%02X%02X" % colour for _, colour in image.getcolors(1 << 20)}
    assert STYLES["ntl"].colour in colours and STYLES["flint"].colour not in colours
    left, top, right, bottom = image.point(lambda level: 255 - level).getbbox()
    assert 0 < left and 0 < top and right < image.width and bottom < image.height
    assert picture.pdf.startswith(b"%PDF") and b"/Type3" not in picture.pdf


def test_further_libraries_leave_the_others_their_styles():
    few = ["fflas", "flint", "gmp", "isal", "m4rie", "ntl"]
    many = assign_styles([], [], [*few, "gf-complete", "iml", "pari"])
    assert assign_styles([], [], few).items() <= many.items()
    assert len({style.colour for style in many.values()}) == 9
