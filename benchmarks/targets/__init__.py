"""The speed targets: each path beside its peer, in a process of its own, with nothing cached."""

import statistics
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

_ROOT = Path(__file__).resolve().parents[2]
POINT_GENERATOR = _ROOT / "tests/saved/point-generator-1-3d.texloom"
_SAMPLES = _ROOT / "server/texloom_server/samples"
"""Not imported from the server, whose modules would count in every peak of memory."""


class Row(NamedTuple):
    path: str
    against: str
    target: str
    reached: str
    seconds: Sequence[float]
    """Of each of Texloom's calls."""
    megabytes: float
    model: Path | None


def sample(name: str) -> Path:
    return _SAMPLES / f"{name}.texloom"


def speed(ours: Sequence[float], theirs: Sequence[float]) -> float:
    """How many times faster our median call is."""
    return statistics.median(theirs) / statistics.median(ours)


def at_least(bound: float, ratio: float, form: str = "{:.1f}x") -> tuple[str, str]:
    return f"≥ {_plain(form, bound)}", _marked(form.format(ratio), ratio >= bound)


def at_most(bound: float, ratio: float, form: str = "{:.1f}x") -> tuple[str, str]:
    return f"≤ {_plain(form, bound)}", _marked(form.format(ratio), ratio <= bound)


def none_of(found: Sequence[str]) -> tuple[str, str]:
    return "none", _marked(", ".join(found) or "none", not found)


def _plain(form: str, bound: float) -> str:
    return f"{bound:g}x" if form.endswith("x") else form.format(bound)


def _marked(figure: str, met: bool) -> str:
    return figure if met else f"**{figure}, missed**"
