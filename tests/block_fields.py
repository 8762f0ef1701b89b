"""Two small methods that work in floats, to hold the layer above fields to its promises.

One computes fixed blocks of an endless texture and one a whole period at once. Both go through an
FFT the size of the request, so their bytes would change if they were asked for any other shape.
"""

import numpy as np
from scipy import fft

from texloom.field import Field, Periods
from texloom.methods import Method
from texloom.model import Map, Model
from texloom.pixels import linear_to_srgb

METHODS = {
    name: Method(name, "for tests", __name__, "", 1, (2, 3)) for name in ("blocks", "periodic")
}
_LAST_LEVEL = 3


def model(method, dimensions):
    maps = (Map("height", 1, "data"), Map("color", 3))
    return Model(method, 1, dimensions, "float32", maps, {}, {"unused": np.zeros(1, np.float32)})


def open_field(model):
    return (Periodic if model.method == "periodic" else Blocks)(model.dimensions)


class Blocks(Field):
    periods = Periods(step=16, minimum=64)

    def __init__(self, dimensions):
        self.dimensions, self.asked = dimensions, []

    def block(self, view, size=None):
        return (48, 32, 1) if self.dimensions == 2 else (32, 32, 2)

    def window(self, view, origin, size):
        assert size == self.block(view) and not np.mod(origin, size).any()
        self.asked.append((view, origin))
        light = np.full(size[::-1], 0.3)
        if view.level <= _LAST_LEVEL:
            light += self._noise(view, origin, size)
        light = fft.irfftn(fft.rfftn(light.astype(np.float32)), light.shape)
        channels = [light, *(linear_to_srgb(light * tint) for tint in (1, 0.8, 0.5))]
        return np.stack(channels, -1)[..., view.channels].astype(np.float32)

    def _noise(self, view, origin, size):
        factors = [2**view.level if axis < self.dimensions else 1 for axis in range(3)]
        key = np.full((1, 1, 1), view.seed, np.uint64)
        for axis, f in enumerate(factors):
            key = (key ^ key >> np.uint64(31)) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(1)
            key = (key ^ key >> np.uint64(29)) * np.uint64(0xBF58476D1CE4E5B9)
            line = np.arange(origin[axis] * f, (origin[axis] + size[axis]) * f)
            line = line % view.period[axis] if view.period[axis] else line
            key = key ^ line.astype(np.uint64).reshape(-1, *[1] * axis)
        for _ in range(2):
            key = (key ^ key >> np.uint64(31)) * np.uint64(0x9E3779B97F4A7C15)
        split = [n for axis in (2, 1, 0) for n in (size[axis], factors[axis])]
        return ((key / 2.0**64 - 0.5) / 2).reshape(split).mean((1, 3, 5))


class Periodic(Blocks):
    periods = Periods(step=16, minimum=64, maximum=512, default=(384, 320))

    def block(self, view, size=None):
        return (*view.wrap[:2], 1)
