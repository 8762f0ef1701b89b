"""The programs in examples/, run as a user would."""

import runpy
import subprocess
import sys

import mitsuba as mi
import numpy as np
from PIL import Image

from screens import keep
from support import ROOT
from test_files import assert_valid
from texloom.pixels import srgb_to_linear

EXAMPLES = ROOT / "examples"


def run(folder, *line):
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True, timeout=600)
    return done.returncode, done.stdout + done.stderr


def test_node_needs_only_the_proto(server, textures, tmp_path):
    status, output = run(tmp_path, "node", EXAMPLES / "node/client.mjs", server.address, "moss")
    moss = textures["moss"]
    assert status == 0, output
    np.testing.assert_array_equal(
        Image.open(tmp_path / "tile.png"), moss.tile((-(2**40), 0), (1280, 1024), 7)
    )
    points = moss.points([(10.5, 20, 30), (40, 50, 60.25)], 7, normals=[(0, 1, 0), (1, 1, 0)])
    for label, values in (
        ("tile 2: 256 x 256, starting", moss.tile((512, 0), (1, 1), 7)),
        ("points:", points),
    ):
        assert f"{label} {','.join(map(str, values.ravel()))}\n" in output
    status, output = run(tmp_path, "node", EXAMPLES / "node/client.mjs", server.address, "mos")
    assert status == 1 and output.startswith("there is no texture 'mos'")


def test_mitsuba_renders_a_streamed_solid(server, tmp_path):
    flags = ["--server", server.address, "--texture", "oak", "--pixels", "256", "--samples", "8"]
    status, output = run(tmp_path, sys.executable, EXAMPLES / "mitsuba/render.py", *flags)
    assert status == 0, output
    ball = keep("mitsuba", np.asarray(Image.open(tmp_path / "solid.png")))[70:130, 100:160]
    red, green, blue = ball.mean((0, 1))[:3]
    assert red > green + 15 > blue + 30


def test_mitsuba_finds_each_texel_where_it_belongs(textures, tmp_path):
    mi.set_variant("scalar_rgb")
    origin, size = (-3, 5, 9), np.array((8, 6, 4))
    (tmp_path / "v.vol").write_bytes(textures["granite"].encode("vol", origin, size))
    solid = mi.load_dict(
        runpy.run_path(EXAMPLES / "mitsuba/render.py")["solid"](tmp_path / "v.vol")
    )
    light, hit = (
        srgb_to_linear(textures["granite"].volume(origin, size) / 255),
        mi.SurfaceInteraction3f(),
    )
    for z, y, x in np.ndindex(light.shape[:3]):
        hit.p = (2 * (np.array((x, y, z)) + 0.5) / size - 1).tolist()
        np.testing.assert_allclose(solid.eval(hit), light[z, y, x], atol=1e-5)


def test_the_bake(tmp_path):
    status, output = run(tmp_path, sys.executable, EXAMPLES / "bake/bake.py")
    assert status == 0, output
    assert_valid(tmp_path / "ring-oak.glb", tmp_path / "ring-bricks.glb")
