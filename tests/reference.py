"""docs/hash.md and docs/texton.md in plain Python, a texel at a time, using none of Texloom."""

import functools
import itertools
import json
import math
import struct

M64, M32 = 2**64 - 1, 2**32 - 1
FULL_SCALE = {"uint8": 255, "uint16": 65535, "float32": 1}


def absorb(key, value):
    h = ((key + 0x9E3779B97F4A7C15) ^ value) & M64
    h = (h ^ (h >> 30)) * 0xBF58476D1CE4E5B9 & M64
    h = (h ^ (h >> 27)) * 0x94D049BB133111EB & M64
    return h ^ (h >> 31)


def cell_key(seed, stream, x, y, z):
    return functools.reduce(absorb, (seed, stream, z, y, x), 0)


def word(key, index):
    h = ((key & M32) + index * (key >> 32 | 1)) & M32
    h = (h ^ (h >> 16)) * 0x7FEB352D & M32
    h = (h ^ (h >> 15)) * 0x846CA68B & M32
    return h ^ (h >> 16)


def wrap(value, bits):
    return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def float32(value):
    return struct.unpack("f", struct.pack("f", value))[0]


def read_file(data):
    """The header, and each tensor as (shape, flat values)."""
    length = int.from_bytes(data[:8], "little")
    index = json.loads(data[8 : 8 + length])
    header = json.loads(index.pop("__metadata__")["texloom"])
    tensors = {}
    for name, entry in index.items():
        code = {"I16": "h", "I32": "i", "U32": "I", "F32": "f"}[entry["dtype"]]
        start = 8 + length + entry["data_offsets"][0]
        tensors[name] = (
            entry["shape"],
            struct.unpack_from(f"<{math.prod(entry['shape'])}{code}", data, start),
        )
    return header, tensors


class Reference:
    def __init__(self, data, seed=0, level=0, period=(0, 0, 0)):
        self.header, self.tensors = read_file(data)
        self.layers = self.header["parameters"]["layers"]
        self.d, self.seed, self.period = self.header["dimensions"], seed, period
        self.level = min(level, max(layer["last_level"] for layer in self.layers) + 1)
        self.axes = self.tensors["texton.0"][0][3]
        for name in ("cell", "term", "noise", "doubled"):
            setattr(self, name, functools.cache(getattr(self, name)))

    def sides(self, i):
        return self.tensors[f"texton.{i}"][0][2::-1]

    def cell_sides(self, i):
        return [next(2**n for n in range(9) if 2**n >= side) for side in self.sides(i)]

    def cell(self, i, c):
        key, sides = cell_key(self.seed, i, *c), self.cell_sides(i)
        draw = word(key, 0)
        count = sum(entry <= draw for entry in self.tensors[f"counts.{i}"][1])
        words = [word(key, n) for n in range(1, count + 1)]
        return [
            ([c[a] * sides[a] + (w >> 8 * a) % sides[a] for a in range(3)], -1 if w >= 2**31 else 1)
            for w in words
        ]

    def impacts(self, i, low, high):
        """(position, sign) of at least the impacts from `low` to `high`, inclusive."""
        periods = [p >> self.layers[i]["shift"] for p in self.period]
        places = [
            {(x - x % p, x % p // side) if p else (0, x // side) for x in range(lo, hi + 1)}
            for lo, hi, p, side in zip(low, high, periods, self.cell_sides(i), strict=True)
        ]
        for place in itertools.product(*places):
            for position, sign in self.cell(i, tuple(c for _, c in place)):
                if all(not p or x < p for x, p in zip(position, periods, strict=True)):
                    yield [x + start for x, (start, _) in zip(position, place, strict=True)], sign

    def term(self, i, index, f, smooth):
        """The rounded sum of the smoothed texton over the box of side f at `index`."""
        (width, height, _), values = self.sides(i), self.tensors[f"texton.{i}"][1]
        taps = ((-1, 1), (0, 4), (1, 1)) if smooth else ((0, 1),)
        lines = [{0: 1}] * 3
        for a in range(self.d):
            lines[a] = {}
            for o, (step, weight) in itertools.product(range(f), taps):
                if 0 <= (j := index[a] + o + step) < self.sides(i)[a]:
                    lines[a][j] = lines[a].get(j, 0) + weight
        total = [0] * self.axes
        for (x, wx), (y, wy), (z, wz) in itertools.product(*(line.items() for line in lines)):
            for a in range(self.axes):
                total[a] += wx * wy * wz * values[((z * height + y) * width + x) * self.axes + a]
        divisor = (6 * f if smooth else f) ** self.d
        return [(2 * s + divisor) // (2 * divisor) for s in total]

    def layer(self, i, t):
        shift = self.layers[i]["shift"]
        f, smooth = 2 ** max(self.level - shift, 0), 0 < shift <= self.level
        low = [f * t[a] - self.sides(i)[a] if a < self.d else 0 for a in range(3)]
        high = [f * t[a] + f if a < self.d else 0 for a in range(3)]
        total = [0] * self.axes
        for position, sign in self.impacts(i, low, high):
            if all(low[a] <= position[a] <= high[a] for a in range(3)):
                term = self.term(i, tuple(f * t[a] - position[a] for a in range(3)), f, smooth)
                total = [s + sign * v for s, v in zip(total, term, strict=True)]
        return total

    def doubled(self, g, axis, t):
        """Grid g + 1 after doubling along the axes up to `axis`."""
        if axis < 0:
            return self.noise(g + 1, t)
        half = t[axis] >> 1
        near, far = (
            self.doubled(g, axis - 1, (*t[:axis], j, *t[axis + 1 :]))
            for j in (half, half + 1 if t[axis] % 2 else half - 1)
        )
        return [wrap(n + (wrap(f - n + 2, 16) >> 2), 16) for n, f in zip(near, far, strict=True)]

    def noise(self, g, t):
        grids = {
            i: max(self.level, layer["shift"])
            for i, layer in enumerate(self.layers)
            if self.level <= layer["last_level"]
        }
        parts = [[0] * self.axes] + [self.layer(i, t) for i, grid in grids.items() if grid == g]
        if g < max(grids.values(), default=0):
            parts.append(self.doubled(g, self.d - 1, t))
        return [wrap(sum(column), 16) for column in zip(*parts, strict=True)]

    def texel(self, x, y, z=0):
        (_, knots, channels), table = self.tensors[f"colors.{self.level}"]
        spacing, bits = 16384 // (knots - 1), self.header["parameters"]["index_shift"]
        top = {"uint8": 255, "uint16": 65535, "float32": 2**21 - 1}[self.header["dtype"]]
        result = []
        for c in range(channels):
            total = 128
            for a, v in enumerate(self.noise(self.level, (x, y, z))):
                u = min(max(v, -8192), 8191) + 8192
                u = (u >> bits << bits) + (1 << bits >> 1)
                at = (a * knots + u // spacing) * channels + c
                total += table[at] + (table[at + channels] - table[at]) * (u % spacing) // spacing
            code = min(max(wrap(total, 32) >> 8, 0), top)
            if self.header["dtype"] == "float32":
                low, step = self.tensors["float_range"][1][c::channels]
                code = float32(float32(code * step) + low)
            result.append(code)
        return result

    def point(self, position, dtype):
        def blend(axis, corner):
            if axis < 0:
                return self.texel(*corner)
            cell = math.floor(position[axis])
            w = math.floor((position[axis] - cell) * 4096 + 0.5) / 4096
            first, second = (blend(axis - 1, (j, *corner)) for j in (cell, cell + 1))
            return [a * (1 - w) + b * w for a, b in zip(first, second, strict=True)]

        scale = FULL_SCALE[dtype]
        values = [v * scale / FULL_SCALE[self.header["dtype"]] for v in blend(self.d - 1, ())]
        if dtype == "float32":
            return [float32(v) for v in values]
        return [min(max(math.floor(v + 0.5), 0), scale) for v in values]
