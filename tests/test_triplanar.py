"""A 2D texture projected onto a surface by its normals."""

import numpy as np
import pytest

import texloom
from support import bumps, correlation, material
from texloom_offline import fit

RNG = np.random.default_rng(0)
SCATTER = RNG.uniform(-400, 400, (6000, 3))


def facing(normal, count=None):
    return np.tile(np.array(normal, float), (count or len(SCATTER), 1))


@pytest.fixture(scope="module")
def bumpy():
    return texloom.load(fit(material(bumps()), "patch"))


def test_a_wall_that_faces_z_shows_the_tile_upright(textures):
    rows, columns = np.mgrid[:9, :12].reshape(2, -1)
    wall = np.column_stack([columns, -1 - rows, np.full(108, 5)])
    found = textures["flat"].points(wall, 3, normals=facing((0, 0, 2), 108))
    np.testing.assert_array_equal(
        found.reshape(9, 12, 3), textures["flat"].tile((40028, 0), (12, 9), 3)
    )


@pytest.mark.parametrize("name", ["flat", "quilt"])
def test_a_blend_keeps_the_mean_and_the_contrast(textures, name):
    def read(normal):
        return textures[name].points(SCATTER, normals=facing(normal))[:, 1].astype(float)

    faces = [read(each) for each in np.eye(3)]
    for normal in ((1, 1, 0), (1, 1, 1), (-1, 0.9, 0.85)):
        assert 0.88 < read(normal).std() / faces[0].std() < 1.06
        assert abs(read(normal).mean() - faces[0].mean()) < 0.1 * faces[0].std()
    assert np.mean(faces, axis=0).std() / faces[0].std() < 0.65  # As a plain blend would be.


def test_nothing_jumps_as_the_normal_turns(textures):
    turns = np.linspace(0, 2 * np.pi, 4000)
    normals = np.column_stack([np.cos(turns), np.sin(turns), np.sin(3 * turns)])
    values = textures["flat"].points(facing((3, 40, -7), 4000), normals=normals).astype(int)
    assert np.abs(np.diff(values, axis=0)).max() <= 6 < np.ptp(values[:, 0]) / 4


def test_levels_show_the_same_places(textures):
    normals, steps = facing((-1, 0, 0)), np.mgrid[:1, :4, :4].reshape(3, -1).T - (0, 1.5, 1.5)
    fine = np.mean([textures["flat"].points(SCATTER + each, normals=normals) for each in steps], 0)
    coarse = textures["flat"].points((SCATTER + 0.5) / 4 - 0.5, level=2, normals=normals)
    assert correlation(fine[:, 0], coarse[:, 0]) > 0.93


@pytest.mark.parametrize("normal", [*np.eye(3), *-np.eye(3), (1, -1, 0), (-1, 1, 1)], ids=str)
def test_normals_tilt_down_the_slope_of_the_height(bumpy, normal):
    normals = facing(normal) / np.linalg.norm(normal)
    found = 2 * bumpy.points(SCATTER, normals=normals, map="normal", dtype="float32") - 1
    np.testing.assert_allclose(np.linalg.norm(found, axis=1), 1, atol=1e-5)
    for along in np.linalg.svd(normals[:1])[2][1:]:
        ahead, behind = (
            bumpy.points(SCATTER + step * along, normals=normals, map="height", dtype="float32")
            for step in (1, -1)
        )
        assert correlation(found @ along, behind - ahead) > 0.7
    np.testing.assert_allclose(
        bumpy.points(SCATTER, normals=normals, map="normal_dx", dtype="float32"),
        found / 2 + 0.5,
        atol=1e-5,
    )


def test_a_flat_normal_map_gives_the_surfaces_own_normals():
    maps = bumps(32, 32) | {"normal": np.full((32, 32, 3), (128, 128, 255), np.uint8)}
    normals = RNG.standard_normal(SCATTER.shape)
    texture = texloom.load(fit(material(maps), "patch"))
    found = texture.points(SCATTER, normals=normals * 1e-200, map="normal", dtype="float32")
    assert np.abs(2 * found - 1 - normals / np.linalg.norm(normals, axis=1)[:, None]).max() < 0.01


@pytest.mark.parametrize("name", ["material", "net", "phase", "solid"])
def test_a_server_gives_the_same_bytes_in_any_order(textures, connection, name):
    positions, normals = SCATTER / 4, np.roll(SCATTER, 1, axis=0)
    local = textures[name].points(positions, 9, normals=normals, map="all")
    remote = connection.texture(name).points(positions[::-1], 9, normals=normals[::-1], map="all")
    np.testing.assert_array_equal(local, remote[::-1])


def test_a_solid_ignores_normals(textures):
    solid, near = textures["solid"], SCATTER / 9
    np.testing.assert_array_equal(solid.points(near, normals=SCATTER), solid.points(near))


@pytest.mark.parametrize(
    ("positions", "normals", "words"),
    [
        ([[1, 2, 3]], None, "or normals to project it by"),
        ([[1, 2]], [[0, 0, 1]], r"give \(n, 3\)"),
        ([[1, 2, 3]], [[0, 0, 1]] * 2, "1 positions and 2 normals"),
        ([[1, 2, 3]], [[0, 0, 0]], "normal 0 is zero"),
        ([[1, 2, 3]], [[0, np.nan, 0]], "all must be finite"),
    ],
)
def test_refusals(textures, positions, normals, words):
    with pytest.raises(texloom.RequestError, match=words):
        textures["flat"].points(positions, normals=normals)
