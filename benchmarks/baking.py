"""Whole bakes, beside a process that only does what trimesh and xatlas can do alone.

usage: baking.py [MESH]    A mesh of a few thousand triangles; a ring if there is no such file.
"""

import sys
import tempfile
from pathlib import Path

from texloom_server import SAMPLES
from timing import measure

_MAKE = """
import trimesh
trimesh.creation.torus(1, 0.45, major_sections=72, minor_sections=40).export("ring.obj")
trimesh.creation.torus(1, 0.45, major_sections=1000, minor_sections=500).export("million.ply")
"""
_COPY = (
    "import sys, trimesh; trimesh.load_mesh(sys.argv[1]).export('peer.glb', include_normals=True)"
)
_UNWRAP = """
import sys, trimesh, xatlas
mesh = trimesh.load_mesh(sys.argv[1])
picks, faces, uvs = xatlas.parametrize(mesh.vertices, mesh.faces)
visual = trimesh.visual.TextureVisuals(uv=uvs)
trimesh.Trimesh(mesh.vertices[picks], faces, visual=visual, process=False).export("peer.glb")
"""


def main(mesh: Path, folder: Path) -> None:
    measure(["-c", _MAKE], folder)
    small = mesh.resolve() if mesh.is_file() else folder / "ring.obj"
    jobs = (
        (small, "--resolution=2048", _UNWRAP),
        (folder / "million.ply", "--vertex-colors", _COPY),
    )
    print("| Mesh | Texture | Flag | Seconds | Against the peer | Peak MB | Against the peer |")
    print("|---|---|---|--:|--:|--:|--:|")
    for path, flag, peer in jobs:
        for name in ("granite", "rust", "bricks"):
            line = ["-m", "texloom_cli", "bake", str(SAMPLES / f"{name}.texloom"), "-qo", "out.glb"]
            measure([*line, "ring.obj", "--resolution=256"], folder)  # Compiles the kernels.
            seconds, peak = measure([*line, str(path), flag], folder)
            their_seconds, their_peak = measure(["-c", peer, str(path)], folder)
            print(
                f"| {path.name} | {name} | `{flag}` | {seconds:.1f} "
                f"| {seconds / their_seconds:.1f}x | {peak:.0f} | {peak / their_peak:.1f}x |",
                flush=True,
            )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(*sys.argv[1:2]), Path(scratch))
