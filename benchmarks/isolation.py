"""The latency of texton tiles on an idle server, and on one that generator requests saturate."""

import itertools
import multiprocessing
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import grpc
import numpy as np
from grpc_health.v1 import health_pb2, health_pb2_grpc

import texloom_client
from served import served

CALLERS, ROUNDS, CALLS = 16, 5, 600
_MOST_SECONDS = 600


def _saturate(address: str, running: Any, made: Any) -> None:
    """Tiles of the 2D generator and bricks of the solid one, none asked for twice."""
    seeds, end = itertools.count(), time.monotonic() + _MOST_SECONDS

    def ask(index: int) -> None:
        texture = connection.texture("terrazzo" if index % 4 == 0 else "pebbles")
        while running.wait(_MOST_SECONDS) and time.monotonic() < end:
            texels = (texture.volume if texture.info.solid else texture.tile)(seed=next(seeds))
            with made.get_lock():
                made.value += texels.size // 3

    with texloom_client.connect(address) as connection, ThreadPoolExecutor(CALLERS) as threads:
        list(threads.map(ask, range(CALLERS)))


def _latencies(call: Callable[[int], object], pause: float) -> list[float]:
    found = []
    for index in range(CALLS):
        start = time.perf_counter()
        call(index)
        found.append(1e3 * (time.perf_counter() - start))
        time.sleep(pause)
    return found


def main() -> None:
    context = multiprocessing.get_context("spawn")
    running, made = context.Event(), context.Value("q", 0)
    with served() as server, texloom_client.connect(server.grpc) as connection:
        rust = connection.texture("rust")
        health: Any = health_pb2_grpc.HealthStub(grpc.insecure_channel(server.grpc))

        def tile(index: int) -> object:
            return rust.tile((256 * index, 0))

        calls: dict[str, tuple[Callable[[int], object], float]] = {
            "texton tiles, back to back": (tile, 0),
            "texton tiles, 2 ms apart": (tile, 0.002),
            "health checks": (lambda _: health.Check(health_pb2.HealthCheckRequest()), 0.002),
        }
        context.Process(target=_saturate, args=(server.grpc, running, made), daemon=True).start()
        times: dict[tuple[str, bool], list[float]] = {}
        alone, beside = [], []
        for _, loaded in itertools.product(range(ROUNDS), (False, True)):
            running.set() if loaded else running.clear()
            time.sleep(2)  # For the queue to fill, or to empty.
            start, before = time.perf_counter(), made.value
            for name, call in calls.items():
                times.setdefault((name, loaded), []).extend(_latencies(*call))
            if loaded:
                beside.append((made.value - before) / (time.perf_counter() - start))
                before = made.value
                time.sleep(2)
                alone.append((made.value - before) / 2)
        running.clear()
    print("| ms | Idle p50 | Idle p99 | Saturated p50 | Saturated p99 | p99 against idle |")
    print("|---|--:|--:|--:|--:|--:|")
    for name in calls:
        idle, busy = (np.percentile(times[name, loaded], (50, 99)) for loaded in (False, True))
        cells = " | ".join(f"{each:.2f}" for each in (*idle, *busy))
        print(f"| {name} | {cells} | {busy[1] / idle[1]:.1f}x |")
    print(
        f"\nThe generators made {np.mean(alone) / 1e6:.1f} million texels a second alone,",
        f"and {np.mean(beside) / 1e6:.1f} beside those calls.",
    )


if __name__ == "__main__":
    main()
