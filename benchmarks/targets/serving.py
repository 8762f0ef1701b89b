"""Tiles from `texloom serve`, against a bare grpcio server that returns constant bytes.

Each server is its own process on loopback. One stock client loads them in turn, and no tile is
asked for twice.
"""

import contextlib
import functools
import multiprocessing
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from typing import Any

import grpc

from served import served
from targets import Row, at_least, sample
from texloom.v1 import texloom_pb2 as pb
from texloom.v1 import texloom_pb2_grpc as rpc
from timing import NUMBERS, peak_megabytes

SIDE, TILES, STREAM, ROUNDS = 256, 512, 32, 21
_SOURCE, _BYTES = pb.Source(texture="rust"), SIDE * SIDE * 3


class Bare(rpc.TextureServiceServicer):
    pixels = pb.Pixels(data=bytes(range(256)) * (_BYTES // 256))
    single, streamed = pb.GetTileResponse(pixels=pixels), pb.StreamTilesResponse(pixels=pixels)

    def GetTile(self, request: Any, context: Any) -> Any:
        return self.single

    def StreamTiles(self, request: Any, context: Any) -> Iterator[Any]:
        for _ in request.tiles:
            yield self.streamed


def _serve_bare(pipe: Connection) -> None:
    server = grpc.server(ThreadPoolExecutor(32))
    rpc.add_TextureServiceServicer_to_server(Bare(), server)
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    pipe.send(f"127.0.0.1:{port}")
    with contextlib.suppress(EOFError):
        pipe.recv()  # Until the other end closes.


def _tile() -> pb.Rectangle:
    return pb.Rectangle(x=next(NUMBERS) * SIDE, width=SIDE, height=SIDE)


def _single(stub: Any) -> int:
    return len(stub.GetTile(pb.GetTileRequest(source=_SOURCE, tile=_tile())).pixels.data)


def _streamed(stub: Any) -> int:
    request = pb.StreamTilesRequest(source=_SOURCE, tiles=[_tile() for _ in range(STREAM)])
    return sum(len(each.pixels.data) for each in stub.StreamTiles(request))


def _round(
    call: Callable[[Any], int], tiles: int, callers: int, stub: Any, seconds: list[float]
) -> float:
    """The time that TILES take. That of each call is added to `seconds`."""

    def ask(calls: int) -> None:
        for _ in range(calls):
            start = time.perf_counter()
            assert call(stub) == tiles * _BYTES
            seconds.append(time.perf_counter() - start)

    with ThreadPoolExecutor(callers) as threads:
        start = time.perf_counter()
        list(threads.map(ask, [TILES // tiles // callers] * callers))
        return time.perf_counter() - start


def grpc_tiles() -> Iterator[Row]:
    context = multiprocessing.get_context("spawn")
    pipe, other_end = context.Pipe()
    context.Process(target=_serve_bare, args=(other_end,)).start()
    with pipe, served("--cache-mb=0") as server:
        channels = [grpc.insecure_channel(each) for each in (server.grpc, pipe.recv())]
        ours, bare = map(rpc.TextureServiceStub, channels)
        loads = ("single tiles", _single, 1), (f"streams of {STREAM} tiles", _streamed, STREAM)
        for name, call, tiles in loads:
            for callers, who in ((1, "one caller"), (4, "four callers")):
                seconds: list[float] = []
                load = functools.partial(_round, call, tiles, callers)
                shares = [load(bare, []) / load(ours, seconds) for _ in range(ROUNDS)]
                reached = at_least(0.75, statistics.median(shares), "{:.0%}")
                path, peak = f"gRPC, {name}, {who}", peak_megabytes(server.process.pid)
                yield Row(path, "a bare grpcio server", *reached, seconds, peak, sample("rust"))
