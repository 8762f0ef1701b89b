"""Colour materials drawn from scratch, as exemplars for the samples, the docs and the tests."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import ndimage, spatial

SIDE = 512
Color = tuple[int, int, int]


def granite() -> np.ndarray:
    """Interlocking crystals of feldspar, quartz and mica."""
    rng = np.random.default_rng(1)
    minerals = np.array([(214, 168, 146), (226, 205, 190), (150, 146, 146), (38, 36, 38)], float)
    picture = _crystals(rng, 5200, minerals, (0.42, 0.26, 0.22, 0.10))
    mica = _noise(rng, 1.1) + 0.5 * _noise(rng, 5) > 1.75
    picture[mica] = minerals[3]
    picture *= 1 + 0.045 * _noise(rng, 0.6)[..., None] + 0.025 * _noise(rng, 30)[..., None]
    return _photograph(picture)


def oak() -> np.ndarray:
    """A quarter-sawn plank, its grain along x."""
    rng = np.random.default_rng(2)
    rings = (
        0.55 * _noise(rng, (2.2, 150))
        + 0.45 * _noise(rng, (0.7, 40))
        + 0.4 * _noise(rng, (14, 120))
    )
    rows, columns = np.mgrid[:SIDE, :SIDE]
    rings = ndimage.map_coordinates(
        rings, [rows + 1.6 * _noise(rng, (50, 60)), columns], mode="grid-wrap"
    )
    picture = _ramp(
        rings,
        (-2.2, -0.6, 0.4, 2),
        [(112, 70, 36), (168, 118, 68), (196, 150, 96), (218, 180, 126)],
    )
    pores = (_noise(rng, (0.45, 5)) - 0.5 * rings - 1.3).clip(0, 1)
    return _photograph(picture * (1 - 0.35 * pores + 0.015 * _noise(rng, 0.5))[..., None])


def rust() -> np.ndarray:
    """Pale paint that has lost to the weather."""
    rng = np.random.default_rng(3)
    damage = _fractal(rng, 0.5, 16, 0.3)
    stops = (-2.5, -0.1, 0.25, 0.5, 1.1, 2.4)
    colors = [
        (196, 208, 204),
        (166, 184, 182),
        (182, 150, 108),
        (176, 98, 42),
        (126, 60, 30),
        (58, 34, 26),
    ]
    picture = _ramp(damage, stops, colors)
    return _photograph(picture * (1 + (0.03 + 0.07 * (damage > 0.3)) * _noise(rng, 0.5))[..., None])


def moss() -> np.ndarray:
    """Cushions of moss on dark soil, lit from the upper left."""
    rng = np.random.default_rng(4)
    height = _fractal(rng, 0.6, 18, 0.15)
    colors = [(52, 42, 30), (72, 66, 38), (82, 98, 42), (112, 130, 54), (160, 166, 88)]
    picture = _ramp(height, (-2.2, -1, -0.2, 0.8, 2.4), colors)
    picture[..., 0] *= 1 + 0.05 * _noise(rng, 9)
    return _photograph(picture * _light(height, 0.24))


def sand() -> np.ndarray:
    """Wind ripples."""
    rng = np.random.default_rng(5)
    fy, fx = np.meshgrid(*[np.fft.fftfreq(SIDE)] * 2, indexing="ij")
    ripple = np.exp(-((fy - 0.040) ** 2 + (fx - 0.012) ** 2) / (2 * 0.0055**2))
    height = np.fft.ifft2(ripple * np.fft.fft2(rng.standard_normal((SIDE, SIDE)))).real
    grains = _noise(rng, 0.4) + 0.25 * _noise(rng, 25)
    picture = _ramp(
        grains,
        (-3.5, -1.5, 0, 3),
        [(120, 90, 60), (196, 160, 112), (214, 180, 130), (240, 216, 172)],
    )
    return _photograph(picture * _light(height / height.std(), 0.075))


def pebbles() -> np.ndarray:
    """A shingle beach: rounded stones heaped on one another."""
    rng = np.random.default_rng(6)
    tints = np.array([(150, 148, 146), (196, 184, 164), (108, 112, 120), (170, 132, 104)], float)
    picture, height = np.full((SIDE, SIDE, 3), 40.0), np.zeros((SIDE, SIDE))
    for layer in np.linspace(0, 1, 3000):
        x, y = _around(rng)
        radius = rng.uniform(6, 12)
        dome = 1 - (x / radius / rng.uniform(1, 1.5)) ** 2 - (y / radius) ** 2
        near = dome > -0.7
        picture[near] *= 1 - 0.5 * (1 + dome[near, None] / 0.7) ** 2  # Its shadow.
        picture[dome > 0] = tints[rng.integers(len(tints))] * rng.normal(1, 0.1)
        height[dome > 0] = layer + radius * np.sqrt(dome[dome > 0])
    slope = np.sum(np.gradient(height), axis=0).clip(-1.5, 1.5)
    return _photograph(picture * (1 + 0.16 * slope + 0.025 * _noise(rng, 0.6))[..., None])


def terrazzo() -> np.ndarray:
    """Chips of coloured marble in pale cement, ground flat."""
    rng = np.random.default_rng(7)
    tints = np.array([(186, 96, 66), (52, 78, 76), (226, 186, 138), (250, 248, 244)], float)
    picture = (222, 214, 202) * (1 + 0.02 * _noise(rng, 0.6) + 0.008 * _noise(rng, 30))[..., None]
    taken = np.zeros((SIDE, SIDE), bool)
    for radius in np.geomspace(10, 1, 2600):
        x, y = _around(rng)
        turns = (np.arange(5) + rng.uniform(-0.3, 0.3, 5)) * 2 * np.pi / 5
        faces = [x * np.cos(t) + y * np.sin(t) - radius * rng.uniform(0.5, 1.1) for t in turns]
        outside = np.max(faces, axis=0)
        if not taken[outside < 1].any():
            taken |= outside < 0
            picture[outside < 0] = tints[rng.integers(len(tints))] * rng.normal(0.98, 0.03)
    return _photograph(picture * (1 + 0.015 * _noise(rng, 1.2))[..., None])


def bricks() -> dict[str, np.ndarray]:
    """The maps of a wall in running bond."""
    rng, (length, course) = np.random.default_rng(8), (72, 26)
    y, x = np.mgrid[:SIDE, :SIDE]
    row = y // course
    x = x + row % 2 * length // 2 + rng.integers(-2, 3, SIDE)[row]
    brick = row * SIDE + x // length
    within = np.minimum(*(np.minimum(at % n, n - at % n) for at, n in ((x, length), (y, course))))
    chips = (_noise(rng, 2.2) - 1.2).clip(0) * 2
    face = ((within - 1.4 + 0.35 * _noise(rng, 1.6) - chips) / 1.4).clip(0, 1)
    pits = (_noise(rng, 0.9) + 0.5 * _noise(rng, 7) - 2.2).clip(0, 1)
    firing = rng.standard_normal(SIDE * SIDE)[brick] + 0.45 * _noise(rng, (3, 7))
    tints = [(104, 62, 52), (146, 74, 54), (170, 92, 62), (196, 130, 90)]
    clay = _ramp(firing, (-2.4, -0.8, 0.6, 2.4), tints) * (1 - 0.3 * pits)[..., None]
    color = (184, 176, 162) + (clay - (184, 176, 162)) * face[..., None] ** 0.7
    color *= 1 + 0.05 * _noise(rng, 0.6)[..., None]

    relief = 2.4 + 0.3 * rng.standard_normal(SIDE * SIDE)[brick] + 0.2 * _noise(rng, 4) - pits
    height = ndimage.gaussian_filter(face * relief + 0.08 * _noise(rng, 1), 0.7)
    down, across = np.gradient(height)
    normal = np.dstack([-across, down, np.ones_like(height)])
    normal /= np.linalg.norm(normal, axis=2, keepdims=True)
    data = {
        "normal": normal / 2 + 0.5,
        "roughness": 0.96 - face * (0.2 - 0.04 * firing),
        "ao": 1 - 0.3 * (ndimage.gaussian_filter(height, 3) - height).clip(0),
    }
    maps = {name: (255 * each).round().clip(0, 255).astype(np.uint8) for name, each in data.items()}
    return {"color": _photograph(color), **maps}


DRAWN: dict[str, Callable[[], np.ndarray]] = {
    each.__name__: each for each in (granite, oak, rust, moss, sand, pebbles, terrazzo)
}


def _noise(rng: np.random.Generator, width: float | tuple[float, float]) -> np.ndarray:
    blurred = ndimage.gaussian_filter(rng.standard_normal((SIDE, SIDE)), width, mode="wrap")
    return (blurred - blurred.mean()) / blurred.std()


def _around(rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Each texel's coordinates about a random place, turned at random."""
    y, x = (np.arange(SIDE, dtype=np.float32) - rng.uniform(0, SIDE) for _ in range(2))
    turn = rng.uniform(0, 2 * np.pi)
    cos, sin = np.float32(np.cos(turn)), np.float32(np.sin(turn))
    return x * cos + y[:, None] * sin, y[:, None] * cos - x * sin


def _fractal(rng: np.random.Generator, finest: float, widest: float, slope: float) -> np.ndarray:
    total = np.sum([_noise(rng, w) * w**slope for w in np.geomspace(finest, widest, 6)], axis=0)
    return total / total.std()


def _ramp(values: np.ndarray, stops: Sequence[float], colors: Sequence[Color]) -> np.ndarray:
    return np.stack([np.interp(values, stops, channel) for channel in np.transpose(colors)], -1)


def _light(height: np.ndarray, strength: float) -> np.ndarray:
    slope = np.sum(np.gradient(height), axis=0)
    return (1 + strength * slope / slope.std())[..., None]


def _crystals(
    rng: np.random.Generator, count: int, colors: np.ndarray, shares: Sequence[float]
) -> np.ndarray:
    places = np.mgrid[:SIDE, :SIDE] + 1.3 * np.stack([_noise(rng, 1.5), _noise(rng, 1.5)])
    tree = spatial.KDTree(rng.uniform(0, SIDE, (count, 2)))
    tints = colors[rng.choice(len(colors), count, p=shares)] * rng.normal(1, 0.05, (count, 1))
    return tints[tree.query(np.moveaxis(places, 0, -1))[1]]


def _photograph(picture: np.ndarray) -> np.ndarray:
    """Through a slightly soft lens, to 8 bits."""
    return ndimage.gaussian_filter(picture, (0.5, 0.5, 0)).round().clip(0, 255).astype(np.uint8)
