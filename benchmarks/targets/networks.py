"""The generators against the published architectures, on one thread."""

from collections.abc import Iterator
from pathlib import Path

import texloom
from targets import POINT_GENERATOR, Row, at_least, sample, speed
from texloom import cache
from timing import laps, peak_megabytes


def _contest(name: str, model: Path, size: tuple[int, ...], bound: int) -> Iterator[Row]:
    texloom.set_device("cpu")
    texloom.set_threads(1)
    cache.SHARED.limit = 0
    texture = texloom.load(model)
    query = texture.tile if len(size) == 2 else texture.volume
    laps({"": (ours := lambda seed: query(size=size, seed=seed))}, rounds=2, calls=1)
    peak = peak_megabytes()
    import torch

    from published import Published

    torch.set_num_threads(1)
    rivals = {"ours": ours, "published": Published(len(size)).call(size)}
    own, theirs = laps(rivals, rounds=15, calls=8 if len(size) == 2 else 2).values()
    against = f"the published {len(size)}D network"
    yield Row(name, against, *at_least(bound, speed(own, theirs)), own, peak, model)


def flat_generator() -> Iterator[Row]:
    return _contest("Generator tile", sample("pebbles"), (256, 256), 6)


def solid_generator() -> Iterator[Row]:
    return _contest("Solid generator, 64³", sample("terrazzo"), (64, 64, 64), 4)


def point_generator() -> Iterator[Row]:
    return _contest("Point generator, 64³", POINT_GENERATOR, (64, 64, 64), 4)
