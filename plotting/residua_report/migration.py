"""What runs from before a key existed take for granted."""

from __future__ import annotations

from .files import Node


def library_title(library: Node) -> str:
    """Until libraries had a `title`, all of their names were abbreviations."""
    return library["title"].text(library["name"].text().upper())


def target_level(experiment: Node) -> str:
    """Until configs had `target_level`, all speed targets were Residua's own."""
    return experiment["target_level"].text("") if experiment["target_level"].present else "avx512"
