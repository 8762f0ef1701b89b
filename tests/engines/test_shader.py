"""The texton's shader on Mesa."""

from dataclasses import replace

import numpy as np
import pytest

import texloom
import texloom_client
from support import SAVED, bumps, fitted, material, random_model
from texloom.model import Map
from texloom_cli.main import main
from texloom_offline import write_shader
from texloom_server import SAMPLES

VERTEX = (
    "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }"
)
KINDS = {"uint8": "f1", "uint16": "nu2", "float32": "f4"}
SIZE = (48, 20)


def draw(gl, folder, origin, seed, dtype="uint8", version="300 es", map="color", prefix="texloom"):
    source = (folder / f"{prefix}.frag").read_text().replace("300 es", version, 1)
    source = source.replace(f"texel = {prefix}_color(", f"texel = {prefix}_{map}(")
    program = gl.program(f"#version {version}\n{VERTEX}", source)
    data = (folder / f"{prefix}.data.raw").read_bytes()
    gl.texture((1024, len(data) // 4096), 4, data).use()
    program["origin"], program["seed"] = (*origin, 0)[:3], divmod(seed, 2**32)[::-1]
    target = gl.texture(SIZE, 4, dtype=KINDS[dtype])
    gl.framebuffer([target]).use()
    gl.vertex_array(program, []).render(vertices=3)
    return np.frombuffer(target.read(), dtype).reshape(*SIZE[::-1], 4)


def wanted(texture, origin, seed, **options):
    if texture.info.solid:
        return texture.slice(origin, SIZE, seed=seed, **options)
    return texture.tile(origin[:2], SIZE, seed, **options)


@pytest.mark.parametrize("name", ["rust", "grass", "granite", "oak"])
@pytest.mark.parametrize("version", ["300 es", "330 core"])
def test_the_samples_match_the_servers_bytes(gl, server, tmp_path, name, version):
    assert main(["shader", str(SAMPLES / f"{name}.texloom"), "-o", str(tmp_path / "a/b")]) == 0
    with texloom_client.connect(server.address) as connection:
        for origin, seed in (((-20, -7, -1), 0), ((2**30 - 48, -(2**30), 2**24), 2**64 - 1)):
            expected = wanted(connection.texture(name), origin, seed)
            found = draw(gl, tmp_path / "a/b", origin, seed, version=version)
            np.testing.assert_array_equal(found[..., :3], np.broadcast_to(expected, (20, 48, 3)))


@pytest.mark.parametrize(
    ("dimensions", "axes", "dtype", "layers"),
    [
        (2, 2, "uint16", [((5, 9, 1), 1, 2), ((3, 2, 1), 6, 6)]),
        (2, 6, "uint8", [((17, 4, 1), 0, 1), ((8, 8, 1), 1, 1)]),
        (3, 5, "float32", [((4, 3, 6), 0, 0), ((2, 5, 3), 3, 3)]),
    ],
)
def test_models_of_random_tables(gl, tmp_path, dimensions, axes, dtype, layers):
    model = random_model(1, dimensions, axes, 7, dtype, layers, loudness=9000)
    model = replace(model, maps=(Map("a__b", 3, "data"), Map("color", 4, "srgb", True)))
    write_shader(model, tmp_path, "rock2")
    found = draw(gl, tmp_path, (-30, -11, 5), 2**31, dtype, prefix="rock2")
    expected = wanted(texloom.load(model), (-30, -11, 5), 2**31)
    np.testing.assert_allclose(found, expected, rtol=1e-6 * (dtype == "float32"))
    assert len(np.unique(found)) > 50


def test_every_map_of_a_material(gl, tmp_path):
    texture = fitted(material(bumps(48, 48)))
    write_shader(texture.model, tmp_path)
    for map in texture.info.maps:
        found = draw(gl, tmp_path, (0, 0), 3, map=map.name)[..., : map.channels].astype(int)
        assert np.abs(found - wanted(texture, (0, 0), 3, map=map.name)).max() <= (
            map.name == "normal"
        )


@pytest.mark.parametrize(
    ("model", "flags", "words"),
    [
        ("patch-1-rgb", [], "fit it with --method texton"),
        ("texton-1-rgb", ["--prefix", "a;b"], "letters and digits"),
        ("texton-1-rgb", ["-o", __file__], "cannot make the folder"),
    ],
)
def test_refusals(tmp_path, capsys, model, flags, words):
    assert main(["shader", str(SAVED / f"{model}.texloom"), "-o", str(tmp_path / "out"), *flags])
    assert words in capsys.readouterr().err and not list(tmp_path.iterdir())
