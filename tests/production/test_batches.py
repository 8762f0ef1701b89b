"""Batches on real Dask workers, in processes that may use no address but loopback."""

import json
import os
import shutil
import signal
import subprocess
import sys

import psutil
import pytest
from PIL import Image

import texloom
from support import COMMAND, SAVED, bumps, eventually, stone
from texloom_cli.main import main
from texloom_offline import fit

MODEL = SAVED / "patch-1-material.texloom"
GUARD = """
import os, sys

def audit(event, arguments):
    using = event in ("socket.bind", "socket.connect", "socket.sendto")
    if using and isinstance(arguments[1], tuple):
        with open(os.environ["SOCKET_LOG"], "a") as log:
            print(arguments[1][0] or "any", file=log)
        if arguments[1][0] not in ("127.0.0.1", "::1"):
            raise OSError("only loopback is allowed")
    # An exemplar that brings down whichever worker opens it.
    if event == "open" and "poison" in str(arguments[0]) and "library" not in str(arguments[0]):
        os._exit(9)

sys.addaudithook(audit)
"""


@pytest.fixture
def start(tmp_path):
    (tmp_path / "guard").mkdir()
    (tmp_path / "guard/sitecustomize.py").write_text(GUARD)
    variables = {"PYTHONPATH": str(tmp_path / "guard"), "SOCKET_LOG": str(tmp_path / "sockets")}
    started = []

    def run(*line, **settings):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        started.append(
            subprocess.Popen(
                list(map(str, line)),
                env=os.environ | variables,
                **{"cwd": tmp_path, **pipes, **settings},
            )
        )
        return started[-1]

    yield run
    for each in reversed(started):
        each.terminate()
        each.communicate(timeout=60)
    assert set((tmp_path / "sockets").read_text().split()) == {"127.0.0.1"}


def finish(process):
    output = process.communicate(timeout=600)[0]
    assert "Traceback" not in output, output
    return process.returncode, output


@pytest.fixture
def library(tmp_path):
    folder = tmp_path / "library"
    (folder / "wall é").mkdir(parents=True)
    for name, pixels in bumps(48, 48).items():
        Image.fromarray(pixels.squeeze()).save(folder / f"wall é/wall_{name}.png")
    shutil.make_archive(folder / "zipped", "zip", folder / "wall é")
    for seed in range(2):
        Image.fromarray(stone(48, 48, seed)).save(folder / f"stone{seed}.PNG")
    (folder / "notes.txt").write_text("not an exemplar")
    return folder


def test_bad_exemplars_fail_alone_and_a_second_run_does_only_what_changed(start, library, tmp_path):
    (library / "broken.png").write_bytes((library / "stone0.PNG").read_bytes()[:200])
    shutil.copy(library / "stone0.PNG", library / "poison.png")
    line = [
        *COMMAND,
        "batch",
        "fit",
        "library",
        "-o",
        "models",
        "--method",
        "gaussian",
        "--workers",
        2,
    ]
    status, output = finish(start(*line))
    assert status == 1 and "wrote 4 models" in output and "2 failed" in output, output
    assert "poison.png: it killed every worker" in output and "broken.png: cannot" in output
    for name, source in (("stone1", "stone1.PNG"), ("wall é", "wall é"), ("zipped", "zipped.zip")):
        found = texloom.load(tmp_path / f"models/{name}.texloom")
        assert found.info.hash == fit(library / source, "gaussian").hash

    (library / "poison.png").unlink()
    Image.fromarray(stone(40, 40)).save(library / "broken.png")
    Image.fromarray(stone(40, 40)).save(library / "stone0.PNG")
    (tmp_path / "models/zipped.texloom").write_bytes(b"damaged")
    status, output = finish(start(*line))
    assert status == 0 and "wrote 3 models in models; 2 were there already" in output
    assert "wrote 0 models in models; 5 were" in finish(start(*line))[1]


def test_an_exemplar_that_is_queued_behind_a_deadly_one_is_not_blamed(start, library, tmp_path):
    """With one worker, whatever waits for it is there each time that it dies."""
    shutil.copy(library / "stone0.PNG", library / "poison.png")
    line = [*COMMAND, "batch", "fit", "library", "-o", "models", "--method=gaussian", "--workers=1"]
    status, output = finish(start(*line))
    assert status == 1 and "wrote 4 models" in output and "1 failed" in output, output


def check_pyramid(folder, maps, count):
    texture, files = texloom.load(MODEL), list(folder.rglob("*.dds"))
    assert len(files) == count and {each.parts[-4] for each in files} == set(maps)
    for path in files[:: len(files) // 150 + 1]:
        map, (level, column, row) = (
            path.parts[-4],
            [int(n) for n in (*path.parts[-3:-1], path.stem)],
        )
        wanted = texture.encode(
            "dds", (32 * column, 32 * row), (32, 32), 7, level, map=map, border=2, dtype="uint8"
        )
        assert path.read_bytes() == wanted


TILES = [
    "batch",
    "tiles",
    MODEL,
    "-o",
    "tiles",
    "--origin",
    "-1024,0",
    "--size",
    2048,
    "--tile-size",
    32,
]
TILES += ["--levels", 3, "--format", "dds", "--border", 2, "--seed", 7, "--dtype", "uint8"]
COUNT = 64 * 64 + 32 * 32 + 16 * 16


def test_a_pyramid_survives_a_killed_worker_and_resumes_after_an_interruption(start, tmp_path):
    def written():
        return len(list((tmp_path / "tiles").rglob("*.dds")))

    process = start(*COMMAND, *TILES, "--map", "color,normal", "--workers", 2)
    eventually(lambda: written() > 200, 300)
    children = psutil.Process(process.pid).children()
    next(each for each in children if "spawn_main" in str(each.cmdline())).kill()
    before = written()
    eventually(lambda: written() > before + 1000, 300)
    process.send_signal(signal.SIGTERM)
    status, output = finish(process)
    kept = written()
    assert status == 130 and "failed" not in output and kept < 2 * COUNT
    status, output = finish(start(*COMMAND, *TILES, "--map", "color,normal"))
    assert status == 0 and f"{kept:,} were there already" in output
    check_pyramid(tmp_path / "tiles", ("color", "normal"), 2 * COUNT)

    status, output = finish(start(*COMMAND, *TILES, "--seed", 8))
    assert status == 1 and "another model or other options" in output


def test_an_existing_cluster_needs_no_shared_folder_and_may_lose_a_worker(start, library, tmp_path):
    (elsewhere := tmp_path / "elsewhere").mkdir()
    near = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    quiet = {"cwd": elsewhere, "stdout": subprocess.DEVNULL}
    file = elsewhere / "scheduler.json"
    start(
        sys.executable,
        "-m",
        "distributed.cli.dask_scheduler",
        *near,
        "--port",
        0,
        "--scheduler-file",
        file,
        **quiet,
    )
    eventually(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
    address = json.loads(file.read_text())["address"]
    worker = [
        sys.executable,
        "-m",
        "distributed.cli.dask_worker",
        address,
        *near,
        "--no-nanny",
        "--nthreads",
        1,
    ]
    workers = [start(*worker, **quiet) for _ in range(2)]

    process = start(*COMMAND, *TILES, "--scheduler", address)
    eventually(lambda: len(list((tmp_path / "tiles").rglob("*.dds"))) > 500, 300)
    workers[0].kill()
    assert process.poll() is None and finish(process)[0] == 0
    check_pyramid(tmp_path / "tiles", ("color",), COUNT)
    line = ["batch", "fit", "library", "-o", "models", "--method", "rpn", "--scheduler", address]
    assert "wrote 4 models" in finish(start(*COMMAND, *line))[1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("fit absent -o out", "give a folder"),
        ("fit library/wall.texloom -o out", "give a folder"),
        ("fit library -o out --method rpn --support 9", "has no option 'support'"),
        ("fit library -o out --workers 0", "from 1 to 1024"),
        (
            "fit library -o out --workers 2 --scheduler tcp://127.0.0.1:1",
            "--scheduler or --workers",
        ),
        (f"tiles {MODEL} -o library --size 64", "holds other files"),
        (f"tiles {MODEL} -o out --size 64 --mips", "cannot hold mips"),
        (f"tiles {MODEL} -o out --size 2000000000", "GB is free"),
    ],
)
def test_mistakes_are_refused_before_any_worker_starts(library, monkeypatch, capsys, line, words):
    monkeypatch.chdir(library.parent)
    monkeypatch.setattr("texloom_offline.batches.cluster.connected", None)
    assert main(["batch", *line.split()]) and words in capsys.readouterr().err
