"""A server's time and memory for a usual request, and for one with ten times the output."""

import http.client
import itertools
import statistics
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

import texloom_client
from served import Served, served
from texloom_client import Connection
from timing import peak_megabytes

_SEEDS = itertools.count()
Query = Callable[[Connection, Served, int], int]
"""From a factor, the bytes of the answer."""


def _tile(name: str, side: int) -> Query:
    return lambda c, _, n: c.texture(name).tile(size=(side, side * n), seed=next(_SEEDS)).nbytes


def _points(connection: Connection, _: Served, factor: int) -> int:
    grid = np.mgrid[: 250 * factor, :400].reshape(2, -1).T
    return (
        connection.texture("granite").points(grid @ [[0.8, 0, 0.6], [0, 1, 0]], next(_SEEDS)).nbytes
    )


def _file(_: Connection, server: Served, factor: int) -> int:
    web = http.client.HTTPConnection(server.http)
    query = f"size=1024x{1024 * factor}&compression=bc7&mips=all&seed={next(_SEEDS)}"
    web.request("GET", f"/v1/textures/rust/tiles/0/0/0.ktx2?{query}")
    return len(web.getresponse().read())


QUERIES: dict[str, Query] = {
    "texton, 1024 x 1024": _tile("rust", 1024),
    "patch, 1024 x 1024": _tile("bricks", 1024),
    "generator, 512 x 512": _tile("pebbles", 512),
    "solid, 128 x 128 x 128": lambda c, _, n: (
        c.texture("granite").volume(size=(128, 128, 128 * n), seed=next(_SEEDS)).nbytes
    ),
    "solid, 100,000 points": _points,
    "BC7 with mips over HTTP, 1024 x 1024": _file,
}


def main() -> None:
    print("| Usual request | ms | ms at 10x | Ratio | MB gained | MB at 10x | Output MB at 10x |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, query in QUERIES.items():
        # A new server for each, with no cache, so that memory is the request's own.
        with served("--cache-mb=0") as server, texloom_client.connect(server.grpc) as connection:
            Path(f"/proc/{server.process.pid}/clear_refs").write_text("5")  # Resets the peak.
            floor, gained, times = server.megabytes(), {}, {1: list[float](), 10: []}
            for factor in (1, 1, 10, *(1, 10) * 5):
                start = time.perf_counter()
                size = query(connection, server, factor)
                times[factor].append(1e3 * (time.perf_counter() - start))
                if factor == 10 or not times[10]:
                    gained[factor] = peak_megabytes(server.process.pid) - floor
        usual, large = (statistics.median(each[1:]) for each in times.values())
        memory = f"{gained[1]:.0f} | {gained[10]:.0f} | {size / 1e6:.0f}"
        print(
            f"| {name} | {usual:.0f} | {large:.0f} | {large / usual:.1f}x | {memory} |", flush=True
        )


if __name__ == "__main__":
    main()
