"""Bake two samples onto a mesh that has no UVs: a solid, and a 2D material.

python bake.py [MESH]    With no mesh, it makes a ring.
"""

import sys
from pathlib import Path

import trimesh

import texloom
import texloom_offline
from texloom_server import SAMPLES


def main() -> None:
    mesh = Path(sys.argv[1] if sys.argv[1:] else "ring.stl")
    if not sys.argv[1:]:
        trimesh.creation.torus(1.0, 0.45, major_sections=96, minor_sections=48).export(mesh)
    for name in ("oak", "bricks"):
        texture = texloom.load(SAMPLES / f"{name}.texloom")  # Or a server's, from texloom_client.
        output = f"{mesh.stem}-{name}.glb"
        try:
            baked = texloom_offline.bake(texture, mesh, output, resolution=1024, seed=3)
        except texloom.TexloomError as error:
            sys.exit(str(error))
        print(f"wrote {output}: {baked.triangles} triangles at {baked.scale:g} texels a unit")


if __name__ == "__main__":
    main()
