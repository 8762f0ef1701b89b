"""KTX2 files, baked meshes and client/web, in three.js."""

import re

import numpy as np
import pytest
import trimesh

from screens import gap, shoot
from support import SAVED, documented
from texloom import load
from texloom.model import read_model
from texloom_offline import bake, write_shader


@pytest.fixture
def three(page, site):
    page.goto(f"{site[1]}/tests/engines/three.html")
    page.wait_for_function("Boolean(window.settle)")
    return page


def drawn(page, name):
    return shoot(page.locator("canvas"), name)


def fetched(page, url, side, level=0, plane=0):
    page.evaluate(
        "async ([url, ...rest]) => fetchTexels(await ktx2.loadAsync(url), ...rest)",
        [url, side, side, level, plane],
    )
    return drawn(page, "ktx2")


@pytest.mark.parametrize(
    ("map", "options", "channels", "most"),
    [
        ("color", "", 3, 0.1),
        ("color", "&dtype=float32", 3, 0.1),
        ("color", "&compression=bc1", 3, 5),
        ("color", "&compression=bc7", 3, 3),
        ("normal", "&compression=bc5", 2, 3),
        ("orm", "&compression=bc7", 3, 3),
        ("roughness", "&compression=bc4", 1, 2),
        ("roughness", "", 1, 0.1),
    ],
)
def test_ktx2_tiles_and_their_mips(three, server, textures, map, options, channels, most):
    url = f"{server.url}/v1/textures/bricks/tiles/0/-1/2.ktx2?size=128&mips=all&map={map}{options}"
    for level in (0, 2):
        side = 128 >> level
        wanted = textures["bricks"].tile((-side, 2 * side), (side, side), level=level, map=map)
        found, wanted = fetched(three, url, side, level)[..., :channels], wanted[..., :channels]
        assert gap(found, wanted) < most < gap(found[::-1], wanted)


def test_a_ktx2_volume(three, server, textures):
    url = f"{server.url}/v1/textures/granite/volumes/0/0/0/1.ktx2?size=32x32x8"
    assert (
        gap(fetched(three, url, 32, plane=5), textures["granite"].slice((0, 0, 13), (32, 32))) < 0.1
    )


def test_tiles_stream_around_a_camera(three, server, textures):
    levels = []
    three.on("request", lambda each: levels.extend(re.findall(r"/tiles/(\d+)/", each.url)))
    three.evaluate(
        """async (url) => {
          const material = ({ color }) => new THREE.MeshBasicMaterial({ map: color });
          const options = { seed: 5, texelsPerUnit: 100, material, spareTiles: 8 };
          window.ground = new texloom.TileStream(await texloom.openTexture(url, 'rust'), options);
          ground.position.set(3, -1, 0);
          window.scene = new THREE.Scene().add(ground);
          window.camera = new THREE.PerspectiveCamera(90, 1.5, 0.1, 300);
          camera.position.set(3, 1, -7);  // Each pixel is then one texel.
          camera.rotation.x = -Math.PI / 2;
          renderer.setSize(600, 400);
          await settle(ground, scene, camera, 400);
        }""",
        server.url,
    )
    assert gap(drawn(three, "web-above"), textures["rust"].tile((-300, -900), (600, 400), 5)) < 0.3

    count = three.evaluate(
        """async () => {
          camera.rotation.x = -0.4;
          for (let step = 0; step < 4; step++) {
            camera.position.x += 5000;
            await settle(ground, scene, camera, 400);
          }
          return [ground.children.length, renderer.info.memory.textures];
        }"""
    )
    assert drawn(three, "web-horizon")[135:].max(axis=2).min() > 0  # No hole up to the horizon.
    assert 5 <= max(map(int, levels)) <= 11 and count[0] < 100 and count[1] <= 2 * count[0] + 10
    assert three.evaluate("(ground.dispose(), ground.children.length)") == 0


def test_the_client_passes_on_the_servers_message(three, server):
    message = three.evaluate("url => texloom.openTexture(url, 'rost').catch(String)", server.url)
    assert "there is no texture 'rost'; try rust" in message


def test_the_example_page_draws_a_lit_ground(page, site, server):
    page.set_viewport_size({"width": 640, "height": 400})
    page.goto(f"{site[1]}/examples/three/?server={server.url}&speed=0")
    page.locator("body[aria-busy=false]").wait_for()
    near = drawn(page, "web-example")[300:].reshape(-1, 3).astype(float)
    assert near[:, 0].mean() > near[:, 2].mean() + 20 and near[:, 1].std() > 10


def test_a_baked_normal_map_lights_as_the_points_call_says(three, site, textures):
    folder, url = site
    trimesh.creation.icosphere(4).export(folder / "ball.ply")
    bake(textures["bricks"], folder / "ball.ply", folder / "ball.glb", scale=150, resolution=1024)
    three.evaluate(
        """async (url) => {
          const { scene } = await new GLTFLoader().loadAsync(url);
          const [mesh] = scene.children;
          const { normalMap, normalScale } = mesh.material;
          mesh.material = new THREE.MeshNormalMaterial({ normalMap, normalScale });
          renderer.setSize(600, 600);
          renderer.render(scene, new THREE.OrthographicCamera(-1, 1, 1, -1, -2, 2));
        }""",
        f"{url}/ball.glb",
    )
    y, x = (np.mgrid[:600, :600] + 0.5) / 300 - 1
    seen = x * x + y * y < 0.8
    normals = np.column_stack([x[seen], -y[seen], np.sqrt(1 - (x * x + y * y)[seen])])
    wanted = textures["bricks"].points(150 * normals, normals=normals, map="normal")
    assert (
        gap(drawn(three, "baked-normals")[seen], wanted)
        < 2
        < gap(127.5 * (normals + 1), wanted) / 3
    )


@pytest.mark.parametrize("name", ["texton-1-rgb", "texton-1-solid-rgb"])
def test_the_shader_runs_in_webgl(three, site, name):
    model = read_model(SAVED / f"{name}.texloom")
    write_shader(model, site[0] / name)
    texels = three.evaluate(
        """async (folder) => {
          const gl = new OffscreenCanvas(24, 16).getContext('webgl2', { antialias: false });
          const program = gl.createProgram();
          const corner = 'vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1)';
          for (const [kind, source] of [
            [gl.VERTEX_SHADER, `#version 300 es\\nvoid main() { gl_Position = ${corner}; }`],
            [gl.FRAGMENT_SHADER, await (await fetch(`${folder}/texloom.frag`)).text()],
          ]) {
            const shader = gl.createShader(kind);
            gl.shaderSource(shader, source);
            gl.compileShader(shader);
            if (gl.getShaderInfoLog(shader)) throw new Error(gl.getShaderInfoLog(shader));
            gl.attachShader(program, shader);
          }
          gl.linkProgram(program);
          gl.useProgram(program);
          const file = await (await fetch(`${folder}/texloom.data.png`)).blob();
          const asItIs = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' };
          const data = await createImageBitmap(file, asItIs);
          gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
          gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
          gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, data);
          gl.uniform3i(gl.getUniformLocation(program, 'origin'), -9, 1000, 0);
          gl.uniform2ui(gl.getUniformLocation(program, 'seed'), 7, 1);
          gl.drawArrays(gl.TRIANGLES, 0, 3);
          const texels = new Uint8Array(24 * 16 * 4);
          gl.readPixels(0, 0, 24, 16, gl.RGBA, gl.UNSIGNED_BYTE, texels);
          return [...texels];
        }""",
        f"{site[1]}/{name}",
    )
    assert bytes(texels) == load(model).encode("raw", (-9, 1000), (24, 16), 2**32 + 7, rgba=True)


def test_the_docs_snippet(three, server):
    code = documented("engines.md", "js").replace("http://127.0.0.1:8051", server.url)
    code = re.sub(r"import (.*) from 'texloom'", r"const \1 = texloom", code)
    three.evaluate(
        f"""async () => {{
          const scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 3));
          const camera = new THREE.PerspectiveCamera(60, 1, 0.1, 10);
          camera.position.y = 1;
          camera.rotation.x = -Math.PI / 2;
          renderer.setSize(200, 200);
          {code}
          await settle(ground, scene, camera, 200);
        }}"""
    )
    red, _, blue = drawn(three, "web-docs").mean((0, 1))
    assert red > blue + 20
