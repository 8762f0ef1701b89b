"""Whole processes, from their start to their exit."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import gmic
from targets import Row, at_least, none_of, sample, speed
from timing import Rival, laps, measure

FLAT = sample("rust")
_COMPILED = """
import sys, numba.core.event, texloom
with numba.core.event.install_recorder("numba:compile") as seen:
    texloom.load(sys.argv[1]).tile()
print(*{event.data["dispatcher"].__name__ for _, event in seen.buffer})
"""


def _command(line: list[str], folder: Path, peaks: list[float]) -> Rival:
    return lambda _: peaks.append(measure(["-m", "texloom_cli", *line], folder)[1])


def _output(*arguments: str) -> str:
    line = [sys.executable, *arguments]
    done = subprocess.run(line, capture_output=True, text=True, check=True)
    return done.stdout + done.stderr


def large_tile() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder, tile, peaks = Path(name), ["tile", str(FLAT), "-q"], list[float]()
        _command([*tile, "-o", "in.png", "--size=512"], folder, [])(0)
        files = folder / "in.png", folder / "out.bmp"
        rivals = {
            "ours": _command([*tile, "-o", "out.npy", "--size=4096"], folder, peaks),
            "gmic": lambda n: gmic.synthesise("syntexturize 4096,4096", files[0], n, files[1]),
        }
        own, theirs = laps(rivals, rounds=9, calls=1).values()
    name, against = "`texloom tile`, 4096² to .npy", "G'MIC's `syntexturize`, to BMP"
    yield Row(name, against, *at_least(8, speed(own, theirs)), own, max(peaks), FLAT)


def help_text() -> Iterator[Row]:
    peaks: list[float] = []
    (own,) = laps({"": _command(["--help"], Path(), peaks)}, rounds=20, calls=1).values()
    imported = _output("-X", "importtime", "-m", "texloom_cli", "--help").split()
    heavy = [each for each in ("numba", "torch") if each in imported]
    yield Row(
        "`texloom --help`", "imports of numba or torch", *none_of(heavy), own, max(peaks), None
    )


def second_start() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        line, peaks = ["tile", str(FLAT), "-qo", "out.npy", "--size=256"], list[float]()
        (own,) = laps({"": _command(line, Path(name), peaks)}, rounds=20, calls=1).values()
    compiled = none_of(_output("-c", _COMPILED, str(FLAT)).split())
    yield Row("A second start, to one tile", "kernels compiled", *compiled, own, max(peaks), FLAT)
