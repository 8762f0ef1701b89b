"""A texture baked onto a mesh, as a GLB.

normals   smooth and hard edges, for a mesh that names none
surfaces  a mesh as a GPU draws it
charts    UVs, from xatlas
raster    which triangle each texel of an atlas shows
atlas     the maps' pictures
painting  the texture's values on a surface, as glTF's materials hold them
glb       the file
"""

import math
import numbers
import os
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from texloom import queries
from texloom.atomic import check_writable, replacing
from texloom.errors import InputError, OutputError, RequestError
from texloom.texture import Texture
from texloom_offline import notes
from texloom_offline.baking import charts, normals, surfaces
from texloom_offline.baking.glb import Scene
from texloom_offline.baking.painting import Painter
from texloom_offline.baking.surfaces import Surface
from texloom_offline.job import Progress
from texloom_offline.meshes import Mesh, read_meshes

_TEXELS_ACROSS = 1024
"""By default the scene's longest side is two usual exemplars wide."""
_PACKED = 0.6
"""About this share of an atlas is charts."""
_USUAL_SIDES, _SIDES = (256, 4096), (16, 8192)


class Baked(NamedTuple):
    meshes: int
    triangles: int
    scale: float
    resolutions: tuple[int, ...]
    """Of each atlas."""


def bake(
    texture: Texture,
    mesh: str | os.PathLike[str],
    output: str | os.PathLike[str],
    *,
    scale: float | None = None,
    resolution: int | None = None,
    seed: int = 0,
    keep_uvs: bool = False,
    vertex_colors: bool = False,
    progress: Progress = lambda _: None,
) -> Baked:
    """Write a mesh file as a GLB that wears a local or remote texture.

    `scale` is in texels of the texture for each unit of the mesh. A solid is sampled at
    position * scale, and a 2D texture is projected from three sides.
    """
    output = Path(output)
    if output.suffix.lower() != ".glb":
        raise OutputError(f"the baked mesh's name {output} must end in .glb")
    check_writable(output)
    seed, resolution = _check(texture, scale, resolution, seed, keep_uvs, vertex_colors)
    meshes, scene = read_meshes(mesh), Scene()
    if keep_uvs:
        _require_uvs(meshes, mesh)
    painter = Painter(texture, float(scale or _usual_scale(meshes, vertex_colors)), seed)
    if max(np.abs(each.vertices).max() for each in meshes) * painter.scale > queries.REACH / 2:
        raise RequestError(
            f"at {painter.scale:g} texels a unit the mesh reaches past the texture's 2^51; "
            "lower --scale, or move the mesh nearer to zero"
        )
    meshes = [normals.completed(each) for each in meshes]
    progress(0.05)

    sides = []
    if vertex_colors:
        _color_vertices(scene, meshes, painter, _part(progress, 0.05, 1))
    elif keep_uvs:
        # Instances share their UVs, and so cannot share an atlas.
        for index, each in enumerate(meshes):
            sides.append(resolution or _usual_side([each], painter.scale))
            own = _part(progress, index / len(meshes), (index + 1) / len(meshes))
            _add_atlas(scene, [surfaces.indexed(each)], sides[-1], painter, own)
    else:
        sides.append(resolution or _usual_side(meshes, painter.scale))
        unwrapped = charts.unwrap(meshes, sides[0], _part(progress, 0.05, 0.5))
        parts = [surfaces.indexed(each) for each in unwrapped]
        _add_atlas(scene, parts, sides[0], painter, _part(progress, 0.5, 1))
    with replacing(output) as file:
        scene.write(file)
    if painter.clipped:
        notes.warn("glTF holds values from 0 to 1, and this texture's others were clipped")
    instances = sum(not each.continues for each in meshes)
    return Baked(instances, sum(len(each.faces) for each in meshes), painter.scale, tuple(sides))


def _add_atlas(
    scene: Scene, parts: list[Surface], side: int, painter: Painter, progress: Progress
) -> None:
    from texloom_offline.baking import atlas  # Deferred: it loads Numba.

    if painter.bumpy:
        parts = [surfaces.with_tangents(each) for each in parts]
    pictures = atlas.paint(surfaces.joined(parts), side, painter, progress)
    material = scene.add_material(painter.material(pictures, scene.add_picture))
    for each in parts:
        scene.add_mesh(each, material)


def _color_vertices(scene: Scene, meshes: list[Mesh], painter: Painter, progress: Progress) -> None:
    parts = [surfaces.as_given(each) for each in meshes]
    whole = surfaces.joined(parts)
    if (step := _edge_length(meshes) * painter.scale) > 4:
        notes.warn(
            f"vertices are about {step:.0f} texels apart, so their colours will look like noise; "
            "lower --scale, or bake an atlas"
        )
    shared = normals.shared(whole.positions, whole.normals)
    colors, means = painter.vertex_colors(whole.positions, shared, progress)
    material = scene.add_material(painter.plain_material(means))
    ends = np.cumsum([len(each.positions) for each in parts])[:-1]
    for part, own in zip(parts, np.split(colors, ends), strict=True):
        scene.add_mesh(replace(part, colors=own), material)


def _usual_scale(meshes: list[Mesh], vertex_colors: bool) -> float:
    """To two digits, so that it is easy to type again."""
    drawn = np.concatenate([each.vertices[np.unique(each.faces)] for each in meshes])
    scale = _TEXELS_ACROSS / np.ptp(drawn, axis=0).max()
    if vertex_colors:
        scale = min(scale, 1.5 / _edge_length(meshes))
    return float(f"{scale:.2g}")


def _edge_length(meshes: list[Mesh]) -> float:
    """The side of an equilateral triangle of the mean area."""
    return math.sqrt(_area(meshes) / sum(len(each.faces) for each in meshes) * 4 / math.sqrt(3))


def _usual_side(meshes: list[Mesh], scale: float) -> int:
    """The power of two that leaves about one texel of the atlas for each of the texture."""
    needed = 0.8 * scale * math.sqrt(_area(meshes) / _PACKED)
    return 1 << math.ceil(math.log2(min(max(needed, _USUAL_SIDES[0]), _USUAL_SIDES[1])))


def _area(meshes: list[Mesh]) -> float:
    return float(sum(np.linalg.norm(each.areas(), axis=1).sum() for each in meshes))


def _check(
    texture: object, scale: object, resolution: object, seed: object, keep_uvs: bool, colors: bool
) -> tuple[int, int | None]:
    if not isinstance(texture, Texture):
        raise RequestError("the first argument is not a texture; open one with texloom.load")
    if scale is not None and not (isinstance(scale, numbers.Real) and 0 < float(scale) < 1e30):
        raise RequestError(
            f"scale is {scale!r:.80}; give the texels in one unit, above 0 and below 1e30"
        )
    if colors and (keep_uvs or resolution is not None):
        raise RequestError("vertex colours need no atlas; leave out --keep-uvs and --resolution")
    side = None if resolution is None else queries.whole("resolution", resolution, *_SIDES)
    return queries.whole("seed", seed, 0, 2**64 - 1), side


def _require_uvs(meshes: list[Mesh], path: object) -> None:
    for mesh in meshes:
        if mesh.uvs is None or np.isnan(mesh.uvs).any():
            problem = "has no UVs on some or all of its faces"
        elif not (np.abs(mesh.uvs) < 1e4).all():
            problem = "has UVs far outside the picture"
        elif np.ptp(mesh.uvs, axis=1).max() > 1.01:
            problem = "has UVs that repeat the picture within one triangle"
        elif not surfaces.uv_areas(mesh.uvs).any():
            problem = "has UVs with no area"
        else:
            continue
        raise InputError(
            f"cannot bake {path}: {mesh.name!r:.80} {problem}; leave out --keep-uvs to unwrap it"
        )


def _part(progress: Progress, start: float, end: float) -> Progress:
    return lambda fraction: progress(start + (end - start) * fraction)
