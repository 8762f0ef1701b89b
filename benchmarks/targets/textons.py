"""Textons and patches, through the public API.

A peak is read after Texloom's calls and before a peer is imported, so that it is Texloom's own.
"""

import functools
import itertools
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

import texloom
from targets import Row, at_least, at_most, sample, speed
from texloom.fields.texton.spec import read_spec
from timing import NUMBERS, Rival, laps, peak_megabytes

SIDE = 256
FLAT, SOLID, PATCHES = sample("rust"), sample("granite"), sample("bricks")
_POINTS, _MESH_TEXELS = 10**6, 1024
_SPELL_SECONDS = 0.1

texloom.set_threads(1)


def _tiles(model: Path, level: int = 0) -> Rival:
    texture = texloom.load(model)
    return lambda i: texture.tile((i * SIDE, 0), (SIDE, SIDE), level=level)


def _peak_after(ours: Rival, calls: int = 20) -> float:
    for i in range(calls):
        ours(i)
    return peak_megabytes()


def tile() -> Iterator[Row]:
    peak = _peak_after(ours := _tiles(FLAT))
    from targets import peers

    spec = read_spec(texloom.load(FLAT).model)
    made = (peers.convolution, peers.transforms, peers.additions)
    rivals = {"ours": ours} | {each.__name__: each(spec, SIDE) for each in made}
    own, whole, least, bare = laps(rivals, rounds=40, calls=50).values()
    name, ratio = "Texton tile", at_least(12, speed(own, whole))
    yield Row(name, "float32 FFT convolution", *ratio, own, peak, FLAT)
    yield Row(name, "its four transforms alone", "", f"{speed(own, least):.1f}x", own, peak, FLAT)
    yield Row(name, "a bare vector-add loop", "", f"{speed(own, bare):.0%}", own, peak, FLAT)


def threads() -> Iterator[Row]:
    """Tiles finished in equal spells. Equal shares of work would time only the slower core."""
    ours, ratios, seconds = _tiles(FLAT), [], []

    def spell(_: int) -> list[float]:
        marks = [time.perf_counter()]
        while marks[-1] < marks[0] + _SPELL_SECONDS:
            ours(next(NUMBERS))
            marks.append(time.perf_counter())
        return [b - a for a, b in itertools.pairwise(marks)]

    ours(0)
    with ThreadPoolExecutor(2) as callers:
        for _ in range(100):
            (alone,) = callers.map(spell, [0])
            first, second = callers.map(spell, range(2))
            ratios.append((len(first) + len(second)) / len(alone))
            seconds += first[::8]
    ratio = at_least(1.8, statistics.median(ratios), "{:.2f}x")
    yield Row("Texton tiles, two threads", "one thread", *ratio, seconds, peak_megabytes(), FLAT)


def mips() -> Iterator[Row]:
    levels = range(read_spec(texloom.load(FLAT).model).flat_level + 1)
    times = list(laps({str(n): _tiles(FLAT, n) for n in levels}, rounds=30).values())
    worst = max(levels, key=lambda level: statistics.median(times[level]))
    cost = at_most(3, 1 / speed(times[worst], times[0]))
    name = f"Texton tile, dearest mip level ({worst})"
    yield Row(name, "the cost of level 0", *cost, times[worst], peak_megabytes(), FLAT)


def volume() -> Iterator[Row]:
    solid = texloom.load(SOLID)
    peak = _peak_after(ours := lambda i: solid.volume((0, 0, i * SIDE), (SIDE,) * 3), 2)
    tiles = _tiles(FLAT)

    def as_many_texels(i: int) -> None:
        for j in range(SIDE):
            tiles(i * SIDE + j)

    own, flat = laps({"ours": ours, "2D": as_many_texels}, rounds=40, calls=1).values()
    ratio = at_least(0.5, speed(own, flat), "{:.2f}x")
    yield Row("Solid texton, 256³", "the texel rate of 2D tiles", *ratio, own, peak, SOLID)


def mesh_points(path: Path) -> Iterator[Row]:
    """The points are spread evenly over the surface, in random order, at `bake`'s usual scale."""
    import trimesh

    mesh = trimesh.load_mesh(path) if path.is_file() else trimesh.creation.torus(1, 0.45)
    parts = [trimesh.sample.sample_surface(mesh, _POINTS // 20, seed=n)[0] for n in range(20)]
    points = np.concatenate(parts) * (_MESH_TEXELS / mesh.extents.max())
    peak = _peak_after(ours := functools.partial(texloom.load(SOLID).points, points), 2)
    from pyfastnoiselite import pyfastnoiselite as lite

    noise, columns = lite.FastNoiseLite(), np.ascontiguousarray(points.T, np.float32)
    noise.noise_type = lite.NoiseType.NoiseType_OpenSimplex2
    noise.fractal_type, noise.fractal_octaves = lite.FractalType.FractalType_FBm, 5
    rivals: dict[str, Rival] = {"ours": ours, "noise": lambda _: noise.gen_from_coords(columns)}
    own, theirs = laps(rivals, rounds=20, calls=1).values()
    name = f"Solid texton, a million points on {path.name if path.is_file() else 'a ring'}"
    ratio = at_least(0.5, speed(own, theirs), "{:.2f}x")
    yield Row(name, "pyfastnoiselite, five octaves", *ratio, own, peak, SOLID)


def patch() -> Iterator[Row]:
    peak = _peak_after(ours := _tiles(PATCHES))
    own, texton = laps({"ours": ours, "texton": _tiles(FLAT)}, rounds=40, calls=50).values()
    cost = at_most(2, 1 / speed(own, texton))
    yield Row("Patch tile", "the cost of a texton tile", *cost, own, peak, PATCHES)
