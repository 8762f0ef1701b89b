"""Print the table of speed targets.

usage: bench.py [--mesh FILE] [CONTEST ...]    A ring stands in for a mesh that is absent.
"""

import argparse
import functools
import importlib
import multiprocessing
import statistics
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import gmic
from targets import POINT_GENERATOR, Row, sample

CONTESTS = {
    "tile": "textons",
    "threads": "textons",
    "mips": "textons",
    "large_tile": "processes",
    "volume": "textons",
    "mesh_points": "textons",
    "patch": "textons",
    "flat_generator": "networks",
    "solid_generator": "networks",
    "point_generator": "networks",
    "grpc_tiles": "serving",
    "help_text": "processes",
    "second_start": "processes",
}
"""Each is a function that gives rows, in that module of `targets`."""


def _warm() -> None:
    """Compile the kernels, so that the compiler's memory counts in no row."""
    import texloom

    samples = map(sample, ("rust", "granite", "bricks", "pebbles", "terrazzo"))
    for model in (*samples, POINT_GENERATOR):
        texloom.load(model).warm()


def _contest(name: str, mesh: Path) -> list[Row]:
    run = getattr(importlib.import_module(f"targets.{CONTESTS[name]}"), name)
    return list(run(mesh) if name == "mesh_points" else run())


def _line(row: Row) -> str:
    p50 = 1e3 * statistics.median(row.seconds)
    p99 = 1e3 * statistics.quantiles(row.seconds, n=100, method="inclusive")[98]
    times = (f"{each:.{2 if each < 10 else 0}f}" for each in (p50, p99))
    size = f"{row.model.stat().st_size / 1000:.0f}" if row.model else ""
    return f"| {' | '.join([*row[:4], *times, f'{row.megabytes:.0f}', size])} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mesh", type=Path, default=Path())
    parser.add_argument("contests", nargs="*", default=list(CONTESTS))
    asked = parser.parse_args()
    if unknown := set(asked.contests) - set(CONTESTS):
        parser.error(f"there is no {', '.join(unknown)}; choose from {', '.join(CONTESTS)}")
    if sys.platform != "linux":
        sys.exit("this reads peaks of memory from /proc; run it on Linux")
    gmic.require()

    apart = functools.partial(ProcessPoolExecutor, 1, multiprocessing.get_context("spawn"))
    with apart() as process:
        process.submit(_warm).result()
    print("| Path | Against | Target | Reached | p50 ms | p99 ms | Peak MB | Model KB |")
    print("|---|---|--:|--:|--:|--:|--:|--:|", flush=True)
    for name in asked.contests:
        with apart() as process:
            rows = process.submit(_contest, name, asked.mesh).result()
        print(*map(_line, rows), sep="\n", flush=True)


if __name__ == "__main__":
    main()
