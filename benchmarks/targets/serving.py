"""Tile throughput of `texloom serve`, against a bare grpcio server that returns constant bytes.

Each server is its own process on loopback. One stock client loads them in turn, and no tile is
asked for twice.
"""

import contextlib
import itertools
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import grpc

from texloom.v1 import texloom_pb2 as pb
from texloom.v1 import texloom_pb2_grpc as rpc

SIDE, TILES, STREAM, ROUNDS = 256, 512, 32, 5
_SOURCE = pb.Source(texture="rust")
_columns = itertools.count(step=SIDE)


class Bare(rpc.TextureServiceServicer):
    pixels = pb.Pixels(data=bytes(range(256)) * (SIDE * SIDE * 3 // 256))
    single, streamed = pb.GetTileResponse(pixels=pixels), pb.StreamTilesResponse(pixels=pixels)

    def GetTile(self, request: Any, context: Any) -> Any:
        return self.single

    def StreamTiles(self, request: Any, context: Any) -> Iterator[Any]:
        for _ in request.tiles:
            yield self.streamed


def serve_bare() -> None:
    server = grpc.server(ThreadPoolExecutor(32))
    rpc.add_TextureServiceServicer_to_server(Bare(), server)
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    print(f"Ready: gRPC on 127.0.0.1:{port}", flush=True)
    server.wait_for_termination(timeout=900)


@contextlib.contextmanager
def started(*arguments: str) -> Iterator[Any]:
    with subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            assert process.stdout
            ready = next(line for line in process.stdout if line.startswith("Ready"))
            with grpc.insecure_channel(re.findall(r"127\.0\.0\.1:\d+", ready)[0]) as channel:
                yield rpc.TextureServiceStub(channel)
        finally:
            process.terminate()


def _tile() -> pb.Rectangle:
    return pb.Rectangle(x=next(_columns), width=SIDE, height=SIDE)


def single(stub: Any, count: int) -> int:
    requests = (pb.GetTileRequest(source=_SOURCE, tile=_tile()) for _ in range(count))
    return sum(len(stub.GetTile(request).pixels.data) for request in requests)


def streamed(stub: Any, count: int) -> int:
    received = 0
    for _ in range(count // STREAM):
        request = pb.StreamTilesRequest(source=_SOURCE, tiles=[_tile() for _ in range(STREAM)])
        received += sum(len(each.pixels.data) for each in stub.StreamTiles(request))
    return received


def rate(load: Callable[[Any, int], int], stub: Any, callers: int) -> float:
    with ThreadPoolExecutor(callers) as threads:
        start = time.perf_counter()
        received = sum(threads.map(load, [stub] * callers, [TILES // callers] * callers))
        seconds = time.perf_counter() - start
    assert received == TILES * SIDE * SIDE * 3
    return TILES / seconds


def main() -> None:
    serve = (
        "-m",
        "texloom_cli",
        "serve",
        "--grpc",
        "127.0.0.1:0",
        "--no-http",
        "--log-level=error",
    )
    with started(*serve) as ours, started(__file__, "bare") as bare:
        print(f"| {SIDE} x {SIDE} RGB tiles a second | Callers | Texloom | Bare grpcio | Share |")
        print("|---|--:|--:|--:|--:|")
        for name, load in (("GetTile", single), ("StreamTiles", streamed)):
            for callers in (1, 4, 8):
                rounds = [
                    [rate(load, stub, callers) for stub in (ours, bare)] for _ in range(ROUNDS)
                ]
                a, b = (statistics.median(each) for each in zip(*rounds, strict=True))
                print(f"| {name} | {callers} | {a:.0f} | {b:.0f} | {a / b:.0%} |", flush=True)


if __name__ == "__main__":
    serve_bare() if sys.argv[1:] == ["bare"] else main()
