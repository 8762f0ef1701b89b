"""The add-on in Godot 4.6, whose drawn pixels are compared with the server's."""

import re
import textwrap

import numpy as np
import pytest
import trimesh

from godot import SIZE, Game
from screens import gap
from support import correlation, documented
from test_viewer import snippet, visit
from texloom_offline import bake
from texloom_server import Access, Catalog, Server


@pytest.fixture
def play(page, site, server):
    return lambda body, **assets: Game(
        page, site, textwrap.dedent(body).replace("SERVER", server.url), **assets
    )


@pytest.mark.parametrize(("compressed", "most"), [("false", 1), ("true", 4)])
def test_terrain_streams_the_servers_texels_around_the_camera(play, textures, compressed, most):
    game = play(f"""
        var camera := look(Vector3(-1, 0.5, 2), Vector3(-90, 0, 0), 384 / 128.0)
        var ground := TexloomTerrain.new()
        ground.server = "SERVER"
        ground.texture_name = "rust"
        ground.texture_seed = -2
        ground.texels_per_unit = 128
        ground.view_distance = 4
        ground.spare_tiles = 0
        ground.compressed = {compressed}
        ground.material = StandardMaterial3D.new()
        ground.material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
        add_child(ground)
        await ground.settled
        await show_test("here")
        camera.position.x += 1000
        await ground.settled
        await show_test("there")
        print("nodes ", ground.get_child_count())
        await show_test("end")
    """)
    assert "Godot Engine v4.6" in game.printed()
    for label, x in (("here", -1), ("there", 999)):
        wanted = textures["rust"].tile((128 * x - 256, 256 - 192), SIZE, 2**64 - 2)
        found = game.shown(label)
        assert gap(found, wanted) < most
        if compressed == "false":  # What differs is the renderer's approximate sRGB curve.
            assert max(np.ptp(found[wanted == level]) for level in np.unique(wanted)) <= 1
        assert (
            min(gap(found[::-1], wanted), gap(found[:, ::-1], wanted), gap(found[1:], wanted[:-1]))
            > 5
        )
    game.shown("end")
    assert int(game.printed().rpartition("nodes ")[2]) < 30


def test_a_materials_normals_face_the_light_and_far_tiles_are_coarse(play, textures):
    game = play("""
        var camera := look(Vector3(0, 0.5, 0), Vector3(-90, 0, 0), 384 / 256.0)
        var sun := DirectionalLight3D.new()
        add_child(sun)
        var ground := TexloomTerrain.new()
        ground.server = "SERVER"
        ground.texture_name = "bricks"
        ground.view_distance = 8
        ground.compressed = true
        ground.visible = false  # Drawing in software would slow the loading.
        add_child(ground)
        await ground.settled
        ground.visible = true
        for turn in [0, 180, 90, 270]:
            sun.rotation_degrees = Vector3(-40, turn, 0)
            await show_test("sun%d" % turn)
        camera.set_perspective(60, 0.05, 100)
        camera.rotation_degrees = Vector3(-25, 20, 0)
        var sides := {}
        for quad in ground.get_children():
            if quad is MeshInstance3D:
                sides[roundi(quad.mesh.get_aabb().size.x)] = true
        print("sides ", sides.size())
        await show_test("horizon")
    """)
    south, north, east, west = (
        game.shown(f"sun{each}")[..., 0].astype(float) for each in (0, 180, 90, 270)
    )
    normals = textures["bricks"].tile((-256, -192), SIZE, map="normal")
    assert correlation(east - west, normals[..., 0]) > 0.8
    assert correlation(north - south, normals[..., 1]) > 0.8
    assert game.shown("horizon")[150:].std() > 10 and "sides 2" in game.printed()


def test_a_solid_is_a_3d_texture_with_its_axes_in_order(play, textures):
    game = play("""
        var mesh := $MeshInstance3D
        mesh.mesh = BoxMesh.new()
        mesh.mesh.size = Vector3(8, 8, 8)
        var solid := TexloomSolid.new()
        solid.server = "SERVER"
        solid.texture_name = "granite"
        solid.size = Vector3i(128, 96, 64)
        solid.origin = Vector3i(-16, 3, 40)
        solid.texels_per_unit = 25
        mesh.add_child(solid)
        var texture: ImageTexture3D = await solid.loaded
        print("depth ", texture.get_depth())
        var shader := Shader.new()
        shader.code = solid.SHADER.code.replace("spatial;", "spatial; render_mode unshaded;")
        mesh.material_override.shader = shader
        var camera := look(Vector3(0.02, 0.02, 9), Vector3.ZERO, 384 / 25.0)
        await show_test("front")
        camera.position = Vector3(9, 0.02, 0.02)
        camera.rotation_degrees.y = 90
        await show_test("side")
    """)
    inside, wrap = np.s_[102:282, 166:346], (128, 96, 64)
    front = textures["granite"].slice(
        (-89, 90, 100), (180, 180), basis=((1, 0, 0), (0, -1, 0)), period=wrap
    )
    assert gap(game.shown("front")[inside], front) < 1.5 < gap(front[::-1], front) / 10
    side = textures["granite"].slice(
        (100, 90, 90), (180, 180), basis=((0, 0, -1), (0, -1, 0)), period=wrap
    )
    assert gap(game.shown("side")[inside], side) < 1.5 and "depth 64" in game.printed()


def test_the_servers_refusals_reach_the_game(play, textures, site):
    settings = {"http": "127.0.0.1:0", "cors": site[1], "access": Access("open-sesame")}
    with Server(Catalog([textures["rust"]]), "127.0.0.1:0", **settings) as guarded:
        game = play(f"""
            var solid := TexloomSolid.new()
            solid.server = "{guarded.http_address}"
            solid.texture_name = "rust"
            solid.tileable = false
            add_child(solid)
            print("first: ", await solid.failed)
            solid.token = "open-sesame"
            solid.reload()
            print("second: ", await solid.failed)
            await show_test("end")
        """)
        game.shown("end")
    assert "first: this server needs a token" in game.printed()
    assert "second: 'rust' is a 2D texture" in game.printed()


def test_the_viewers_gdscript_runs(page, server, play, textures, tmp_path):
    lines = []
    for address in ("texture=sand", "texture=oak&view=solid", "texture=sand&view=mesh"):
        visit(page, server, address)
        lines.append(snippet(page, "GDScript"))
    trimesh.creation.icosphere(2, 0.6).apply_translation((1, 1, 0)).export(tmp_path / "ball.ply")
    bake(textures["moss"], tmp_path / "ball.ply", tmp_path / "mesh.glb", resolution=256)
    rest = """
        ground.view_distance = 8
        $MeshInstance3D.mesh = SphereMesh.new()
        $MeshInstance3D.position = Vector3(-1, 1, 0)
        look(Vector3(0, 1, 2.5), Vector3.ZERO)
        add_child(DirectionalLight3D.new())
        get_children().back().rotation_degrees.x = -40
        await ground.settled
        if solid.texture == null:
            await solid.loaded
        await show_test("snippets")
    """
    game = play(
        "\n".join(lines) + textwrap.dedent(rest),
        **{"mesh.glb": (tmp_path / "mesh.glb").read_bytes()},
    )
    picture = game.shown("snippets").astype(float)
    oak, moss, sand = (
        picture[y - 9 : y + 9, x - 9 : x + 9].mean((0, 1))
        for x, y in ((156, 185), (356, 185), (256, 360))
    )
    assert oak[0] > oak[1] > oak[2] + 20 and moss[1] > moss[0] and sand[0] > sand[2] + 30


def test_the_docs_snippet(play):
    code = documented("engines.md", "gdscript")
    code = re.sub(r"var (\w+) := .*", r'\g<0>\n\1.server = "SERVER"', code)
    game = play(
        "look(Vector3(0, 2, 0), Vector3(-90, 0, 0), 3)\n"
        "$MeshInstance3D.mesh = BoxMesh.new()\n"
        "var sun := DirectionalLight3D.new()\nsun.rotation_degrees.x = -90\nadd_child(sun)\n"
        f"{code}"
        "ground.view_distance = 3\n"
        "await solid.loaded\n"
        "ground.reload()\n"
        "await ground.settled\n"
        'await show_test("docs")'
    )
    picture = game.shown("docs").astype(float)
    wall, box = picture[:100], picture[150:230, 215:295]
    assert wall[..., 0].mean() > wall[..., 2].mean() + 20 and box.std((0, 1)).min() > 10
