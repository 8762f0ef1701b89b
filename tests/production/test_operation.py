"""Worker processes, and a start with nowhere to write."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path

import numpy as np
import psutil
import pytest

import texloom
import texloom_client
from support import COMMAND, ROOT, SAVED, eventually, http_address, http_client, serving
from texloom.address import split_address

MODEL = SAVED / "texton-1-rgb.texloom"


def workers(process):
    return [
        each
        for each in psutil.Process(process.pid).children()
        if "spawn_main" in str(each.cmdline())
    ]


def ask(address, name="m"):
    with texloom_client.connect(address) as connection:  # A new one, for the system to deal out.
        return connection.texture(name).tile(size=(30, 30))


def refuses(address):
    with socket.socket() as probe:
        return probe.connect_ex(split_address(address)) != 0


def test_workers_share_the_ports_the_metrics_and_the_folder(tmp_path):
    shutil.copy(MODEL, tmp_path / "m.texloom")
    expected = texloom.load(MODEL).tile(size=(30, 30))
    with serving(tmp_path, "--workers", 2, "--log-level", "debug") as (process, address, greeting):

        def fetch(route):
            with http_client(http_address(greeting)) as http:
                return http.get(route)

        for _ in range(30):
            np.testing.assert_array_equal(ask(address), expected)
            assert fetch("/v1/textures/m/tiles/0/0/0.raw?size=30").content == expected.tobytes()
        for _ in range(4):
            assert re.search(
                r'"OK",method="GetTile",transport="grpc"} 30\b', fetch("/metrics").text
            )
        second = subprocess.run(
            [*COMMAND, "serve", MODEL, "--grpc", address, "--no-http", "--workers=2"],
            capture_output=True,
            timeout=120,
        )
        assert second.returncode == 1 and b"already in use" in second.stderr

        first = workers(process)
        first[0].kill()
        eventually(lambda: not first[0].is_running() and len(workers(process)) == 2)
        shutil.copy(MODEL, tmp_path / "new.texloom")
        eventually(lambda: all(fetch("/v1/textures/new").is_success for _ in range(12)))
        last = workers(process)
        process.terminate()
        log = process.stdout.read()
        assert process.wait(60) == 0 and not any(each.is_running() for each in last)
    events = [json.loads(line) for line in log.splitlines() if line != "Stopping."]
    for method in ("GetTile", "tiles"):
        assert {each["pid"] for each in events if each.get("method") == method} == {
            each.pid for each in first
        }
    assert [each["status"] for each in events if each["event"] == "worker"] == [-signal.SIGKILL]


def test_workers_end_with_a_parent_that_is_killed():
    with serving(MODEL, "--workers", 2) as (process, address, _):
        assert not refuses(address)
        process.kill()
        eventually(lambda: refuses(address))


def test_it_starts_from_a_read_only_install_with_no_home(tmp_path):
    for package in ("core/texloom", "server/texloom_server", "cli/texloom_cli"):
        shutil.copytree(
            ROOT / package,
            tmp_path / package.split("/")[1],
            ignore=shutil.ignore_patterns("__pycache__"),
        )
    subprocess.run(["chmod", "-R", "a-w", tmp_path], check=True)
    command = [sys.executable]
    if os.geteuid() == 0:  # Root obeys permissions only without this capability.
        command = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override", *command]
    variables = {
        "PATH": os.environ["PATH"],
        "HOME": str(tmp_path / "absent"),
        "PYTHONPATH": str(tmp_path),
    }
    settings, before = {"cwd": tmp_path, "env": variables}, set(tmp_path.rglob("*"))
    try:
        script = "import texloom; open(texloom.__file__, 'a')"
        assert (
            f"Permission denied: '{tmp_path}"
            in subprocess.run(
                [*command, "-c", script], capture_output=True, text=True, **settings
            ).stderr
        )
        with serving(MODEL, command=[*command, "-m", "texloom_cli"], **settings) as (_, address, _):
            np.testing.assert_array_equal(
                ask(address, MODEL.stem), texloom.load(MODEL).tile(size=(30, 30))
            )
        assert set(tmp_path.rglob("*")) == before
    finally:
        subprocess.run(["chmod", "-R", "u+w", tmp_path], check=True)


@pytest.mark.parametrize(("old", "new"), [("uint64 seed = 2", "uint32 seed = 2"), ("", "")])
def test_buf_sees_a_breaking_change(tmp_path, old, new):
    proto = shutil.copytree(ROOT / "proto", tmp_path / "proto") / "texloom/v1/texloom.proto"
    proto.write_text(proto.read_text().replace(old, new))
    buf = shutil.which("buf", path=Path(sys.executable).parent)
    done = subprocess.run(
        [buf, "breaking", "proto", "--against", "proto/released.binpb"],
        cwd=tmp_path,
        capture_output=True,
    )
    assert (b"changed type" in done.stdout) == bool(done.returncode) == bool(old)
