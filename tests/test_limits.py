"""A server under pressure. Its slow texture computes a block only when a test lets it."""

import contextlib
import itertools
import re
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import numpy as np
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from prometheus_client.parser import text_string_to_metric_families

import texloom
import texloom_client
from support import eventually, http_client
from texloom import cache, pool
from texloom.address import split_address
from texloom.local import LocalTexture
from texloom.v1 import texloom_pb2 as pb
from texloom.v1.texloom_pb2_grpc import TextureServiceStub
from texloom_server import Catalog, Limits, Server, sources
from texloom_server import server as server_module
from texloom_server.flights import Flights

Status = grpc.StatusCode
SEEDS = itertools.count(1000)


class Rig:
    def __init__(self, textures, stack, limits):
        self.gate, self.computed = threading.Event(), []
        self.slow, self.quick = (LocalTexture(textures[n].model, n) for n in ("net", "flat"))
        catalog = Catalog([self.slow, self.quick])
        self.server = stack.enter_context(
            Server(catalog, "127.0.0.1:0", limits, http="127.0.0.1:0")
        )
        self.channel = stack.enter_context(grpc.insecure_channel(self.server.address))
        self.stub = TextureServiceStub(self.channel)
        self.http = stack.enter_context(http_client(self.server.http_address))
        self.threads = stack.enter_context(ThreadPoolExecutor(64))
        stack.callback(self.gate.set)
        self.hold(self.slow.field, "windows")

    def hold(self, field, name):
        honest = getattr(field, name)

        def held(*arguments):
            self.computed.append(arguments)
            assert self.gate.wait(60)
            return honest(*arguments)

        setattr(field, name, held)

    def tile(self, name="net", seed=None, side=256, **options):
        source = {"texture": name, "seed": next(SEEDS) if seed is None else seed}
        request = pb.GetTileRequest(source=source, tile={"width": side, "height": side})
        return self.stub.GetTile.future(request, **{"timeout": 60, **options})

    def stream(self, name, side, **options):
        source, tile = {"texture": name, "seed": next(SEEDS)}, {"width": side, "height": side}
        return self.stub.StreamTiles(pb.StreamTilesRequest(source=source, tiles=[tile]), **options)

    def raw_get(self, name, side):
        connection = socket.create_connection(split_address(self.server.http_address))
        route = f"/v1/textures/{name}/tiles/0/0/0.raw?size={side}&seed={next(SEEDS)}"
        connection.sendall(f"GET {route} HTTP/1.1\r\nHost: test\r\n\r\n".encode())
        return connection

    def has(self, lane, places):
        eventually(lambda: self.server.calls.places[lane] == places)


@pytest.fixture
def rig(textures, monkeypatch):
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(1 << 26))
    monkeypatch.setattr(server_module, "_CHORE_SECONDS", 0.05)
    with contextlib.ExitStack() as stack:
        yield lambda **limits: Rig(textures, stack, Limits(**limits))


def followers(flights):
    return sum(map(len, list(flights._waiting.values())))


def test_a_full_queue_is_told_from_a_large_request_and_starves_nothing_else(rig):
    r = rig(queue=50)  # More than the threads of gRPC's usual pool, or Starlette's.
    route = "/v1/textures/net/tiles/0/0/0.raw"
    waiting = [r.threads.submit(r.http.get, f"{route}?seed={next(SEEDS)}") for _ in range(45)]
    calls = [r.tile() for _ in range(5)]
    r.has("slow", 50)

    refusal = r.tile().exception()
    assert refusal.code() == Status.UNAVAILABLE and "too busy" in refusal.details()
    answer = r.http.get(route)
    assert (answer.status_code, answer.headers["Retry-After"]) == (503, "1")
    assert r.http.get(f"{route}?size=16385").status_code == 413
    with texloom_client.connect(r.server.address, patience=0) as connection:
        with pytest.raises(texloom.BusyError, match="again in a moment"):
            connection.texture("net").tile()
        large = connection.texture("flat").tile(size=(3000, 2000))
    np.testing.assert_array_equal(large, r.quick.tile(size=(3000, 2000)))
    assert r.tile("flat").result() and r.http.get(route.replace("net", "flat")).status_code == 200
    health = health_pb2_grpc.HealthStub(r.channel).Check(
        health_pb2.HealthCheckRequest(), timeout=60
    )
    assert health.status == health.SERVING and r.http.get("/healthz").status_code == 200

    with texloom_client.connect(r.server.address, patience=60) as connection:
        patient = r.threads.submit(connection.texture("net").tile)
        refusals = rb'"UNAVAILABLE",method="GetTile",transport="grpc"} (\d+)'
        eventually(lambda: int(re.search(refusals, r.server.metrics.text())[1]) > 2)
        r.gate.set()
        assert patient.result().shape == (256, 256, 3)
    assert all(each.result() for each in calls) and all(
        each.result().is_success for each in waiting
    )
    r.has("slow", 0)


def test_estimated_work_is_limited_and_the_client_splits_to_suit(rig):
    r = rig(work_ms=3)
    scattered = np.random.default_rng(0).uniform(-1e6, 1e6, (3000, 2))

    def ask(positions):
        request = pb.StreamPointsRequest(source={"texture": "flat"}, coordinates=positions.ravel())
        return list(r.stub.StreamPoints(request, timeout=60))

    assert ask(scattered / 1e5)
    with pytest.raises(grpc.RpcError) as caught:
        ask(scattered)
    assert (
        caught.value.code() == Status.RESOURCE_EXHAUSTED and "ms of work" in caught.value.details()
    )
    with texloom_client.connect(r.server.address) as connection:
        np.testing.assert_array_equal(
            connection.texture("flat").points(scattered), r.quick.points(scattered)
        )


def test_an_oversized_message_is_refused(rig):
    request = pb.StreamPointsRequest(source={"texture": "flat"}, coordinates=np.zeros(1 << 20))
    with pytest.raises(grpc.RpcError) as caught:
        list(rig(points=10).stub.StreamPoints(request, timeout=60))
    assert (
        caught.value.code() == Status.RESOURCE_EXHAUSTED
        and "larger than max" in caught.value.details()
    )


@pytest.mark.parametrize("how", ["cancel", "deadline", "unary", "hang up"])
def test_giving_up_stops_the_work_within_a_block(rig, how):
    r = rig()
    if how == "hang up":
        call = r.raw_get("net", 4096)
    else:
        call = (
            r.tile(side=1024)
            if how == "unary"
            else r.stream("net", 4096, timeout=2 if how == "deadline" else 60)
        )
    eventually(lambda: r.computed)
    if how != "deadline":
        call.close() if how == "hang up" else call.cancel()
    r.has("slow", 0)
    r.gate.set()
    r.tile().result()  # It queues behind whatever the first call has left.
    assert len(r.computed) <= pool.cores() + 1


def test_one_caller_giving_up_does_not_fail_another_that_shares_its_work(rig):
    r, seed = rig(), next(SEEDS)
    first = r.tile(seed=seed, side=1024)
    eventually(lambda: r.computed)
    second = r.tile(seed=seed, side=1024)
    r.has("slow", 2)
    first.cancel()
    r.has("slow", 1)
    r.gate.set()
    assert second.result().pixels.data == r.slow.tile(size=(1024, 1024), seed=seed).tobytes()


@pytest.mark.parametrize("route", [None, "tiles/0/0/0.png", "points?positions=1,2"])
def test_identical_requests_in_flight_are_computed_once(rig, route):
    r = rig()
    r.hold(r.quick.field, "corners" if route and "points" in route else "window")

    def ask():
        return (
            r.http.get(f"/v1/textures/flat/{route}").content
            if route
            else r.tile("flat", 0).result().pixels.data
        )

    calls = [r.threads.submit(ask) for _ in range(8)]
    eventually(lambda: followers(sources._IN_FLIGHT) == 7)
    r.gate.set()
    assert len({each.result() for each in calls}) == len(r.computed) == 1
    assert ask() and len(r.computed) == 2  # Nothing was kept.


@pytest.mark.parametrize("transport", ["grpc", "http"])
def test_a_reader_that_takes_nothing_holds_little_and_is_dropped(rig, transport):
    r = rig(stall_seconds=1)
    r.hold(r.quick.field, "window")
    r.gate.set()
    call = r.stream("flat", 16384) if transport == "grpc" else r.raw_get("flat", 16384)
    r.has("large", 1)
    r.has("large", 0)
    made = sum(3 * np.prod(size) for _, _, size in r.computed)
    assert 0 < made < 48 << 20  # Of 768 MiB.
    if transport == "grpc":
        with pytest.raises(grpc.RpcError):
            list(call)
    else:
        with call, call.makefile("rb") as file, contextlib.suppress(ConnectionError):
            assert not file.read().endswith(b"\r\n0\r\n\r\n")


def test_calls_that_never_send_a_request_cannot_take_every_thread(rig):
    r, never = rig(queue=4), threading.Event()
    check = r.channel.stream_unary("/grpc.health.v1.Health/Check")
    try:
        silent = [
            check.future(iter(lambda: never.wait(60), True))
            for _ in range(r.server.calls.threads + 9)
        ]
        assert r.tile("flat").result()
        eventually(lambda: sum(not each.done() for each in silent) == 4)
    finally:
        never.set()
    watch = health_pb2_grpc.HealthStub(r.channel).Watch(health_pb2.HealthCheckRequest(), timeout=60)
    assert next(watch).status == health_pb2.HealthCheckResponse.SERVING


def test_a_reader_that_stalls_on_small_answers_is_dropped_too(rig):
    r = rig(stall_seconds=1)
    with r.raw_get("flat", 600) as connection:
        connection.sendall(
            b"GET /v1/textures/flat/tiles/0/0/0.raw?size=600 HTTP/1.1\r\nHost: a\r\n\r\n" * 60
        )
        eventually(lambda: any(each.waiting_since for each in list(r.server.calls._admitted)))
        eventually(
            lambda: (
                connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR)
                or not any(r.server.calls.places.values())
            )
        )
        with contextlib.suppress(ConnectionError), connection.makefile("rb") as file:
            assert len(file.read()) < 30 * 600 * 600 * 3


def test_bodies_on_their_way_share_one_budget(rig):
    r, route = rig(points=10), "/v1/textures/flat/points"
    head = f"POST {route} HTTP/1.1\r\nHost: a\r\nContent-Length: {4 << 20}\r\n\r\n".encode()
    with contextlib.ExitStack() as stack:
        for _ in range(4):
            address = split_address(r.server.http_address)
            stack.enter_context(socket.create_connection(address)).sendall(head + bytes(4_000_000))
        eventually(lambda: r.http.post(route, content=bytes(1 << 20)).status_code == 503)
    eventually(lambda: r.http.post(route, content=bytes(1 << 20)).status_code == 400)
    assert "send doubles" in r.http.post(route, content=bytes(3 << 20)).text


def test_blocks_that_would_be_computed_again_count_again(rig):
    r = rig(work_ms=2000)
    r.gate.set()
    request = pb.StreamTilesRequest(
        source={"texture": "net", "seed": 3, "sample_type": 3},
        tiles=[{"width": 8192, "height": 256}],
    )
    assert list(r.stub.StreamTiles(request, timeout=60)) and len(r.computed) == 32
    cache.SHARED.limit = 1 << 20
    with pytest.raises(grpc.RpcError, match="ms of work"):
        list(r.stub.StreamTiles(request, timeout=60))


def test_a_cached_block_does_not_wait_for_slow_work(rig):
    r = rig()
    r.gate.set()
    first = r.tile(seed=1).result()
    r.gate.clear()
    blocked = r.tile(side=1024)
    eventually(lambda: len(r.computed) > 1)
    assert r.tile(seed=1).result() == first and not blocked.done()


def test_slow_threads_take_turns_in_order():
    turns, order = pool._Turns(1), []

    def once():
        with turns:
            order.append("waiter")

    with ThreadPoolExecutor(1) as thread:
        with turns:
            thread.submit(once)
            eventually(lambda: turns._asked == 2)
        with turns:
            order.append("again")
    assert order == ["waiter", "again"]


def test_stopping_lets_calls_under_way_finish(rig):
    r = rig()
    call, fetch = r.tile(), r.threads.submit(r.http.get, "/v1/textures/net/tiles/0/9/9.png")
    r.has("slow", 2)
    stopping = r.threads.submit(r.server.stop, 60, 1.5)
    eventually(lambda: r.http.get("/healthz").status_code == 503)
    eventually(lambda: r.tile("flat").exception())
    assert not stopping.done()
    r.gate.set()
    assert call.result().pixels.width == 256 and fetch.result().status_code == 200
    stopping.result()


def test_metrics_count_calls_and_hold_no_clients_text(rig):
    r = rig()
    r.tile("flat").result()
    r.tile("evil").exception()
    r.http.get("/evil")
    waiting = r.tile()

    def read():
        families = text_string_to_metric_families(r.http.get("/metrics").text)
        found = {
            (s.name, *(v for _, v in sorted(s.labels.items()))): s.value
            for f in families
            for s in f.samples
        }
        return found["texloom_queue_places", "slow"] == 1 and found

    found = eventually(read)
    assert found["texloom_requests_total", "OK", "GetTile", "grpc"] == 1
    assert found["texloom_requests_total", "NOT_FOUND", "GetTile", "grpc"] == 1
    assert found["texloom_requests_total", "NOT_FOUND", "other", "http"] == 1
    assert found["texloom_sent_bytes_total", "GetTile", "grpc"] > 3 * 256 * 256
    assert found["texloom_models", "served"] == 2 and "evil" not in str(found) and waiting.running()


def test_shared_work_fails_for_all_who_wait_and_is_then_forgotten():
    flights, release = Flights(), threading.Event()

    def work():
        release.wait(60)
        raise ZeroDivisionError

    with ThreadPoolExecutor(3) as threads:
        callers = [threads.submit(flights.share, "key", work) for _ in range(3)]
        eventually(lambda: followers(flights) == 2)
        assert flights.share("another", int, "5") == 5
        release.set()
        assert all(isinstance(each.exception(), ZeroDivisionError) for each in callers)
    assert flights.share("key", int, "7") == 7
