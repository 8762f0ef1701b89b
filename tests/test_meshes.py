"""Mesh files as programs and people save them."""

import json
import struct

import numpy as np
import pytest
import trimesh

import texloom
from texloom_offline.meshes import read_meshes

equal = np.testing.assert_array_equal
# A triangle, a quad and an L that no fan from its first corner covers. The last vertex is unused.
POINTS = [
    (2, 0, 0),
    (2, 1, 0),
    (1, 1, 0),
    (1, 2, 0),
    (0, 2, 0),
    (0, 0, 0),
    (0, 0, 1),
    (2, 0, 1),
    (9, 9, 9),
]
POLYGONS = [(5, 6, 4), (5, 0, 7, 6), (1, 2, 3, 4, 5, 0)]


def lines(rows, start="", add=0):
    return "".join(
        f"{start or len(row)} {' '.join(str(each + add) for each in row)}\n" for row in rows
    )


def ply(form, body):
    return (
        f"ply\nformat {form} 1.0\ncomment made by a test\nelement vertex 9\nproperty float x\n"
        "property float32 y\nproperty float z\nelement face 3\n"
        "property list uchar int vertex_indices\nend_header\n"
    ).encode() + body


def binary(order):
    faces = b"".join(struct.pack(f"{order}B{len(each)}i", len(each), *each) for each in POLYGONS)
    return np.array(POINTS, f"{order}f4").tobytes() + faces


OBJ = lines(POINTS, "v") + "g walls\nusemtl a\n" + lines(POLYGONS, "f", 1)
OFF = "OFF\n# comment\n9 3 0\n" + lines(POINTS, " ") + lines(POLYGONS)
FILES = {
    "a.obj": OBJ.encode(),
    "notepad é.OBJ": OBJ.replace("\n", "\r\n").replace(" ", "\t").encode("utf-8-sig"),
    "wide.obj": OBJ.encode("utf-16"),
    "relative.obj": (
        lines(POINTS, "v") + lines(POLYGONS, "f", -9).replace(" -3 ", " \\\n-3 ")
    ).encode(),
    "a.off": OFF.encode(),
    "wide.off": OFF.encode("utf-16"),
    "joined.off": OFF.replace("OFF\n# comment\n", "COFF").encode(),
    "text.ply": ply("ascii", (lines(POINTS, " ") + lines(POLYGONS)).encode()).replace(
        b"\n", b"\r\n"
    ),
    "little.ply": ply("binary_little_endian", binary("<")),
    "big.ply": ply("binary_big_endian", binary(">")),
}


def read(folder, name, data):
    (folder / name).write_bytes(data)
    return read_meshes(folder / name)


@pytest.mark.parametrize("name", FILES)
def test_polygons_are_covered_once_and_vertices_keep_their_order(tmp_path, name):
    (mesh,) = read(tmp_path, name, FILES[name])
    equal(mesh.vertices, POINTS)
    equal(mesh.faces[:3], [(5, 6, 4), (5, 0, 7), (5, 7, 6)])
    assert (
        len(mesh.faces) == 7 and np.abs(mesh.areas()[3:, 2]).sum() == mesh.areas()[3:, 2].sum() == 3
    )


def test_an_obj_has_normals_and_uvs_at_its_corners(tmp_path):
    text = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0.25 1\nvt 0.5\nvn 0 0 1\nf 1/2/1 2/1/1 3/1/1\n"
    (mesh,) = read(tmp_path, "a.obj", text)
    equal(mesh.uvs, [[(0.5, 1), (0.25, 0), (0.25, 0)]])
    equal(mesh.normals, [[(0, 0, 1)] * 3])


@pytest.mark.parametrize("kind", ["stl", "stl_ascii", "ply", "glb"])
def test_what_trimesh_writes(tmp_path, kind):
    ball = trimesh.creation.icosphere(1)
    data = ball.export(file_type=kind)
    (mesh,) = read(tmp_path, f"a.{kind[:3]}", data.encode() if isinstance(data, str) else data)
    np.testing.assert_allclose(mesh.vertices[mesh.faces], ball.triangles, atol=1e-6)


def gltf(**changes):
    """One triangle with no material, placed twice: once mirrored and stretched, under a parent."""
    accessors = [
        {"bufferView": 0, "byteOffset": 36 * i, "componentType": 5126, "count": 3, "type": kind}
        for i, kind in enumerate(("VEC3", "VEC3", "VEC2"))
    ]
    header = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0, 1]}],
        "nodes": [
            {"name": "plain", "mesh": 0},
            {"translation": [10, 0, 0], "children": [2], "camera": 0},
            {"name": "mirrored", "mesh": 0, "scale": [-2, 1, 1]},
            {"name": "in no scene", "mesh": 0},
        ],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2}}]}],
        "accessors": accessors,
        "bufferViews": [{"buffer": 0, "byteLength": 96}],
        "buffers": [{"uri": "the%20data.bin", "byteLength": 96}],
    }
    return json.dumps(header | changes).encode()


def test_a_scene_places_each_instance(tmp_path):
    numbers = [*np.eye(3).ravel(), *[3**-0.5] * 9, 0, 0.25, 1, 0, 0, 1]
    (tmp_path / "the data.bin").write_bytes(np.array(numbers, "<f4").tobytes())
    plain, mirrored = read(tmp_path, "a.gltf", gltf())
    assert (plain.name, mirrored.name) == ("plain", "mirrored")
    equal(plain.uvs, [[(0, 0.25), (1, 0), (0, 1)]])
    equal(mirrored.vertices, [(8, 0, 0), (10, 1, 0), (10, 0, 1)])
    outward = np.array([-1, 2, 2]) / 3
    for found in (mirrored.areas()[0], mirrored.normals[0, 0]):
        np.testing.assert_allclose(found / np.linalg.norm(found), outward, atol=1e-6)


def test_turned_nodes_whole_number_uvs_and_several_materials(tmp_path):
    data = np.array([*np.eye(3).ravel(), *[1] * 9], "<f4").tobytes()
    (tmp_path / "the data.bin").write_bytes(
        data + np.array([0, 65535, 13107, *[0] * 9], "<u2").tobytes()
    )
    header = json.loads(gltf())
    header["accessors"][2] |= {"componentType": 5123, "normalized": True}
    header["meshes"][0]["primitives"] *= 12
    header["nodes"][0] |= {"rotation": [0, 0, 0.5**0.5, 0.5**0.5], "scale": [3, 1, 1]}
    header["nodes"][2] = {"mesh": 0, "matrix": [*np.eye(4)[:3].ravel().tolist(), 0, 5, 0, 1]}
    meshes = read(tmp_path, "a.gltf", json.dumps(header).encode())
    assert [each.name for each in meshes if not each.continues] == ["plain", "node 2"]
    assert len(meshes) == 24
    np.testing.assert_allclose(meshes[0].vertices, [(0, 3, 0), (-1, 0, 0), (0, 0, 1)], atol=1e-9)
    np.testing.assert_allclose(meshes[0].uvs[0, :2], [(0, 1), (0.2, 0)], atol=1e-9)
    equal(meshes[-1].vertices[0], (11, 5, 0))


def test_a_face_with_no_normals_spoils_no_other(tmp_path):
    text = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nvn -nan(ind) 0 0\nf 1//1 2//1 3//2\nf 3 2 1\n"
    (mesh,) = read(tmp_path, "a.obj", text)
    equal(np.isfinite(mesh.normals).all(axis=2), [(True, True, False), (False,) * 3])


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.fbx", b"x", "give .obj, .ply"),
        ("a.obj", b"", "empty"),
        ("a.obj", b"v 0 0 0\n", "no triangles"),
        ("a.obj", b"v 0 0 0\nv 1 nan 0\nv 0 1 0\nf 1 2 3\n", "vertex 1 .* must be finite"),
        ("a.obj", b"v 0 0 0\nv 1 inf 0\nv 0 1 0\nv 1 1 1\nf 1 2 3 4\n", "must be finite"),
        ("a.obj", b"v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n", "no area"),
        ("a.obj", b"v 0 0 0\nf 1 2 3\n", "past the 1 it has"),
        ("a.obj", b"v 0,5 0 0\n", "damaged or not OBJ"),
        ("a.off", OFF[:-9].encode(), "cut short"),
        ("a.ply", FILES["big.ply"][:-5], "cut short"),
        ("a.ply", FILES["big.ply"].replace(b"vertex 9", b"vertex 9999999999"), "cut short"),
        ("a.stl", trimesh.creation.box().export(file_type="stl")[:-30], "cut short"),
        ("a.stl", bytes(84), "no triangles"),
        ("a.glb", b"glTF" + bytes(30), "damaged"),
        ("a.gltf", gltf(), "put that file beside it"),
        ("a.gltf", gltf(meshes=[]), "no triangles"),
        ("a.gltf", gltf(extensionsRequired=["KHR_draco_mesh_compression"]), "export it without"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_refusals(tmp_path, name, data, words):
    with pytest.raises(texloom.InputError, match=f"cannot bake .*{name}: .*{words}"):
        read(tmp_path, name, data)


def test_utf16_text_that_is_cut_in_a_character_is_refused(tmp_path):
    whole = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n# more".encode("utf-16")
    (path := tmp_path / "m.obj").write_bytes(whole)
    assert len(read_meshes(path)[0].faces) == 1
    path.write_bytes(whole[:-1])
    with pytest.raises(texloom.InputError, match="cut short"):
        read_meshes(path)
