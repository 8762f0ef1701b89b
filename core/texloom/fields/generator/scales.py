"""The multi-scale network: noise at each scale, convolved, doubled and joined to the next.

Training, serving and every back end run this one walk.
"""

from collections.abc import Callable, Sequence

from texloom.boxes import Box, triple
from texloom.field import Triple
from texloom.networks.weights import Array, Backend, Network
from texloom.noise import NOISE

Noise = Callable[[int, Sequence[Box], int], Array]
"""Given a scale, boxes of its texels and a number of channels: (boxes, d, h, w, channels) noise."""


def features(
    network: Network, backend: Backend, noise: Noise, scale: int, boxes: Sequence[Box], solid: bool
) -> dict[int, Array]:
    """The features of boxes of one size at `scale`, and of each coarser scale's part of them."""
    stage = network.stages[scale]
    grown = [grow(each, stage.halo) for each in boxes]
    if stage.carry is None:
        found, x = {}, noise(scale, grown, stage.width)
    else:
        above = [parent(each, solid) for each in grown]
        found = features(network, backend, noise, scale + 1, above, solid)
        phases = [triple([(at - 1) & 1 for at in each.origin]) for each in grown]
        carried = backend.convolve(found[scale + 1], stage.carry)
        x = backend.refine(carried, noise(scale, grown, NOISE), phases, solid)
    for layer in stage.layers:
        x = backend.layer(x, layer)
    return {**found, scale: x}


def grow(box: Box, halo: Triple) -> Box:
    return Box(
        triple([at - edge for at, edge in zip(box.origin, halo, strict=True)]),
        triple([side + 2 * edge for side, edge in zip(box.size, halo, strict=True)]),
    )


def parent(box: Box, solid: bool) -> Box:
    """The coarser texels that a box is doubled from. Their count does not depend on its origin."""
    origin, size = [(at - 1) >> 1 for at in box.origin], [side // 2 + 2 for side in box.size]
    if not solid:
        origin[2], size[2] = 0, 1
    return Box(triple(origin), triple(size))
