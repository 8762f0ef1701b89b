"""The `texloom` command, as it is typed."""

import json
import os
import re
import shlex
import shutil
import signal
import socket
import subprocess

import numpy as np
import pytest
from PIL import Image

import texloom
from support import COMMAND, INTERRUPTIBLE, ROOT, serving, stone
from texloom import export
from texloom_cli.arguments import parse
from texloom_cli.main import main
from texloom_offline import read_exemplar
from texloom_server import Limits

equal = np.testing.assert_array_equal


@pytest.fixture
def run(tmp_path, textures, monkeypatch, capsys):
    """Runs a command line in a folder of models, and returns what it printed."""
    monkeypatch.chdir(tmp_path)
    for name in ("flat", "solid", "deep", "cutout"):
        textures[name].model.save(f"{name}.texloom")
    Image.fromarray(stone(64, 80)).save("my photo é.png")

    def run(line, status=0):
        try:
            result = main(shlex.split(line))
        except SystemExit as stop:
            result = stop.code
        out, err = capsys.readouterr()
        assert result == status, err
        return err if status else out

    return run


def test_fit_then_info_then_the_command_that_it_suggests(run):
    said = run(
        "fit 'my photo é.png' -o 'a b.texloom' --support 20 --shape disc --no-color-map --seed 3"
    )
    assert "relative model error: 0." in said
    info = json.loads(run("info 'a b.texloom' --json"))
    assert (info["method"], info["solid"], info["maps"][0]["name"]) == ("texton", False, "color")
    assert [info["fit"][key] for key in ("support", "shape", "color_map", "seed")] == [
        20,
        "disc",
        False,
        3,
    ]
    page = run("info 'a b.texloom'")
    assert info["hash"] in page and "endless" in page
    for suggestion in said.split("try: ")[1].splitlines():
        run(suggestion.split("texloom ", 1)[1])
    assert Image.open("tile.png").size == (1024, 1024)
    assert run("fit 'my photo é.png' -o s.texloom --solid --grain x --iterations 2 -q") == ""
    assert texloom.load("s.texloom").info.solid


@pytest.mark.parametrize("remote", [False, True])
@pytest.mark.parametrize(
    ("line", "query"),
    [
        ("tile flat --origin -5,-7 --size 30x20", lambda t: t.tile((-5, -7), (30, 20))),
        (
            "tile flat --size 40 --seed 9 --level 1 --period 64x96 --map color --dtype float32",
            lambda t: t.tile((0, 0), (40, 40), 9, 1, period=(64, 96), dtype="float32"),
        ),
        (
            "slice solid --axis x --origin -1,2,-3 --size 9x5",
            lambda t: t.slice((-1, 2, -3), (9, 5), "x"),
        ),
        (
            "slice solid --basis -1,0,.5,0,1,0 --origin -.5,0,0 --size 40x30",
            lambda t: t.slice((-0.5, 0, 0), (40, 30), basis=((-1, 0, 0.5), (0, 1, 0))),
        ),
        (
            "volume solid --origin -1,-2,-3 --size 40x30x2",
            lambda t: t.volume((-1, -2, -3), (40, 30, 2)),
        ),
    ],
)
def test_npy_holds_what_the_library_returns(
    run, textures, server, monkeypatch, remote, line, query
):
    monkeypatch.setattr(export, "_BAND_TEXELS", 250)
    command, name, rest = line.split(" ", 2)
    model = f"{name} --server {server.address}" if remote else f"{name}.texloom"
    run(f"{command} {model} {rest} -o out.npy")
    equal(np.load("out.npy"), query(textures[name]), strict=True)


@pytest.mark.parametrize("name", ["flat", "deep", "cutout"])
@pytest.mark.parametrize("dtype", ["uint8", "uint16"])
def test_png_holds_it_too(run, textures, monkeypatch, name, dtype):
    monkeypatch.setattr(export, "_BAND_TEXELS", 1000)
    run(f"tile {name}.texloom --size 227x41 --dtype {dtype} -o OUT.PNG")
    equal(
        read_exemplar("OUT.PNG").pixels,
        textures[name].tile(size=(227, 41), dtype=dtype),
        strict=True,
    )


def test_info_lists_a_servers_textures(run, server, textures):
    assert len(run(f"info --server {server.address}").splitlines()) == len(textures)
    assert "repeats every 384 x 320" in run(f"info periodic --server {server.address}")
    listed = json.loads(run(f"info --json --server {server.address}"))
    assert listed["textures"][0]["hash"] == textures["blocks"].info.hash


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("tile flat.texloom -o o.png --size 12by4", 2, "'12by4' is not WxH"),
        ("tile flat.texloom -o o.png --size -4x4", 2, "width is -4"),
        ("tile flat.texloom -o o.png --sise 4", 2, "see `texloom tile --help`"),
        ("tile flat.texloom -o o.png --origin 1", 2, "'1' is not X,Y"),
        ("tile flat.texloom -o o.png --seed -1", 2, "seed is -1"),
        ("tile flat.texloom -o o.png --period 100", 2, "use 96 or 112"),
        ("tile flat.texloom", 2, "-o/--output"),
        ("tile flat.texloom -o o.jpg", 1, "end its name in .png, .tif"),
        ("tile flat.texloom -o no/o.png", 1, "there is no folder no"),
        ("tile flat.texloom -o o.png --dtype float32", 1, "write .exr"),
        ("tile flat.texloom -o o.png --size 2000000x1", 1, "write .npy"),
        ("tile flat.texloom -o o.npy --size 2000000000", 1, "GB is free"),
        ("tile absent.texloom -o o.png", 1, "no such file"),
        ("tile 'my photo é.png' -o o.png", 1, "make one with `texloom fit`"),
        ("tile flat --server nonsense -o o.png", 2, "not HOST:PORT"),
        ("slice flat.texloom -o o.png", 2, "--solid"),
        ("volume solid.texloom -o o.png", 1, "write .npy"),
        ("fit absent.png -o m.texloom", 1, "no such file"),
        ("fit flat.texloom -o m.texloom", 1, "give its picture instead"),
        ("fit 'my photo é.png' -o 'my photo é.png'", 1, "must end in .texloom"),
        ("fit a.png b.png -o m.texloom", 2, "takes one"),
        ("fit 'my photo é.png' -o flat.texloom --impacts 0", 2, "from 1 to 1000"),
        ("info", 2, "give a model file"),
        ("serve absent", 1, "give a folder of .texloom files"),
        ("serve . --threads 0", 2, "threads is 0"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_no_file(run, tmp_path, line, status, message):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    said = run(line, status)
    assert said.startswith("texloom: error: ") and said.count("\n") == 1 and message in said
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_export_asks_for_bounded_bands_and_reports_progress(textures, tmp_path):
    texture, asked, heard = textures["flat"], [], []
    sampling = texloom.queries.sampling(texture.info, 0, 0, None, None, None)

    def read(box):
        asked.append(box.texels)
        return texture.read_box(sampling, box)

    box = texloom.queries.box((0, 0), (5000, 3000), 2, 0)
    layout = export.plan_file(tmp_path / "o.npy", sampling.map, sampling.dtype, box, 2)
    export.export(
        [export.Output(tmp_path / "o.npy", layout, [export.Level(box, read)])], heard.append
    )
    assert max(asked) <= 1 << 21 and len(heard) == 8 and heard[-1] == 1
    equal(np.load(tmp_path / "o.npy", "r")[-5:, -5:], texture.tile((4995, 2995), (5, 5)))


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_long_export_shows_progress_and_an_interrupted_one_keeps_the_old_file(
    run, tmp_path, stop
):
    (tmp_path / "o.png").write_bytes(b"old")
    before = set(tmp_path.iterdir())
    line = [*INTERRUPTIBLE, "tile", "flat.texloom", "-o", "o.png", "--size", "30000"]
    with subprocess.Popen(line, stderr=subprocess.PIPE) as process:
        assert any(line.startswith(b"writing") for line in process.stderr)
        process.send_signal(stop)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == 130
    assert set(tmp_path.iterdir()) == before and (tmp_path / "o.png").read_bytes() == b"old"


def test_the_first_compile_is_announced_and_can_be_interrupted(run, tmp_path):
    line = [*COMMAND, "serve", ".", "--grpc", "127.0.0.1:0"]
    cold = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    with subprocess.Popen(
        line, env=cold, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        try:
            assert process.stderr.readline().startswith(b"Compiling")
        finally:
            process.terminate()
        out, err = process.communicate(timeout=120)
    assert process.returncode == 130 and not err and b"Ready" not in out


def test_serve_greets_answers_as_it_suggests_and_stops_cleanly(run, textures, tmp_path):
    (tmp_path / "broken.texloom").write_bytes(b"junk")
    shutil.copy("flat.texloom", "-a $(b) 'c.texloom")
    with serving(tmp_path) as (process, _, greeting):
        assert "NOT SERVED: it is not a Texloom model" in greeting
        for line in greeting.splitlines():
            if "--server" in line:
                subprocess.run(line, shell=True, check=True, capture_output=True)
        process.terminate()
        assert process.wait(60) == 0
    equal(np.asarray(Image.open("tile.png")), textures["flat"].tile(size=(512, 512)))
    equal(np.asarray(Image.open("slice.png")), textures["solid"].slice(size=(512, 512)))


def test_serve_binds_loopback_by_default_and_fails_clearly(run, tmp_path):
    assert parse(["serve"]).grpc == "127.0.0.1:50051"
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "already in use" in run(f"serve . --grpc 127.0.0.1:{taken.getsockname()[1]}", 1)
    (tmp_path / "empty").mkdir()
    assert "has no usable .texloom model" in run("serve empty", 1)


def test_a_quiet_command_prints_nothing_even_as_it_exits(run):
    for output in ("a.npy", "a.exr"):
        line = [*COMMAND, "tile", "flat.texloom", "-qo", output, "--size=8"]
        done = subprocess.run(line, capture_output=True, check=True)
        assert done.stdout + done.stderr == b""


def test_help_and_the_docs_give_the_servers_real_limits(run):
    text, page = " ".join(run("serve --help").split()), (ROOT / "docs/deployment.md").read_text()
    stated = dict(re.findall(r"--max-([a-z-]+) N [^(\]]*\(default: (\d+)\)", text))
    assert len(stated) == 6
    for flag, default in stated.items():
        assert int(default) == getattr(Limits(), flag.replace("-", "_"))
        assert f"| `--max-{flag}` | {int(default):,} |" in page


def test_a_tilde_is_the_home_folder(run, tmp_path, monkeypatch):
    (home := tmp_path / "home").mkdir()
    monkeypatch.setenv("HOME", str(home))
    shutil.copy("my photo é.png", home / "a.png")
    run("fit ~/a.png --method rpn --output=~/a.texloom")
    run("tile ~/a.texloom -o '~/a b.npy'")
    assert (home / "a b.npy").is_file()


def test_part_of_a_period_is_said_not_to_tile(run):
    assert "give --size 512x64" in run(
        "tile flat.texloom -o a.npy --period 1024x128 --level 1 --size 256"
    )
    assert "does not tile" not in run("tile flat.texloom -o a.npy --period 128 --size 256x128")
