"""Imports point one way, and nothing heavy is loaded before it is needed."""

import ast
import subprocess
import sys

import pytest

from support import ROOT, SAVED
from texloom_server import SAMPLES

ALLOWED = {
    "core/texloom": set(),
    "offline/texloom_offline": {"texloom"},
    "server/texloom_server": {"texloom"},
    "client/python/texloom_client": {"texloom"},
    "cli/texloom_cli": {"texloom", "texloom_offline", "texloom_server", "texloom_client"},
}


@pytest.mark.parametrize("package", ALLOWED)
def test_imports_point_one_way(package):
    imported = set()
    for path in (ROOT / package).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module.split(".")[0])
    ours = {name for name in imported if name.startswith("texloom")}
    assert ours - {package.split("/")[-1]} == ALLOWED[package]


def loaded_by(code):
    script = f"import sys\ntry:\n    {code}\nfinally:\n    print('\\n', *sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    return {name.split(".")[0] for name in done.stdout.splitlines()[-1].split()}


def test_the_client_and_remote_commands_load_neither_numba_nor_torch(server, tmp_path):
    line = ["tile", "flat", "--server", server.address, "-o", str(tmp_path / "t.png")]
    loaded = loaded_by(f"from texloom_cli.main import main; assert main({line}) == 0")
    assert "texloom_client" in loaded and not loaded & {"numba", "torch", "scipy"}


def test_help_loads_nothing_heavy():
    loaded = loaded_by("from texloom_cli.main import main; main(['fit', '--help'])")
    assert "argparse" in loaded and not loaded & {"numpy", "numba", "torch", "grpc"}


def test_a_texton_loads_no_torch():
    loaded = loaded_by(f"import texloom; texloom.load({str(SAMPLES / 'rust.texloom')!r}).warm()")
    assert "numba" in loaded and not loaded & {"torch", "texloom_offline", "grpc"}


def test_a_second_start_compiles_nothing():
    start = (
        "import numba.core.event as e, texloom_server as s; "
        "e.register('numba:compile', seen := e.RecordingListener()); "
        "[each.warm() for each in s.Catalog.from_folder(s.SAMPLES).textures.values()]; "
    )
    loaded_by(start + "__import__('numba').njit(lambda: 0)(); assert seen.buffer")
    loaded_by(start + "assert not seen.buffer")


def test_a_random_phase_tile_loads_only_numpy():
    loaded = loaded_by(f"import texloom; texloom.load({str(SAVED / 'rpn-1-2d.texloom')!r}).tile()")
    assert "numpy" in loaded and not loaded & {"numba", "scipy", "torch"}


def test_auto_and_heeger_bergen_need_no_torch():
    loaded = loaded_by(
        "import numpy, texloom, texloom_offline as o; texloom.set_device('cpu'); "
        "[texloom.load(o.fit(numpy.eye(32), m)).tile() for m in ('auto', 'heeger-bergen')]"
    )
    assert "scipy" in loaded and "torch" not in loaded


def test_a_server_on_the_cpu_needs_no_torch_for_any_method():
    loaded = loaded_by(
        "import texloom, texloom_server as s; texloom.set_device('cpu'); "
        f"[each.warm() for each in s.Catalog.from_folder({str(SAVED)!r}).textures.values()]"
    )
    assert "numba" in loaded and "torch" not in loaded
