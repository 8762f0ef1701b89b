"""Tiles from `texloom serve`, against a bare grpcio server that returns constant bytes.

Each server is its own process on loopback. One stock client loads them in turn, and no tile is
asked for twice. A third server shows what the tile itself costs: it is the bare one, but calls the
library for each tile and throws the result away.
"""

import contextlib
import functools
import itertools
import multiprocessing
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from typing import Any

import grpc

import texloom
from served import served
from targets import Row, at_least, sample
from texloom.v1 import texloom_pb2 as pb
from texloom.v1 import texloom_pb2_grpc as rpc
from timing import NUMBERS, peak_megabytes

SIDE, TILES, STREAM, ROUNDS = 256, 512, 32, 21
_CALLERS = {1: "one caller", 4: "four callers"}
_SOURCE, _BYTES = pb.Source(texture="rust"), SIDE * SIDE * 3


class Bare(rpc.TextureServiceServicer):
    pixels = pb.Pixels(data=bytes(range(256)) * (_BYTES // 256))
    single, streamed = pb.GetTileResponse(pixels=pixels), pb.StreamTilesResponse(pixels=pixels)

    def __init__(self, work: Callable[[Any], object]) -> None:
        self.work = work

    def GetTile(self, request: Any, context: Any) -> Any:
        self.work(request.tile)
        return self.single

    def StreamTiles(self, request: Any, context: Any) -> Iterator[Any]:
        for tile in request.tiles:
            self.work(tile)
            yield self.streamed


def _serve_bare(pipe: Connection, computing: bool) -> None:
    texture = texloom.load(sample("rust")) if computing else None
    bare = Bare(lambda tile: texture and texture.tile((tile.x, 0), (SIDE, SIDE)))
    server = grpc.server(ThreadPoolExecutor(32))
    rpc.add_TextureServiceServicer_to_server(bare, server)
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


@contextlib.contextmanager
def _bare(computing: bool) -> Iterator[str]:
    context = multiprocessing.get_context("spawn")
    pipe, other_end = context.Pipe()
    context.Process(target=_serve_bare, args=(other_end, computing)).start()
    with pipe:
        yield pipe.recv()


def grpc_tiles() -> Iterator[Row]:
    with served("--cache-mb=0") as server, _bare(False) as constant, _bare(True) as computing:
        channels = map(grpc.insecure_channel, (server.grpc, constant, computing))
        ours, bare, least = map(rpc.TextureServiceStub, channels)
        loads = ("single tiles", _single, 1), (f"streams of {STREAM} tiles", _streamed, STREAM)
        for (name, call, tiles), (callers, who) in itertools.product(loads, _CALLERS.items()):
            load, seconds = functools.partial(_round, call, tiles, callers), list[float]()
            rounds = [(load(ours, seconds), load(bare, []), load(least, [])) for _ in range(ROUNDS)]
            share = statistics.median(b / a for a, b, _ in rounds)
            bound = statistics.median(b / c for _, b, c in rounds)
            yield Row(
                f"gRPC, {name}, {who}",
                f"bare grpcio, which keeps {bound:.0%} if it computes a tile",
                *at_least(0.75, share, "{:.0%}"),
                seconds,
                peak_megabytes(server.process.pid),
                sample("rust"),
            )
