"""The wheel, and an install from git, work outside the checkout with no torch."""

import os
import re
import subprocess
import sys
import venv

import httpx
import numpy as np
import pytest
from PIL import Image

import texloom
from support import ROOT, serving, stone
from texloom_server import SAMPLES


def run(*line, **settings):
    done = subprocess.run(line, capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, with_pip=True)
    return folder / ("Scripts" if os.name == "nt" else "bin")


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_fits_and_serves(programs, source, tmp_path):
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)  # By way of the sdist.
        requirement = next(tmp_path.glob("*.whl"))
    elif (ROOT / ".git").exists():
        requirement = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    run(programs / "pip", "uninstall", "--yes", "texloom")
    run(programs / "pip", "install", "--constraint", ROOT / "constraints.txt", requirement)
    assert "torch" not in run(programs / "pip", "list")
    where = run(programs / "python", "-c", "import texloom; print(texloom.__file__)", cwd=tmp_path)
    assert "site-packages" in where

    command = programs / "texloom"
    with serving(command=[command], cwd=tmp_path) as (_, address, greeting):
        assert all(path.stem in greeting for path in SAMPLES.glob("*.texloom"))
        viewer = re.search(r"Open (http://\S+) ", greeting)[1]
        for path in (ROOT / "server/texloom_server/viewer").iterdir():
            assert (
                httpx.get(f"{viewer}viewer/{path.name}", trust_env=False).content
                == path.read_bytes()
            )
        (tmp_path / "a.obj").write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
        run(
            command,
            "bake",
            "oak",
            "a.obj",
            "--server",
            address,
            "-o",
            "a.glb",
            "--scale=9",
            cwd=tmp_path,
        )
        run(
            command,
            "tile",
            "oak",
            "--server",
            address,
            "-o",
            "a.dds",
            "--compression=bc7",
            cwd=tmp_path,
        )
        run(command, "shader", SAMPLES / "oak.texloom", "-o", tmp_path)
        run(command, "slice", "granite", "--server", address, "-o", "cut.png", cwd=tmp_path)
        run(command, "tile", "pebbles", "--server", address, "-o", "net.png", cwd=tmp_path)
    expected = texloom.load(SAMPLES / "pebbles.texloom").tile(size=(512, 512))
    np.testing.assert_array_equal(np.asarray(Image.open(tmp_path / "net.png")), expected)
    expected = texloom.load(SAMPLES / "granite.texloom").slice(size=(512, 512))
    np.testing.assert_array_equal(np.asarray(Image.open(tmp_path / "cut.png")), expected)

    Image.fromarray(stone(64, 64)[..., 0].astype(np.uint16) * 200).save(tmp_path / "deep.png")
    assert "relative model error" in run(
        command, "fit", "deep.png", "-o", "m.texloom", cwd=tmp_path
    )
    line = [command, "fit", "deep.png", "-o", "m.texloom", "--method", "generator"]
    refusal = subprocess.run(line, cwd=tmp_path, capture_output=True, text=True)
    assert refusal.returncode == 2 and "[neural]" in refusal.stderr
    assert "Traceback" not in refusal.stderr
