"""What runs from before a key existed take for granted."""

from __future__ import annotations

from .files import Node


def library_title(library: Node) -> str:
    """Until libraries had a `title`, all of their names were abbreviations."""
    return library["title"].text(library["name"].text().upper())


def library_vector_instructions(library: Node) -> str:
    """FFLAS-FFPACK used to say "yes" for OpenBLAS's code, even if it had none of its own."""
    is_generic = library["details"].text("").startswith("Compiled for any CPU")
    return "no" if is_generic else library["vector_instructions"].text("")


def library_details(library: Node) -> str:
    """NTL's used to hold a caveat, which the notice of weak builds now gives."""
    return library["details"].text("").replace("; a native build is faster", "")


def library_blas_kernel(library: Node, run: Node) -> str:
    """Until each library had a `blas_kernel`, the run's was that of FFLAS-FFPACK."""
    inherits = not library["blas_kernel"].present and library["name"].value == "fflas"
    return (run if inherits else library)["blas_kernel"].text("")


def target_level(experiment: Node) -> str:
    """Until configs had `target_level`, all speed targets were Residua's own."""
    return experiment["target_level"].text("") if experiment["target_level"].present else "avx512"
