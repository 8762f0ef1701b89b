"""Draw the docs' pictures of the viewer and of baked meshes. Run by `make screenshots`."""

import io
import shutil
import tempfile
from pathlib import Path

import mitsuba as mi
import numpy as np
import trimesh
from PIL import Image
from playwright.sync_api import sync_playwright

from pictures import save_sheet
from texloom.sheets import Panel
from texloom.texture import Texture
from texloom_offline import bake
from texloom_server import Catalog, Server

_VIEWS = ("rust&view=plane", "terrazzo&view=solid", "bricks&view=mesh")


def viewer(catalog: Catalog) -> None:
    shots = []
    with Server(catalog, "127.0.0.1:0", http="127.0.0.1:0") as server, sync_playwright() as tool:
        flags = [
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--disable-background-networking",
        ]
        browser = tool.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
        for view in _VIEWS:
            page = browser.new_page(viewport={"width": 1240, "height": 740})
            page.goto(f"http://{server.http_address}/#texture={view}")
            page.locator("body[aria-busy=false]").wait_for(timeout=120_000)
            page.wait_for_load_state("networkidle")
            shots.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
    small = [
        ("", np.asarray(each.resize((615, 367), Image.Resampling.LANCZOS))) for each in shots[1:]
    ]
    save_sheet("viewer.jpg", [[("", np.asarray(shots[0]))], small])


def baked(texture: Texture, folder: Path) -> Panel:
    """A lumpy ring from an STL file, rendered from its GLB."""
    ring = trimesh.creation.torus(1, 0.48, major_sections=128, minor_sections=64)
    ring.vertices *= 1 + 0.1 * np.sin(3 * ring.vertices[:, [1, 2, 0]])
    ring.export(folder / "ring.stl")
    bake(texture, folder / "ring.stl", folder / "ring.glb", scale=170)
    mesh = trimesh.load_mesh(folder / "ring.glb", process=False)
    mesh.visual.material.baseColorTexture.transpose(Image.Transpose.FLIP_TOP_BOTTOM).save(
        folder / "color.png"
    )
    text = trimesh.exchange.obj.export_obj(mesh, include_normals=True, write_texture=False)
    (folder / "ring.obj").write_text(text)
    color = {"type": "bitmap", "filename": str(folder / "color.png")}
    scene = {
        "type": "scene",
        "integrator": {"type": "path", "max_depth": 3},
        "camera": {
            "type": "perspective",
            "fov": 28,
            "to_world": mi.ScalarTransform4f().look_at((3.6, 2.4, 5.6), (0, 0, 0), (0, 1, 0)),
            "film": {"type": "hdrfilm", "width": 400, "height": 400, "pixel_format": "rgba"},
        },
        "sky": {"type": "constant", "radiance": 0.55},
        "sun": {"type": "directional", "direction": (0.3, -1, -0.8), "irradiance": 2.2},
        "ring": {
            "type": "obj",
            "filename": str(folder / "ring.obj"),
            "flip_tex_coords": False,
            "bsdf": {"type": "principled", "roughness": 0.4, "base_color": color},
        },
    }
    picture = mi.util.convert_to_bitmap(mi.render(mi.load_dict(scene), spp=48)[..., :3])
    how = "carved from a solid" if texture.info.solid else "projected from three sides"
    return f"{texture.info.name}: {how}", np.array(picture)


def main() -> None:
    catalog = Catalog.from_folder()
    viewer(catalog)
    mi.set_variant("scalar_rgb")
    with tempfile.TemporaryDirectory() as folder:
        names = ("oak", "granite", "rust")
        save_sheet("baked.jpg", [[baked(catalog.textures[each], Path(folder)) for each in names]])


if __name__ == "__main__":
    main()
