"""Baked meshes in Khronos's validator and on Mesa, and KTX2 files in ktx-parse."""

import json
import subprocess

import moderngl
import numpy as np
import pytest
import trimesh
from PIL import Image, ImageDraw
from scipy import ndimage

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


def render(gl, glb, mips, bare=False):
    """Colour, UV, and position on screen and in space. `bare` blackens the charts' padding."""
    program = gl.program(
        """#version 330
        in vec3 screen, position; in vec2 uv; out vec4 given[3];
        void main() {
            given = vec4[3](vec4(uv, 0, 1), vec4(screen, 1), vec4(position, 1));
            gl_Position = vec4(screen * vec3(1, -1, -0.5), 1);
        }""",
        """#version 330
        uniform sampler2D map; in vec4 given[3]; out vec4 results[4];
        void main() {
            results = vec4[4](texture(map, given[0].xy), given[0], given[1], given[2]);
        }""",
    )
    targets = [gl.texture((SIDE, SIDE), 4, dtype="f4") for _ in range(4)]
    frame = gl.framebuffer(targets, gl.depth_renderbuffer((SIDE, SIDE)))
    frame.use()
    frame.clear()
    turn = trimesh.transformations.euler_matrix(0.9, 2.4, 0.3)[:3, :3]
    everything = np.concatenate([each["POSITION"] for each in glb.parts]) @ turn
    middle, span = (everything.min(0) + everything.max(0)) / 2, np.ptp(everything, axis=0).max() / 2
    picture = glb.picture(0)
    if bare:
        mask = Image.new("1", picture.shape[:2])
        for part in glb.parts:
            for corners in part["TEXCOORD_0"][part["faces"]] * len(picture):
                ImageDraw.Draw(mask).polygon(corners.ravel().tolist(), 1)
        picture = picture * ndimage.binary_erosion(mask)[..., None]
    atlas = gl.texture(picture.shape[:2], 3, picture.tobytes())
    if mips:
        atlas.build_mipmaps()
        atlas.anisotropy = 8
    atlas.use()
    with gl.scope(frame, moderngl.DEPTH_TEST):
        for part in glb.parts:
            screen = (part["POSITION"] @ turn - middle) / span
            columns = np.hstack([screen, part["POSITION"], part["TEXCOORD_0"]])[part["faces"]]
            vertices = gl.buffer(columns.astype("f4").tobytes())
            gl.vertex_array(program, [(vertices, "3f 3f 2f", "screen", "position", "uv")]).render()
    return [np.frombuffer(each.read(), "f4").reshape(SIDE, SIDE, 4) for each in targets]


def near_seams(uvs, places):
    """The pixels beside one of another chart, and all others that were drawn."""
    drawn, seams = uvs[..., 3] > 0, np.zeros(uvs.shape[:2], bool)
    for axis in (0, 1):
        for step in (-1, 1):
            uv, place = (np.linalg.norm(a - np.roll(a, step, axis), axis=2) for a in (uvs, places))
            seams |= drawn & (uv > 0.01) & (place < 8 / SIDE)
    assert seams.sum() > 100
    return seams, drawn & ~seams


def seam_error(gl, glb, texture, mips=False, bare=False):
    """How far the picture is from the solid itself along the seams, over how far elsewhere."""
    colors, uvs, places, positions = render(gl, glb, mips, bare)
    scale = glb.parts[0]["material"]["extras"]["texloom"]["scale"]
    errors = []
    for own in near_seams(uvs, places):
        wanted = texture.points(positions[own][::3, :3] * scale, dtype="float32")
        errors.append(np.abs(colors[own][::3, :3] - wanted).mean())
    return errors[0] / errors[1]


@needs_shared
@pytest.mark.parametrize("mesh", MESHES, ids=lambda each: each and each.name)
def test_every_shared_mesh_bakes_valid_and_seamless(gl, textures, tmp_path, mesh):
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
    glb, granite = Glb(solid), textures["granite"]
    keep(mesh.stem, (255 * render(gl, glb, True)[0][..., :3]).round().astype(np.uint8))
    assert max(seam_error(gl, glb, granite, mips) for mips in (False, True)) < 1.2
    assert seam_error(gl, glb, granite, bare=True) > 3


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
