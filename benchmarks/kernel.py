"""The texton kernel on one thread, against FFT convolution of the same texton."""

import functools
from collections.abc import Callable

import numpy as np
from scipy import fft

import texloom
from texloom_server import SAMPLES
from timing import TILT, race

SIDE = 256
PEER = "float32 FFT convolution (scipy.fft)"


def _with_threads(count: int, work: Callable[[], object], _: int) -> None:
    texloom.set_threads(count)
    work()


def main() -> None:
    texloom.set_threads(1)
    flat, solid = (texloom.load(SAMPLES / f"{name}.texloom") for name in ("rust", "granite"))

    # The peer is given every advantage: the finest layer only, its spectrum and the noise made
    # beforehand, one forward transform for all channels, and no colour map.
    texton = np.moveaxis(flat.model.tensors["texton.0"][0], -1, 0).astype(np.float32)
    support = texton.shape[-1]
    grid = (fft.next_fast_len(SIDE + support - 1, real=True),) * 2
    spectrum = fft.rfft2(texton, grid)
    noise = np.random.default_rng(0).standard_normal(grid, np.float32)

    def convolve(_: int) -> np.ndarray:
        return fft.irfft2(fft.rfft2(noise) * spectrum, grid, overwrite_x=True)[:, -SIDE:, -SIDE:]

    def tile(level: int, i: int) -> np.ndarray:
        return flat.tile((i * SIDE, 0), (SIDE, SIDE), level=level)

    rivals: dict[str, Callable[[int], object]] = {
        PEER: convolve,
        **{f"2D tile, level {n}": functools.partial(tile, n) for n in range(9)},
        "solid, axis slice": lambda i: solid.slice((0, 0, i * 7), (SIDE, SIDE)),
        "solid, oblique slice": lambda i: solid.slice((0, 0, i * 7), (SIDE, SIDE), basis=TILT),
    }
    seconds = race(rivals)
    print(f"| {SIDE} x {SIDE} RGB, one thread | ms | Speed against the FFT |\n|---|--:|--:|")
    for name, each in seconds.items():
        print(f"| {name} | {each * 1e3:.2f} | {seconds[PEER] / each:.1f}x |")

    sphere = np.random.default_rng(0).standard_normal((10**6, 3))
    sphere *= 256 / np.linalg.norm(sphere, axis=1, keepdims=True)
    bulk = {
        "2D tile, 4096 x 4096": (4096**2, lambda: flat.tile(size=(4096, 4096))),
        "volume, 256 x 256 x 256": (256**3, lambda: solid.volume(size=(256, 256, 256))),
        "points on a sphere of radius 256": (10**6, lambda: solid.points(sphere)),
        "points far from one another": (10**5, lambda: solid.points(sphere[: 10**5] * 1000)),
    }
    print("\n| Millions a second | One thread | Two threads | Ratio |\n|---|--:|--:|--:|")
    for name, (count, work) in bulk.items():
        threaded = {str(n): functools.partial(_with_threads, n, work) for n in (1, 2)}
        one, two = race(threaded, rounds=5, calls=1).values()
        print(f"| {name} | {count / one / 1e6:.2f} | {count / two / 1e6:.2f} | {one / two:.1f} |")


if __name__ == "__main__":
    main()
