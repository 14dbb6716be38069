import json
from pathlib import Path

import pytest
from residua_report.__main__ import main
from residua_report.run import read_run
from residua_report.weak_builds import find_weak_builds
from runs import row, target

RELEASED = json.loads((Path(__file__).parents[1] / "released/run/run.json").read_bytes())
BEST = {
    "ntl": dict(title="NTL", version="11.5.1", vector_instructions="yes"),
    "flint": dict(title="FLINT", version="3.7.0-dev", vector_instructions="yes",
                  details="Built with a BLAS."),
    "fflas": dict(title="FFLAS-FFPACK", version="2.5.0", vector_instructions="yes"),
    "gmp": dict(title="GMP", version="6.2.1", vector_instructions="no"),
    "iml": dict(title="IML", version="1.0.5", vector_instructions="no")}
ROWS = [row(name, 1, size=10) for name in ("residua", *BEST)]


def libraries(**changes):
    return [dict(name=name, available=True, blas_kernel="") | facts | changes.get(name, {})
            for name, facts in BEST.items()]


def flaws(folder):
    return [each.flaw for each in find_weak_builds(read_run(folder.path))]


@pytest.mark.parametrize("changes, expected", [
    ({}, []),
    (dict(ntl=dict(vector_instructions="no")), ["NTL 11.5.1 has no vector code."]),
    (dict(fflas=dict(vector_instructions="no")), ["FFLAS-FFPACK 2.5.0 has no vector code."]),
    (dict(fflas=dict(details="Compiled for any CPU of this architecture, over OpenBLAS.")),
     ["FFLAS-FFPACK 2.5.0 has no vector code."]),
    (dict(flint=dict(vector_instructions="unknown")), ["FLINT 3.7.0-dev has no vector code."]),
    (dict(flint=dict(details="Built without a BLAS.")), ["FLINT 3.7.0-dev has no BLAS."]),
    (dict(flint=dict(details="Over OpenBLAS.", blas_kernel="Zen")), []),
    (dict(flint=dict(version="2.9.0")), ["FLINT 2.9.0 is older than version 3."]),
    (dict(flint=dict(version="10.0.0")), []),
    (dict(flint=dict(blas_kernel="Prescott"), iml=dict(blas_kernel="Prescott")),
     ["OpenBLAS, under FLINT and IML, ran its Prescott kernel, "
      "which does not use the CPU's AVX2."])])
def test_each_flaw_is_found(folder, changes, expected):
    folder.add(ROWS)
    folder.set_facts(libraries=libraries(**changes))
    assert flaws(folder) == expected


@pytest.mark.parametrize("kernel, level, best_level, cpu_vectors, is_weak", [
    ("Haswell", "avx512", "avx512", "avx512", True), ("ZEN", "avx512", None, None, True),
    ("Haswell", "avx2", "avx2", "avx512", True), ("Sandybridge", "avx2", None, None, True),
    ("Prescott", "avx2", "avx512", "avx512", True),
    ("Nehalem", "portable", "portable", "avx", True),
    ("Haswell", "avx2", "avx512", "avx512", False), ("Zen", "avx2", "avx2", "avx2", False),
    ("Cooperlake", "avx512", "avx512", "avx512", False), ("Nehalem", "portable", None, None, False),
    ("Future", "avx512", "avx512", "avx512", False)])
def test_a_kernel_is_judged_by_the_cpu(folder, kernel, level, best_level, cpu_vectors, is_weak):
    folder.add(ROWS)
    folder.set_facts(libraries=libraries(iml=dict(blas_kernel=kernel)), level=level,
                     best_level=best_level, cpu_vectors=cpu_vectors)
    assert [kernel in flaw for flaw in flaws(folder)] == [True] * is_weak


def test_a_cpu_without_avx2_has_no_vector_code_to_lose(folder):
    folder.add(ROWS)
    folder.set_facts(libraries=libraries(ntl=dict(vector_instructions="no")), level="portable",
                     best_level="portable", cpu_vectors="none")
    assert flaws(folder) == []


@pytest.mark.parametrize("other, expected", [
    (row("gmp", 1, isa=""), []), (row("ntl", "unsupported", isa=""), []),
    (row("ntl", "timeout", isa=""), ["NTL"]), (row("flint-stock", 1, isa=""), ["FLINT"]),
    (row("ntl-of-mine", 1, isa=""), []), (row("fflas", 1, isa=""), ["OpenBLAS,"]),
    (row("fflas", 1, isa="avx2"), [])])
def test_only_what_was_timed_counts(folder, other, expected):
    folder.add([row("residua", 1, isa=""), other])
    folder.set_facts(libraries=RELEASED["libraries"], blas_kernel="Prescott")
    assert [flaw.split()[0] for flaw in flaws(folder)] == expected


def test_one_weak_shard_is_enough_and_is_named_once(folder):
    folder.add(ROWS)
    folder.set_facts(libraries=libraries())
    weak = folder.facts | dict(libraries=libraries(fflas=dict(blas_kernel="Prescott")))
    folder.set_facts(shards=[dict(folder.facts), weak, weak])
    assert ["Prescott" in flaw for flaw in flaws(folder)] == [True]


def outputs(folder, capsys):
    assert main([str(folder.path)]) == 0
    texts = [(folder.path / name).read_text(encoding="utf-8")
             for name in ("report.html", "scoreboard.md", "scoreboard.tex")]
    return [" ".join(text.split()) for text in (*texts, capsys.readouterr().out)]


def test_a_run_of_format_1_says_it_once_at_the_top_of_each_output(folder, capsys):
    folder.add(ROWS, claims=[target(2)])
    folder.set_facts(format_version=1, libraries=RELEASED["libraries"])
    texts = outputs(folder, capsys)
    for text in texts:
        assert text.count("NTL 11.5.1 has no vector code.") == 1 and "native build" not in text
        assert "FLINT 2.9.0 is older than version 3, has no vector code and has no BLAS." in text
        assert text.index("Weak builds") < text.index("size 10") and "docs/baselines.md" in text
    page = texts[0]
    assert '<main> <p class="alert" id="weak-builds">' in page
    assert 'href="#best-builds"' in page and 'id="best-builds"' in page
    assert "NATIVE=on" in page and "--with-blas" in page and "OPENBLAS_CORETYPE" not in page


def test_the_best_builds_get_no_notice(folder, capsys):
    folder.add(ROWS, claims=[target(2)])
    folder.set_facts(libraries=libraries())
    for text in outputs(folder, capsys):
        assert "Weak" not in text and "best builds" not in text
