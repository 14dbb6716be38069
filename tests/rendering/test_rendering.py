"""The reference reports in a real browser, and their tables in LaTeX. See `make test-rendering`."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

ROOT = Path(__file__).parents[2]
GREEK = "αβγδεζηθικλμνξοπρςστυφχψω ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ά n³ A⁺ x₁ ℤ ≈ 5% a_b"


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    root = tmp_path_factory.mktemp("runs")
    compared = shutil.copytree(ROOT / "results/reference", root / "baselines")
    old = shutil.copytree(ROOT / "tests/released/run", root / "format-1")
    record = old / "every-key/experiment.json"
    experiment = json.loads(record.read_text(encoding="utf-8"))
    experiment["tables"][0]["columns"][0]["label"] = GREEK
    record.write_text(json.dumps(experiment), encoding="utf-8")
    folders = {"baselines": compared, "papers": compared / "papers", "format-1": old}
    for folder in folders.values():
        subprocess.run([sys.executable, "-m", "residua_report", folder], check=True,
                       env=os.environ | {"PYTHONPATH": str(ROOT / "plotting")})
    return folders


@pytest.fixture(scope="module")
def show(reports):
    """Opens a report in a window of that size, and returns a function that evaluates JavaScript."""
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
             "disable-background-networking", "disable-component-update", "disable-dev-shm-usage"]
    for flag in flags + ["no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        def show(name, width, height=1000):
            driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", dict(
                width=width, height=height, deviceScaleFactor=1, mobile=False))
            driver.get((reports[name] / "report.html").as_uri())
            return lambda expression: driver.execute_script(f"return {expression}")
        yield show


def every(selector, expression):
    return f"[...document.querySelectorAll('{selector}')].map(each => {expression})"


@pytest.mark.parametrize("name", ["baselines", "papers", "format-1"])
@pytest.mark.parametrize("width", [700, 1100])
def test_the_page_fits_its_window_and_its_images_and_links_work(show, name, width):
    page = show(name, width)
    assert page("document.documentElement.scrollWidth") <= width
    assert set(page(every("img", "each.naturalWidth > 0"))) == {True}
    target = "!!document.getElementById(decodeURIComponent(each.hash.slice(1)))"
    assert set(page(every('a[href^="#"]', target))) == {True}


def test_the_scoreboard_shows_its_last_column_at_1100_pixels(show):
    page = show("baselines", 1100)
    assert page(every("#scoreboard .scroll", "each.scrollWidth - each.clientWidth")) == [0]


def test_the_first_screen_has_every_paper_with_its_figure(show):
    page = show("papers", 1280, 1200)
    bottoms = page(every(".card img", "each.getBoundingClientRect().bottom"))
    assert len(bottoms) == 5 and max(bottoms) <= 1200


def test_every_table_compiles_with_pdflatex(reports, tmp_path):
    tables = [path.read_text(encoding="utf-8")
              for path in sorted(reports["baselines"].parent.rglob("*.tex"))]
    assert any(r"$\Psi$" in table for table in tables)
    (tmp_path / "all.tex").write_text("\n".join([
        r"\documentclass{article}\usepackage{booktabs}\usepackage{adjustbox}\begin{document}",
        *(table + r"\clearpage" for table in tables), r"\end{document}"]), encoding="utf-8")
    result = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"],
                            cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert result.returncode == 0, result.stdout[-2000:]
    assert "Overfull" not in result.stdout and "Float too large" not in result.stdout
