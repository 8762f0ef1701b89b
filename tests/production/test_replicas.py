"""Real server processes that are killed under load: named to the client, and behind nginx."""

import contextlib
import os
import re
import shutil
import signal
import socket
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import texloom
import texloom_client
from support import ROOT, eventually, http_address, http_client, serving
from texloom import wire
from texloom_server import SAMPLES

TOKEN = "replica-token"
BEARER = {"Authorization": f"Bearer {TOKEN}"}
LOCAL = texloom.load(SAMPLES / "granite.texloom")
QUERIES = [
    lambda t, seed: t.tile(seed=seed),
    lambda t, seed: t.tile(size=(2048, 1024), seed=seed),
    lambda t, seed: t.volume(size=(128, 128, 96), seed=seed),
    lambda t, seed: t.slice(basis=((0.6, 0, 0.8), (0, 1, 0)), size=(99, 99), seed=seed),
    lambda t, seed: t.points(np.arange(3000).reshape(-1, 3) / 7, seed),
]


@pytest.fixture
def replicas():
    with contextlib.ExitStack() as stack:
        settings = {"env": os.environ | {"TEXLOOM_TOKEN": TOKEN}}
        flags = SAMPLES / "granite.texloom", "--log-level", "error"
        yield [stack.enter_context(serving(*flags, **settings)) for _ in range(2)]


@pytest.fixture
def nginx(replicas, tmp_path):
    """The shipped configuration, with only its ports and folders changed."""
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        grpc, http = (f"127.0.0.1:{each.getsockname()[1]}" for each in (a, b))
    changes = {"127.0.0.1:50051": grpc, "127.0.0.1:8051": http}
    for index, (_, address, greeting) in enumerate(replicas, 1):
        changes |= {
            f"127.0.0.1:5006{index}": address,
            f"127.0.0.1:806{index}": http_address(greeting),
        }
    changes |= {"/run/": f"{tmp_path}/", "/var/lib/nginx/": f"{tmp_path}/"}
    text = (ROOT / "deploy/nginx.conf").read_text()
    pattern = "|".join(map(re.escape, changes))
    unused = "".join(f"{each}_temp_path {tmp_path};" for each in ("fastcgi", "scgi", "uwsgi"))
    text = re.sub(pattern, lambda found: changes[found[0]], text).replace(
        "\nhttp {", f"\nhttp {{{unused}"
    )
    (tmp_path / "nginx.conf").write_text(text)
    program = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
    own = "daemon off;" + " user root;" * (os.geteuid() == 0)  # Others cannot enter tmp_path.
    with subprocess.Popen(
        [program, "-e", "stderr", "-c", tmp_path / "nginx.conf", "-g", own]
    ) as process:
        try:
            eventually(
                lambda: process.poll() is not None or (tmp_path / "texloom-nginx.pid").exists()
            )
            assert process.poll() is None
            yield grpc, http
        finally:
            process.terminate()


def answered(replica):
    with http_client(http_address(replica[2]), headers=BEARER) as http:
        counts = re.findall(r'requests_total\{code="OK".*"grpc"\} (\S+)', http.get("/metrics").text)
    return sum(map(float, counts))


@pytest.fixture(params=["client", "nginx"])
def connection(request, replicas):
    addresses = [each[1] for each in replicas]
    target = request.getfixturevalue("nginx")[0] if request.param == "nginx" else addresses
    with texloom_client.connect(target, token=TOKEN) as opened:
        yield opened


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM], ids=lambda each: each.name)
def test_one_of_two_dies_under_load(replicas, connection, how):
    remote, done, ended = connection.texture("granite"), [], threading.Event()
    expected = {(query, seed): query(LOCAL, seed) for query in QUERIES for seed in range(3)}

    def load(first):
        for query, seed in (list(expected) * 200)[first:]:
            if ended.is_set():
                break
            assert np.array_equal(query(remote, seed), expected[query, seed])
            done.append(query)

    with ThreadPoolExecutor(6) as threads:
        loads = [threads.submit(load, 2 * i) for i in range(6)]
        try:
            eventually(lambda: len(done) > 40 and all(answered(each) > 5 for each in replicas))
            replicas[0][0].send_signal(how)
            assert replicas[0][0].wait(60) == (0 if how == signal.SIGTERM else -how)
            before = len(done)
            eventually(lambda: len(done) > before + 60 or any(each.done() for each in loads))
        finally:
            ended.set()
    assert [each.result() for each in loads] == [None] * 6


def test_the_replica_that_is_streaming_dies_in_mid_stream(replicas, connection, monkeypatch):
    remote, honest, rows = connection.texture("granite"), wire.decode_pixels, []

    def is_streaming(replica):
        with http_client(http_address(replica[2]), headers=BEARER) as http:
            return 'places{lane="large"} 1' in http.get("/metrics").text

    def decode(pixels):
        rows.append(pixels.row)
        if len(rows) == 2:
            ((process, _, _),) = eventually(lambda: list(filter(is_streaming, replicas)))
            process.kill()
            process.wait()
        return honest(pixels)

    monkeypatch.setattr(wire, "decode_pixels", decode)
    found = remote.tile(size=(2048, 2048), dtype="float32")  # One stream, of 48 MiB.
    assert np.array_equal(found, LOCAL.tile(size=(2048, 2048), dtype="float32"))
    assert rows.count(0) == 2


def test_a_frozen_replica_costs_one_deadline(replicas):
    with texloom_client.connect(
        [each[1] for each in replicas], token=TOKEN, timeout=3
    ) as connection:
        remote, before = connection.texture("granite"), answered(replicas[1])
        replicas[0][0].send_signal(signal.SIGSTOP)
        try:
            assert all(np.array_equal(remote.tile(seed=n), LOCAL.tile(seed=n)) for n in range(20))
        finally:
            replicas[0][0].send_signal(signal.SIGCONT)
    assert answered(replicas[1]) - before == 20


def test_a_client_outlasts_a_restart_of_its_only_server():
    with contextlib.ExitStack() as stack, ThreadPoolExecutor(1) as thread:
        process, address, _ = stack.enter_context(serving(SAMPLES / "granite.texloom"))
        remote = stack.enter_context(texloom_client.connect(address, patience=120)).texture(
            "granite"
        )
        process.kill()
        process.wait()
        tile = thread.submit(remote.tile)
        stack.enter_context(serving(SAMPLES / "granite.texloom", "--grpc", address))
        assert np.array_equal(tile.result(), LOCAL.tile())


def test_nginx_caches_pinned_tiles_for_those_with_the_token(replicas, nginx):
    tile = "/v1/textures/granite/tiles/0/{}/0.raw"
    pinned = f"{tile.format(0)}?hash={LOCAL.info.hash}"
    with http_client(nginx[1], headers=BEARER) as http, http_client(nginx[1]) as stranger:
        assert [http.get(pinned).headers["X-Cache"] for _ in range(2)] == ["MISS", "HIT"]
        assert [http.get(tile.format(0)).headers["X-Cache"] for _ in range(2)] == ["MISS"] * 2
        assert stranger.get(pinned).status_code == 401
        assert stranger.get(pinned, headers={"Authorization": "Bearer no"}).status_code == 401
        assert http.get("/metrics").status_code == 404

        replicas[0][0].kill()
        for column in range(8):
            assert http.get(tile.format(column)).content == LOCAL.tile((256 * column, 0)).tobytes()
        replicas[1][0].kill()
        assert http.get(pinned).content == LOCAL.tile().tobytes()
