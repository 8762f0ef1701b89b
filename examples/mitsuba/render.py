"""Stream a solid from a server, and render it in Mitsuba 3 on shapes that need no UVs.

pip install mitsuba; python render.py --texture granite -o granite.png
"""

import argparse
import sys
import tempfile
from pathlib import Path
from typing import Any

import mitsuba as mi

import texloom
import texloom_client

SIDE = 192
"""The texels across the scene, which spans -1 to 1."""


def solid(grid: Path) -> dict[str, Any]:
    """A colour for a BSDF. The plastic ones need its mean, which Mitsuba lacks."""
    to_world = mi.ScalarTransform4f().translate(-1).scale(2)
    volume = {"type": "gridvolume", "filename": str(grid), "to_world": to_world}
    return {"type": "volume", "volume": volume}


def scene(grid: Path, pixels: int) -> dict[str, Any]:
    place, stone = mi.ScalarTransform4f(), {"type": "ref", "id": "stone"}
    return {
        "type": "scene",
        "integrator": {"type": "path", "max_depth": 4},
        "camera": {
            "type": "perspective",
            "fov": 30,
            "to_world": place.look_at((3.2, 2.2, 4.4), (0, -0.15, 0), (0, 1, 0)),
            "film": {"type": "hdrfilm", "width": pixels, "height": pixels},
        },
        "sky": {"type": "constant", "radiance": 0.6},
        "sun": {"type": "directional", "direction": (0.4, -1, -0.7), "irradiance": 2.0},
        "stone": {"type": "principled", "roughness": 0.25, "base_color": solid(grid)},
        "ball": {"type": "sphere", "center": (0, 0.25, 0), "radius": 0.75, "bsdf": stone},
        "plinth": {
            "type": "cube",
            "to_world": place.translate((0, -0.75, 0)).scale((0.9, 0.25, 0.9)),
            "bsdf": stone,
        },
        "floor": {
            "type": "rectangle",
            "to_world": place.translate((0, -1, 0)).rotate((1, 0, 0), -90).scale(50),
        },
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--server", default="127.0.0.1:50051")
    parser.add_argument("--texture", default="granite")
    parser.add_argument("--pixels", type=int, default=512)
    parser.add_argument("--samples", type=int, default=32)
    parser.add_argument("-o", "--output", default="solid.png")
    args = parser.parse_args()

    mi.set_variant("scalar_rgb")
    with tempfile.TemporaryDirectory() as folder:
        grid = Path(folder) / "solid.vol"
        try:
            with texloom_client.connect(args.server) as server:
                grid.write_bytes(server.texture(args.texture).encode("vol", size=(SIDE,) * 3))
        except texloom.TexloomError as error:
            sys.exit(str(error))
        picture = mi.render(mi.load_dict(scene(grid, args.pixels)), spp=args.samples)
    mi.util.write_bitmap(args.output, picture, write_async=False)
    print(f"wrote {args.output}")


if __name__ == "__main__":
    main()
