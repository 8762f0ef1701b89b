"""Baked meshes, sampled as a renderer would and compared with the texture itself."""

import json
import logging

import numpy as np
import pytest
import trimesh

import texloom
from glb import Glb, scatter
from support import ROOT, SAVED, bumps, correlation, material
from test_meshes import gltf
from texloom.pixels import srgb_to_linear
from texloom_cli.main import main
from texloom_offline import bake, fit
from texloom_offline.baking import charts, raster

QUAD = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n"
QUAD += "vt {0} 0\nvt {1} 0\nvt {1} 1\nvt {0} 1\nf 1/1 2/2 3/3 4/4\n"


@pytest.fixture
def baked(tmp_path):
    def run(texture, mesh, suffix=".stl", **options):
        path = tmp_path / f"mesh{suffix}"
        path.write_text(mesh) if isinstance(mesh, str) else mesh.export(path)
        return bake(texture, path, tmp_path / "out.glb", **options), Glb(tmp_path / "out.glb")

    return run


def ring():
    return trimesh.creation.torus(1, 0.45, major_sections=32, minor_sections=16)


def colour_error(glb, part, texture, scale, seed=0, on_edges=False):
    """RMS, over the texture's own spread."""
    at = scatter(part, on_edges=on_edges)
    index = part["material"]["pbrMetallicRoughness"]["baseColorTexture"]["index"]
    wanted = texture.points(at["POSITION"] * scale, seed, normals=at["NORMAL"], dtype="uint8")
    return (
        np.sqrt(np.mean((glb.sample(index, at["TEXCOORD_0"]) - wanted) ** 2)) / wanted.std(0).mean()
    )


@pytest.mark.parametrize("name", ["solid", "flat"])
def test_an_atlas_shows_the_texture_up_to_every_edge(textures, baked, name):
    _, glb = baked(textures[name], ring(), scale=25, resolution=512, seed=4)
    (part,) = glb.parts
    np.testing.assert_allclose(part["POSITION"][part["faces"]], ring().triangles, atol=1e-6)
    assert part["TEXCOORD_0"].min() > 0 and part["TEXCOORD_0"].max() < 1
    for on_edges in (False, True):
        assert colour_error(glb, part, textures[name], 25, 4, on_edges) < 0.08
    assert colour_error(glb, part, textures[name], 25, 5) > 1


def test_a_few_huge_triangles_get_full_detail_at_a_scale_that_suits_them(textures, baked):
    for size in (0.004, 300):
        slab = trimesh.creation.box((size, size / 4, size / 50))
        result, glb = baked(textures["solid"], slab)
        assert 950 < result.scale * size < 1100 and result.resolutions == (1024,)
        assert colour_error(glb, glb.parts[0], textures["solid"], result.scale) < 0.25
        assert set(np.abs(glb.parts[0]["NORMAL"]).round(6).ravel()) == {
            0,
            1,
        }  # Its edges stay hard.


def test_a_mesh_in_pieces_is_as_seamless(textures, baked, monkeypatch):
    monkeypatch.setattr(charts, "_PIECE_FACES", 300)
    _, glb = baked(textures["solid"], ring(), scale=25, resolution=512)
    assert colour_error(glb, glb.parts[0], textures["solid"], 25, on_edges=True) < 0.08


def test_a_small_atlas_takes_a_mip_level_and_says_so(textures, baked, caplog):
    with caplog.at_level(logging.INFO, "texloom.offline"):
        _, glb = baked(
            textures["flat"], QUAD.format(0, 1), ".obj", scale=256, resolution=64, keep_uvs=True
        )
    assert "mip level 2" in caplog.text
    wanted = textures["flat"].tile((10007, -64), (64, 64), level=2)
    assert correlation(glb.picture(0)[..., 0], wanted[..., 0]) > 0.97


@pytest.mark.parametrize("mesh", ["ring", "mirrored quad"])
def test_every_map_is_baked_and_a_renderer_recovers_the_normals(baked, mesh):
    maps = bumps()
    texture = texloom.load(
        fit(material(maps | {"opacity": maps["height"], "emission": maps["roughness"]}), "patch")
    )
    given = (ring(), ".stl") if mesh == "ring" else (QUAD.format(3, 2), ".obj")
    _, glb = baked(texture, *given, scale=30, resolution=512, keep_uvs=mesh != "ring")
    (part,) = glb.parts
    at, found = scatter(part), part["material"]

    def wanted(map):
        return texture.points(at["POSITION"] * 30, normals=at["NORMAL"], map=map).astype(float)

    def sampled(slot):
        return glb.sample(slot["index"], at["TEXCOORD_0"])

    pbr = found["pbrMetallicRoughness"]
    height = {"index": found["extras"]["texloom"]["textures"]["height"]}
    assert np.abs(sampled(pbr["baseColorTexture"]) - wanted("color,opacity")).mean() < 1.5
    assert np.abs(sampled(pbr["metallicRoughnessTexture"]) - wanted("orm")).mean() < 1.5
    assert np.abs(sampled(found["emissiveTexture"]) - wanted("emission")).mean() < 1.5
    assert np.abs(sampled(height) - wanted("height")).mean() < 1.5
    assert found["alphaMode"] == "MASK" and pbr["roughnessFactor"] == 1

    x, y, z = (sampled(found["normalTexture"]) / 127.5 - 1).T[..., None]
    tangent, normal = at["TANGENT"][:, :3], at["NORMAL"]
    turned = x * tangent + y * np.cross(normal, tangent) * at["TANGENT"][:, 3:] + z * normal
    expected = wanted("normal") / 127.5 - 1
    assert np.abs(turned - expected).mean() < 0.02 < np.abs(normal - expected).mean() / 5
    if mesh != "ring":  # The tangents agree with the UVs: u runs along -x, and up is y.
        np.testing.assert_allclose(part["TANGENT"], [(-1, 0, 0, -1)] * 4, atol=1e-6)


def test_instances_stay_in_place_and_each_has_its_own_texture(textures, baked):
    quad = trimesh.load_mesh(trimesh.util.wrap_as_stream(QUAD.format(0, 1)), "obj", process=False)
    scene = trimesh.Scene()
    scene.add_geometry(quad, "first", "quad")
    far = trimesh.transformations.compose_matrix((2, 1, 1), angles=(0, 1, 0), translate=(1e7, 0, 0))
    scene.graph.update("second", matrix=far, geometry="quad")
    for keep_uvs in (False, True):
        result, glb = baked(
            textures["solid"], scene, ".glb", scale=20, resolution=256, keep_uvs=keep_uvs
        )
        assert [each["name"] for each in glb.parts] == ["first", "second"]
        assert len(result.resolutions) == 1 + keep_uvs
        placed = trimesh.transform_points(quad.vertices, far)[quad.faces]
        np.testing.assert_allclose(
            glb.parts[1]["POSITION"][glb.parts[1]["faces"]], placed, rtol=0, atol=1e-5
        )
        assert all(colour_error(glb, each, textures["solid"], 20) < 0.08 for each in glb.parts)
    np.testing.assert_array_equal(glb.parts[1]["TEXCOORD_0"], quad.visual.uv * (1, -1) + (0, 1))


def test_an_instance_of_two_materials_stays_one_mesh(textures, tmp_path):
    data = np.array([*np.eye(3).ravel(), *[1] * 9, 0, 0, 1, 0, 0, 1], "<f4").tobytes()
    (tmp_path / "the data.bin").write_bytes(data)
    header = json.loads(gltf())
    header["meshes"][0]["primitives"] *= 2
    (tmp_path / "a.gltf").write_text(json.dumps(header))
    result = bake(
        textures["flat"], tmp_path / "a.gltf", tmp_path / "a.glb", resolution=32, keep_uvs=True
    )
    meshes = Glb(tmp_path / "a.glb").header["meshes"]
    assert [(each["name"], len(each["primitives"])) for each in meshes] == [
        ("plain", 2),
        ("mirrored", 2),
    ]
    assert (result.meshes, len(result.resolutions)) == (2, 4)


def test_only_real_trouble_gets_a_warning(textures, baked, caplog):
    triangle = "v 0 0 0\nv 9 0 0\nv 0 1 0\nf 1 2 3\n"
    baked(textures["flat"], triangle, ".obj", resolution=128, scale=3)
    assert not caplog.text
    baked(texloom.load(SAVED / "texton-1-float.texloom"), triangle, ".obj", resolution=32, scale=3)
    assert "were clipped" in caplog.text


def test_overlapping_uvs_get_a_warning(textures, baked, caplog):
    baked(textures["flat"], QUAD.format(0, 1), ".obj", keep_uvs=True, resolution=64)
    assert "shares" not in caplog.text
    twice = QUAD.format(0, 1) + "v 0 0 1\nf 1/1 2/2 5/3\n"
    baked(textures["flat"], twice, ".obj", keep_uvs=True, resolution=64)
    assert "33% of 'mesh' shares its UVs" in caplog.text


def test_vertex_colours_are_linear_and_keep_the_vertices(textures, baked):
    mesh = ring()
    mesh.vertices = np.vstack([[5, 5, 5], mesh.vertices]).astype(np.float32)
    mesh.faces = mesh.faces + 1
    _, glb = baked(textures["solid"], mesh, ".ply", vertex_colors=True, scale=9, seed=2)
    (part,) = glb.parts
    np.testing.assert_array_equal(part["POSITION"], mesh.vertices)
    np.testing.assert_array_equal(part["faces"], mesh.faces)
    wanted = srgb_to_linear(textures["solid"].points(mesh.vertices * 9, 2, dtype="float32"))
    np.testing.assert_allclose(part["COLOR_0"], wanted, atol=1e-6)
    assert "images" not in glb.header


def test_coincident_vertices_get_one_colour_across_a_crease(textures, baked):
    _, glb = baked(textures["flat"], trimesh.creation.box(), vertex_colors=True, scale=50)
    (part,) = glb.parts
    rows = np.hstack([part["POSITION"], part["COLOR_0"]])
    assert (
        len(rows) == 36 and len(np.unique(rows, axis=0)) == len(np.unique(rows[:, 3:], axis=0)) == 8
    )


def test_triangles_with_no_area_do_no_harm(textures, baked):
    text = QUAD.format(0, 1) + "v 2 0 0\nf 1 2 5\nf 1 1 1\n"
    result, glb = baked(textures["material"], text, ".obj", resolution=64)
    assert result.triangles == 4
    for name in ("NORMAL", "TANGENT"):
        np.testing.assert_allclose(np.linalg.norm(glb.parts[0][name][:, :3], axis=1), 1, atol=1e-5)


def test_each_texel_goes_to_its_nearest_triangle():
    corners = np.random.default_rng(0).uniform(12, 52, (3, 3, 2))
    owners, *_ = raster.owners(corners, 64)
    points = np.pad(np.mgrid[:64, :64].reshape(2, -1).T[:, ::-1], [(0, 0), (0, 1)]).astype(float)
    solids = np.pad(corners, [(0, 0), (0, 0), (0, 1)])
    nearest = [
        trimesh.triangles.closest_point(np.tile(each, (4096, 1, 1)), points) for each in solids
    ]
    gaps, owners = np.linalg.norm(nearest - points, axis=2), owners.ravel()
    assert (owners >= 0)[gaps.min(0) < raster.GUTTER - 0.1].all()
    assert (owners < 0)[gaps.min(0) > raster.GUTTER].all()
    assert (gaps[owners, np.arange(4096)] - gaps.min(0))[owners >= 0].max() < 0.1


def test_the_command_bakes_the_same_file_from_a_server(textures, server, tmp_path, capsys):
    ring().export(tmp_path / "ring.off")
    textures["material"].model.save(tmp_path / "material.texloom")
    models = {
        "a.glb": [str(tmp_path / "material.texloom")],
        "b.glb": ["material", "--server", server.address],
    }
    for name, model in models.items():
        flags = ["-o", str(tmp_path / name), "--resolution", "200", "--scale", "20"]
        assert main(["bake", *model, str(tmp_path / "ring.off"), *flags]) == 0
    assert (tmp_path / "a.glb").read_bytes() == (tmp_path / "b.glb").read_bytes()
    assert "1,024 triangles, with 200 x 200 maps" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("quad.obj -o out.obj", "must end in .glb"),
        ("gone.obj -o out.glb", "No such file"),
        ("quad.obj -o out.glb --scale 0", "above 0"),
        ("quad.obj -o out.glb --scale nan", "above 0"),
        ("quad.obj -o out.glb --scale 1e20 --vertex-colors", "lower --scale"),
        ("quad.obj -o out.glb --resolution 9000", "16 to 8192"),
        ("quad.obj -o out.glb --vertex-colors --resolution 64", "need no atlas"),
        ("quad.obj -o out.glb --keep-uvs", "repeat the picture"),
        ("bare.stl -o out.glb --keep-uvs", "has no UVs"),
        ("out.glb -o out.glb", "replace an input"),
    ],
)
def test_a_refusal_leaves_the_old_file(tmp_path, monkeypatch, capsys, flags, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "quad.obj").write_text(QUAD.format(0, 4))
    ring().export("bare.stl")
    (tmp_path / "out.glb").write_text("old")
    assert main(["bake", str(ROOT / "tests/saved/texton-1-rgb.texloom"), *flags.split()]) in (1, 2)
    assert words in capsys.readouterr().err.splitlines()[-1]
    assert (tmp_path / "out.glb").read_text() == "old" and len(list(tmp_path.iterdir())) == 3
