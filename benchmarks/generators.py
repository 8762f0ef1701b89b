"""The generators' other queries on one thread, against the published networks, with no cache."""

from functools import partial

import numpy as np
import torch

import texloom
from published import Published
from texloom_offline import fit
from texloom_server import SAMPLES
from timing import TILT, race


def main() -> None:
    # Speed does not depend on how well a network is trained.
    picture = texloom.load(SAMPLES / "rust.texloom").tile(size=(512, 512))
    flat = texloom.load(fit(picture, "generator", steps=1, device="cpu"))
    solid = texloom.load(fit(picture, "generator", solid=True, steps=1, device="cpu"))
    point = texloom.load(fit(picture, "point-generator", steps=1, device="cpu"))
    torch.set_num_threads(1)
    texloom.set_threads(1)
    square, cube = Published(2), Published(3)
    sizes = [sum(each.numel() for each in net.parameters()) for net in (square, cube)]
    print(f"The published networks have {sizes[0]} and {sizes[1]} parameters.\n")

    # Each call has a new seed, so blocks are shared only within a call.
    tables = {
        "256 x 256 tile": {
            "published 2D network": square.call((256, 256)),
            "generator, not on its blocks": lambda seed: flat.tile((7, 7), seed=seed),
            **{
                f"generator, level {k}": lambda seed, k=k: flat.tile(seed=seed, level=k)
                for k in (1, 3, 5, 8)
            },
        },
        "256 x 256 slice": {
            "published 3D network": cube.call((1, 256, 256)),
            "generator": lambda seed: solid.tile(seed=seed),
            "generator, level 3": lambda seed: solid.tile(seed=seed, level=3),
            "generator, oblique": lambda seed: solid.slice(basis=TILT, seed=seed),
            "point generator": lambda seed: point.tile(seed=seed),
            "point generator, level 3": lambda seed: point.tile(seed=seed, level=3),
            "point generator, oblique": lambda seed: point.slice(basis=TILT, seed=seed),
        },
    }
    for title, rivals in tables.items():
        times = race(rivals, rounds=5, calls=1)
        print(f"| {title} | ms | Speed against the published network |\n|---|--:|--:|")
        for name, seconds in times.items():
            print(
                f"| {name} | {1000 * seconds:.0f} | {next(iter(times.values())) / seconds:.1f}x |"
            )
        print()

    rng = np.random.default_rng(0)
    sphere = rng.normal(size=(100_000, 3))
    sphere *= 90 / np.linalg.norm(sphere, axis=1, keepdims=True)
    print(
        "| Thousands of points a second | Generator | Point generator | Ratio |\n|---|--:|--:|--:|"
    )
    for name, points in (("on a sphere", sphere), ("far apart", rng.normal(0, 1e6, (100, 3)))):
        calls = {each.info.method: partial(each.points, points) for each in (solid, point)}
        blocks, alone = race(calls, rounds=3, calls=1).values()
        rates = (f"{len(points) / each / 1000:.1f}" for each in (blocks, alone))
        print(f"| {name} | {' | '.join(rates)} | {blocks / alone:.0f}x |")


if __name__ == "__main__":
    main()
