"""docs/generators.md, read plainly in doubles. It shares no code with the fields."""

import functools
import itertools
import math
from fractions import Fraction

import numpy as np

from reference import absorb, cell_key


def values(key):
    return [((key >> 16 * i & 0xFFFF ^ 0x8000) - 0x8000) * 3**0.5 / 32768 for i in range(4)]


def convolve(kernel, source, place):
    total = 0
    for tap in np.ndindex(kernel.shape[:3]):
        shift = [at - side // 2 for at, side in zip(tap, kernel.shape, strict=False)][::-1]
        total = total + source(tuple(np.add(place, shift).tolist())) @ kernel[tap].astype(float)
    return total


def through_layers(model, stage, source):
    for index in range(model.parameters["layers"][stage]):
        kernel, bias = (model.tensors[f"{part}.{stage}.{index}"] for part in ("kernel", "bias"))

        @functools.cache
        def source(place, before=source, kernel=kernel, bias=bias):
            y = convolve(kernel, before, place) + bias
            return before(place) + np.maximum(y, y / 8)

    return source


def children(model, place):
    steps = itertools.product((0, 1), (0, 1), (0, 1)[: model.dimensions - 1])
    return [tuple((2 * np.array(place) + step).tolist()) for step in steps]


def scale_noise(seed, period, scale, count, place):
    cell = [at % (p >> scale) if p else at for at, p in zip(place, period, strict=True)]
    return [v for c in range(0, count, 4) for v in values(cell_key(seed, 256 * scale + c, *cell))]


def generator_features(model, seed, period, head):
    output = stage_output(model, seed, period, head)

    def features(place):
        finer = [scale_noise(seed, period, head - 1, 4, each) for each in children(model, place)]
        return np.concatenate([output(place), np.mean(finer, axis=0)])

    return features if head else output


def stage_output(model, seed, period, scale):
    t, last = model.tensors, scale == len(model.parameters["layers"]) - 1
    if not last:
        coarser = stage_output(model, seed, period, scale + 1)
        carried = functools.cache(lambda place: convolve(t[f"carry.{scale}"], coarser, place))

    @functools.cache
    def entering(place):
        noise = scale_noise(seed, period, scale, len(t[f"bias.{scale}.0"]) if last else 4, place)
        if last:
            return np.array(noise)
        taps = [[(at >> 1, 0.75), ((at >> 1) + (1 if at & 1 else -1), 0.25)] for at in place]
        taps[model.dimensions :] = [[(0, 1)]] * (3 - model.dimensions)
        doubled = sum(
            carried((x, y, z)) * a * b * c for (x, a), (y, b), (z, c) in itertools.product(*taps)
        )
        return np.concatenate([doubled, noise])

    return through_layers(model, scale, entering)


def octave(model, seed, period, index, point):
    key = functools.partial(cell_key, seed, index)
    matrix = [[Fraction(int(v), 2**24) for v in row] for row in model.tensors["lattices"][index]]
    if period[0]:
        for nudge in (0, 0.5, 1, 2, 3):
            whole = np.floor(np.array(matrix, float) * period + nudge * np.eye(3) + 0.5)
            if volume := round(np.linalg.det(whole)):
                break
        adjugate = np.rint(np.linalg.inv(whole) * volume).astype(int)
        matrix = [[Fraction(int(v), p) for v, p in zip(row, period, strict=True)] for row in whole]
    start = absorb(absorb(0, seed), index)
    place = [
        sum(m * p for m, p in zip(row, point, strict=True))
        + Fraction(start >> 20 * a & 0xFFFFF, 2**20)
        for a, row in enumerate(matrix)
    ]
    total = np.zeros(4)
    for corner in itertools.product((0, 1), repeat=3):
        node = [math.floor(at) + step for at, step in zip(place, corner, strict=True)]
        weight = math.prod(1 - abs(at - n) for at, n in zip(place, node, strict=True))
        node = (adjugate @ node % abs(volume)).tolist() if period[0] else [n % 2**40 for n in node]
        total += 1.6 * float(weight) * np.array(values(key(*node)))
    return total


def point_features(model, seed, period, head):
    def entering(place):
        point = [(Fraction(at) + Fraction(1, 2)) * 2**head - Fraction(1, 2) for at in place]
        first, count = model.parameters["first_octaves"][head], len(model.tensors["lattices"])
        return np.concatenate(
            [octave(model, seed, period, o, point) * (o >= first) for o in range(count)]
        )

    return through_layers(model, 0, entering)


def texel(model, seed, level, period, place):
    """An sRGB model's value, with full scale at 1."""
    t, head = model.tensors, max(level - 1, 0)
    light = t["mean"].astype(float)
    if head < model.parameters["heads"]:
        make = generator_features if model.method == "generator" else point_features
        features = make(model, seed, period, head)

        def estimate(place):
            return convolve(t[f"head.{head}"], features, place) + t["offsets"][head]

        if not level:
            return estimate(place).clip(*t["limits"])
        light = np.array([estimate(each) for each in children(model, place)])
        if not head:
            v = light.clip(*t["limits"])
            light = np.where(v <= 0.04045, v / 12.92, ((v + 0.055) / 1.055) ** 2.4)
        light = light.mean(axis=0)
    encoded = np.where(light <= 0.0031308, light * 12.92, 1.055 * abs(light) ** (1 / 2.4) - 0.055)
    return encoded.clip(*t["limits"])
