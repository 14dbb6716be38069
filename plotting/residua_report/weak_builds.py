"""The baselines that a run timed in a slower build than its machine allows.

They are judged from the facts in run.json, so that a run of any age gets the notice.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence

from .files import Node
from .measurements import Row
from .run import Library, Run, read_libraries
from .units import listed

GUIDE = "the section “Getting the best builds” of docs/baselines.md"

# From the narrowest to the widest, as `cpu_vectors` names them and as a reader does.
VECTORS = {"none": "", "avx": "AVX", "avx2": "AVX2", "avx512": "AVX-512"}

# OpenBLAS's x86 kernels for less than AVX-512. One that is not listed is taken to be the best.
KERNEL_VECTORS = {
    **dict.fromkeys("""katmai coppermine northwood prescott banias atom core2 penryn dunnington
                       nehalem athlon opteron opteron_sse3 barcelona nano bobcat""".split(),
                    "none"),
    **dict.fromkeys(["sandybridge", "bulldozer", "piledriver", "steamroller"], "avx"),
    **dict.fromkeys(["haswell", "zen", "excavator"], "avx2")}

# The libraries whose vector code is a choice of the build. The others have none to lose.
REMEDIES = {
    "ntl": "Configure NTL with NATIVE=on.",
    "flint": "Configure the newest FLINT with --enable-avx2 and --with-blas, and with "
             "--enable-avx512 where the CPU has it.",
    "fflas": "Configure Residua with -DRESIDUA_NATIVE_BASELINES=ON, which compiles FFLAS-FFPACK "
             "for this CPU."}
OPENBLAS_REMEDY = ("Unset OPENBLAS_CORETYPE for the run. If the kernel stays the same, OpenBLAS "
                   "does not know the CPU, so use a recent release of it.")


@dataclass(frozen=True)
class WeakBuild:
    flaw: str  # a sentence, as is the remedy
    remedy: str


def find_weak_builds(run: Run) -> list[WeakBuild]:
    """Each shard of a merged run has a machine and builds of its own."""
    machines = run.facts["shards"].elements() or [run.facts]
    return list(dict.fromkeys(each for machine in machines for each in _weak_on(machine, run)))


def describe_weak_builds(builds: Sequence[WeakBuild]) -> str:
    return " ".join([*(each.flaw for each in builds), "Better builds may be much faster."])


def weak_builds_notice(builds: Sequence[WeakBuild]) -> str:
    """For text that can have no link; empty if no build is weak."""
    return f"Weak builds of baselines: {describe_weak_builds(builds)} See {GUIDE}." * bool(builds)


def _weak_on(machine: Node, run: Run) -> Iterator[WeakBuild]:
    libraries, vectors = read_libraries(machine), _usable_vectors(machine)
    callers: dict[str, list[str]] = {}
    for library in libraries:
        rows = _timed_rows(run, library)
        if rows and (flaws := _flaws(library, vectors)):
            yield WeakBuild(f"{library.title} {library.version} {listed(flaws)}.",
                            REMEDIES[library.name])
        # A point with `isa: avx2` holds OpenBLAS to the kernel for that level.
        if (any(row.point.get("isa") != "avx2" for row in rows)
                and _is_narrower(KERNEL_VECTORS.get(library.blas_kernel.lower(), ""), vectors)):
            callers.setdefault(library.blas_kernel, []).append(library.title)
    for kernel, titles in callers.items():
        yield WeakBuild(f"OpenBLAS, under {listed(titles)}, ran its {kernel} kernel, which does "
                        f"not use the CPU's {VECTORS[vectors]}.", OPENBLAS_REMEDY)


def _usable_vectors(machine: Node) -> str:
    """A run that RESIDUA_ISA holds back stands for a CPU with AVX2. Empty if it is not known."""
    level = machine["level"].text("")
    if machine["best_level"].text(level) != level:
        return "avx2"
    # A run from before `cpu_vectors` shows only that the CPU has its level.
    return machine["cpu_vectors"].text(level)


def _is_narrower(vectors: str, other: str) -> bool:
    order = list(VECTORS)
    return vectors in order and other in order and order.index(vectors) < order.index(other)


def _timed_rows(run: Run, library: Library) -> list[Row]:
    """A baseline bears its library's name, perhaps with a suffix. A time-out flatters us too."""
    return [row for experiment in run.experiments for row in experiment.data.rows.values()
            if row.status in ("ok", "timeout") and row.implementation in experiment.baselines
            and f"{row.implementation}-".startswith(f"{library.name}-")]


def _flaws(library: Library, vectors: str) -> list[str]:
    if not library.available or library.name not in REMEDIES:
        return []
    is_flint = library.name == "flint"
    has_blas = bool(library.blas_kernel) or "with a BLAS" in library.details
    flaws = {
        "is older than version 3": is_flint and library.version.startswith(("1.", "2.")),
        "has no vector code":
            library.vector_instructions != "yes" and not _is_narrower(vectors, "avx2"),
        "has no BLAS": is_flint and not has_blas}
    return [flaw for flaw, is_found in flaws.items() if is_found]
