"""Each kind of texton query against a plain tile, and large ones on two threads against one."""

import functools
from collections.abc import Callable

import numpy as np

import texloom
from texloom.texture import Texture
from texloom_offline import fit
from texloom_server import SAMPLES
from timing import TILT, Rival, race

SIDE = 256


def _tile(texture: Texture, level: int, i: int) -> np.ndarray:
    return texture.tile((i * SIDE, 0), (SIDE, SIDE), level=level)


def _with_threads(count: int, work: Callable[[], object], _: int) -> None:
    texloom.set_threads(count)
    work()


def main() -> None:
    texloom.set_threads(1)
    flat, solid = (texloom.load(SAMPLES / f"{name}.texloom") for name in ("rust", "granite"))

    rivals: dict[str, Rival] = {
        **{f"level {n}": functools.partial(_tile, flat, n) for n in range(9)},
        "solid, axis slice": lambda i: solid.slice((0, 0, i * 7), (SIDE, SIDE)),
        "solid, oblique slice": lambda i: solid.slice((0, 0, i * 7), (SIDE, SIDE), basis=TILT),
    }
    seconds = race(rivals, rounds=20)
    usual = seconds.pop("level 0")
    print(f"| {SIDE} x {SIDE} RGB, one thread | ms | Cost against level 0 |\n|---|--:|--:|")
    for name, each in seconds.items():
        print(f"| {name} | {each * 1e3:.2f} | {each / usual:.1f}x |")

    others = {
        "grey (`grass`)": texloom.load(SAMPLES / "grass.texloom"),
        "from a picture of 256 x 256": texloom.load(fit(flat.tile(), "texton")),
    }
    print("\n| Other textons | Dearest level | ms | Against their level 0 |\n|---|--:|--:|--:|")
    for name, other in others.items():
        seconds = race({str(n): functools.partial(_tile, other, n) for n in range(9)}, rounds=20)
        level, most = max(seconds.items(), key=lambda each: each[1])
        print(f"| {name} | {level} | {most * 1e3:.2f} | {most / seconds['0']:.1f}x |")

    sphere = np.random.default_rng(0).standard_normal((10**6, 3))
    sphere *= 256 / np.linalg.norm(sphere, axis=1, keepdims=True)
    bulk = {
        "2D tile, 4096 x 4096": (4096**2, lambda: flat.tile(size=(4096, 4096))),
        "volume, 256 x 256 x 256": (256**3, lambda: solid.volume(size=(256, 256, 256))),
        "points on a sphere of radius 256": (10**6, lambda: solid.points(sphere)),
        "points far from one another": (10**5, lambda: solid.points(sphere[: 10**5] * 1000)),
    }
    print("\n| One request, millions a second | One thread | Two threads | Ratio |")
    print("|---|--:|--:|--:|")
    for name, (count, work) in bulk.items():
        threaded = {str(n): functools.partial(_with_threads, n, work) for n in (1, 2)}
        one, two = race(threaded, rounds=5, calls=3).values()
        print(f"| {name} | {count / one / 1e6:.2f} | {count / two / 1e6:.2f} | {one / two:.1f}x |")
    print()


if __name__ == "__main__":
    main()
