"""Baked meshes in Khronos's validator and on Mesa, and KTX2 files in ktx-parse."""

import json
import subprocess

import moderngl
import numpy as np
import pytest
import trimesh

import texloom
from glb import Glb
from screens import keep
from support import ROOT, SHARED, bumps, material, needs_shared
from texloom_cli.main import main
from texloom_offline import bake, fit
from texloom_server import SAMPLES

MESHES = sorted((SHARED / "meshes").glob("*")) or [None]
SIDE = 700


def inspect(*paths):
    line = ["node", ROOT / "tests/engines/validate.mjs", *paths]
    return json.loads(subprocess.run(line, capture_output=True, check=True).stdout)


def assert_valid(*paths):
    for issues in inspect(*paths):
        assert issues["numErrors"] == issues["numWarnings"] == 0, issues["messages"][:5]


def render(gl, glb, shift=0):
    """Colour, UV and position from above a corner, filtered as an engine would."""
    program = gl.program(
        """#version 330
        in vec3 position; in vec2 uv; out vec3 place; out vec2 at;
        void main() { place = position; at = uv; gl_Position = vec4(position * vec3(1, -1, -0.5), 1); }""",
        """#version 330
        uniform sampler2D map; in vec3 place; in vec2 at; out vec4 results[3];
        void main() { results[0] = texture(map, at); results[1] = vec4(at, 0, 1); results[2] = vec4(place, 1); }""",
    )
    targets = [gl.texture((SIDE, SIDE), 4, dtype="f4") for _ in range(3)]
    frame = gl.framebuffer(targets, gl.depth_renderbuffer((SIDE, SIDE)))
    frame.use()
    frame.clear()
    turn = trimesh.transformations.euler_matrix(0.9, 2.4, 0.3)[:3, :3]
    everything = np.concatenate([each["POSITION"] for each in glb.parts]) @ turn
    middle, span = (everything.min(0) + everything.max(0)) / 2, np.ptp(everything, axis=0).max() / 2
    picture = glb.picture(0)
    atlas = gl.texture(picture.shape[:2], 3, picture.tobytes())
    atlas.build_mipmaps()
    atlas.anisotropy = 8
    atlas.use()
    with gl.scope(frame, moderngl.DEPTH_TEST):
        for part in glb.parts:
            columns = (
                (part["POSITION"] @ turn - middle) / span,
                part["TEXCOORD_0"] + shift / len(picture),
            )
            vertices = gl.buffer(np.hstack(columns)[part["faces"]].astype("f4").tobytes())
            gl.vertex_array(program, [(vertices, "3f 2f", "position", "uv")]).render()
    return [np.frombuffer(each.read(), "f4").reshape(SIDE, SIDE, 4) for each in targets]


def seam_step(colors, uvs, places):
    """The mean step in colour between neighbouring pixels of two charts, over that within one."""
    steps = [[], []]
    for axis in (0, 1):
        color, uv, place = (
            np.linalg.norm(np.diff(each, axis=axis), axis=2) for each in (colors, uvs, places)
        )
        touching = (place > 0) & (place < 4 / SIDE)
        for found, kind in zip(steps, (uv > 0.01, uv <= 0.01), strict=True):
            found.append(color[touching & kind] / place[touching & kind])
    across, within = map(np.concatenate, steps)
    assert len(across) > 50
    return across.mean() / within.mean()


@needs_shared
@pytest.mark.parametrize("mesh", MESHES, ids=lambda each: each and each.name)
def test_every_shared_mesh_bakes_valid_and_seamless(gl, tmp_path, mesh):
    def baked(name, *flags):
        output = tmp_path / f"{name}{''.join(flags)}.glb"
        assert (
            main(["bake", str(SAMPLES / f"{name}.texloom"), str(mesh), "-o", str(output), *flags])
            == 0
        )
        return output

    solid, others = (
        baked("granite"),
        [baked("bricks", "--resolution=512"), baked("rust", "--vertex-colors")],
    )
    if mesh.suffix == ".obj":
        others.append(baked("bricks", "--keep-uvs", "--resolution=512"))
    assert_valid(solid, *others)
    frames = render(gl, Glb(solid))
    keep(mesh.stem, (255 * frames[0][..., :3]).round().astype(np.uint8))
    assert seam_step(*frames) < 1.25 < seam_step(*render(gl, Glb(solid), shift=3))


def test_every_kind_of_map_is_valid(tmp_path):
    maps = {name: each.astype(np.uint16) * 257 for name, each in bumps(32, 32).items()}
    extras = dict.fromkeys(("opacity", "emission", "metalness", "ao"), maps["height"])
    texture = texloom.load(fit(material(maps | extras), "patch"))
    trimesh.creation.box().export(tmp_path / "box.stl")
    bake(texture, tmp_path / "box.stl", tmp_path / "a.glb", resolution=100, scale=30)
    bake(texture, tmp_path / "box.stl", tmp_path / "b.glb", vertex_colors=True)
    assert_valid(tmp_path / "a.glb", tmp_path / "b.glb")
    (tmp_path / "c.glb").write_bytes((tmp_path / "a.glb").read_bytes().replace(b"VEC2", b"VEC3"))
    assert inspect(tmp_path / "c.glb")[0]["numErrors"]


@pytest.mark.parametrize(
    ("name", "options", "vk_format", "model", "transfer", "bits"),
    [
        ("rust", {}, 43, 1, 2, [7] * 4),
        ("rust", {"compression": "bc1", "bottom_up": True}, 132, 128, 2, [63]),
        ("rust", {"compression": "bc7", "unorm": True}, 145, 134, 1, [127]),
        ("bricks", {"compression": "bc5", "map": "normal"}, 141, 132, 1, [63, 63]),
        ("bricks", {"map": "ao", "dtype": "uint16"}, 70, 1, 1, [15]),
        ("bricks", {"map": "ao"}, 9, 1, 1, [7]),
        ("oak", {"size": (13, 6, 5)}, 43, 1, 2, [7] * 4),
    ],
)
def test_ktx2_is_what_its_header_says(
    textures, tmp_path, name, options, vk_format, model, transfer, bits
):
    options = {"size": (13, 6), "mips": "all"} | options
    (tmp_path / "t.ktx2").write_bytes(textures[name].encode("ktx2", **options))
    (found,) = inspect(tmp_path / "t.ktx2")
    (block,) = found["dataFormatDescriptor"]
    assert (found["vkFormat"], block["colorModel"], block["transferFunction"]) == (
        vk_format,
        model,
        transfer,
    )
    assert [each["bitLength"] for each in block["samples"]] == bits
    assert block["bytesPlane"][0] == (sum(bits) + len(bits)) // 8
    assert [found[f"pixel{each}"] for each in ("Width", "Height", "Depth")] == [
        *options["size"],
        0,
    ][:3]
    orientation = "ru" if "bottom_up" in options else "rdi"[: len(options["size"])]
    assert found["keyValue"]["KTXorientation"] == orientation and len(found["levels"]) == 4
    raw = textures[name].encode("raw", **options, rgba="map" not in options)
    assert "".join(found["levels"]) == raw.hex()
