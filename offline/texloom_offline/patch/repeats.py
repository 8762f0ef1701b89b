"""Courses and other repeats, which patches must keep in phase.

If a cell is a whole number of repeats long and every patch starts at the same phase, courses run on
unbroken over any distance. Each patch's phase is measured where it lies, so they may wander a
little in the exemplar.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage, signal

from texloom.fields.patch.spec import Grid

_BROADEST = 1 / 16
"""Variation broader than this share of the picture is lighting, or stains."""
_LEAST_CONTRAST, _SIGMAS, _PLAIN_CONTRAST = 0.05, 5.0, 0.3
"""The correlation at whole repeats must stand this far above that between them, and this many
standard deviations of chance; or else this far."""
_FEWEST_REPEATS = 5
_LEAST_PHASE = 0.5
"""A patch must show the repeat this clearly, beside those that show it best."""


@dataclass(frozen=True)
class Repeats:
    x: float | None = None
    y: float | None = None

    def describe(self) -> str:
        found = [
            f"every {side:.1f} texels {way}"
            for side, way in ((self.x, "across"), (self.y, "down"))
            if side
        ]
        return " and ".join(found) or "none"

    def cell(self, usual: int, shape: tuple[int, ...]) -> tuple[int, int]:
        """A cell's width and height: whole repeats, near the usual size."""
        # Where patches can start at only a few places, smaller ones leave more.
        wanted = usual * (0.75 if self.x and self.y else 1)

        def side(repeat: float | None, room: int) -> int:
            if repeat is None:
                return usual
            lengths = np.arange(4, max(room / 2.5, repeat + 1.5, 5)).astype(int)
            # What a length is off by is lost at each seam. Powers of two make handy periods.
            slips = np.abs(lengths / repeat - np.maximum(np.rint(lengths / repeat), 1))
            misfit = np.abs(np.log(lengths / wanted)) - 0.5 * (lengths & (lengths - 1) == 0)
            return int(lengths[np.argmin(misfit + 10 * slips)])

        return side(self.x, shape[1]), side(self.y, shape[0])

    def in_phase(self, axes: np.ndarray, grid: Grid) -> np.ndarray:
        """For each place where a patch can start, whether it has the common phase there."""
        size = grid.height + grid.overlap, grid.width + grid.overlap
        rows, columns = np.subtract(axes.shape[:2], size) + 1
        allowed = np.ones((rows, columns), bool)
        if not (self.x or self.y):
            return allowed
        features, repeats = _features(axes), (self.y, self.x)
        ys, xs = (
            np.arange(0, room - 0.5, repeat or max(room / 8, 1)).round().astype(int)
            for repeat, room in zip(repeats, (rows, columns), strict=True)
        )
        y, x = (each.ravel() for each in np.meshgrid(ys, xs))
        for _ in range(2):  # The second template is sharper, as its patches are in phase.
            picks = np.linspace(0, len(y) - 1, min(len(y), 128)).astype(int)
            template = sum(features[y[i] : y[i] + size[0], x[i] : x[i] + size[1]] for i in picks)
            allowed = _peaks(features, np.asarray(template), repeats)
            y, x = np.nonzero(allowed)
        return allowed


def _peaks(
    features: np.ndarray, template: np.ndarray, repeats: tuple[float | None, ...]
) -> np.ndarray:
    def likeness(pattern: np.ndarray) -> np.ndarray:
        return signal.fftconvolve(features, pattern[::-1, ::-1], "valid", axes=(0, 1)).sum(axis=2)

    for axis, repeat in enumerate(repeats):
        if repeat is None:
            template = np.broadcast_to(template.mean(axis, keepdims=True), template.shape)
    whole = likeness(template)
    peaks = whole == ndimage.maximum_filter(
        whole, [int(each / 3) | 1 if each and each > 9 else 3 if each else 1 for each in repeats]
    )
    clearness = []
    # Joints are fainter than courses, so each direction is judged alone.
    for axis in (axis for axis, repeat in enumerate(repeats) if repeat):
        part = likeness(template - template.mean(axis, keepdims=True))
        clearness.append(part / max(np.quantile(part[peaks], 0.9), 1e-9))
        edges = np.moveaxis(peaks, axis, 0)
        if len(edges) > 2 * (repeats[axis] or 0):  # At the border, a slope looks like a peak.
            edges[[0, -1]] = False
    least = np.where(peaks, np.min(clearness, axis=0), -np.inf)
    return least >= min(_LEAST_PHASE, least.max())


def find(
    picture: np.ndarray, known: np.ndarray, axes: np.ndarray
) -> tuple[np.ndarray, np.ndarray, Repeats]:
    """The picture and its known pixels, sheared if its courses are not level; and its repeats."""
    correlation = _autocorrelation(_features(axes))
    height, width = known.shape
    reach = max(int(min(height, width) * _BROADEST), 2)
    near = np.roll(correlation, (reach, reach), (0, 1))[: 2 * reach + 1, : 2 * reach + 1]
    chance = np.sqrt(np.square(near).sum() / known.size)  # Bartlett's formula.
    (y, down), (x, across) = (
        _repeat(line, chance) for line in (correlation[:height, 0], correlation[0, :width])
    )
    # Keeping a second repeat leaves few places for patches, so a faint and long one is let go.
    if x and y and min(down, across) < _PLAIN_CONTRAST:
        x = None if across < down and width < _FEWEST_REPEATS * x else x
        y = None if down <= across and height < _FEWEST_REPEATS * y else y
    slopes = _slope(correlation, y, width), _slope(correlation.T, x, height)
    if any(slopes):
        picture, known = _sheared(picture, slopes, 3), _sheared(known[..., None], slopes, 0)[..., 0]
    return picture, known, Repeats(x, y)


def _features(axes: np.ndarray) -> np.ndarray:
    """(h, w, 2) detail of the leading colour axis and of its edges, which show any joint."""
    side = min(axes.shape[:2])
    edges = ndimage.gaussian_gradient_magnitude(axes[..., 0], max(side / 512, 0.7))
    both = np.stack([axes[..., 0], np.sqrt(edges)], axis=-1)
    both -= ndimage.uniform_filter(both, max(int(2 * side * _BROADEST), 3) | 1, axes=(0, 1))
    return both / (both.std(axis=(0, 1)) + 1e-3)


def _autocorrelation(features: np.ndarray) -> np.ndarray:
    """At every lag, with negative ones last, and with no wrapping."""
    height, width, count = features.shape
    grid = 2 * height, 2 * width
    sums = fft.irfft2((np.abs(fft.rfft2(features, grid, axes=(0, 1))) ** 2).sum(axis=2), grid)
    rows, columns = (np.abs(np.arange(2 * side) - side).clip(1) for side in (height, width))
    return sums / np.outer(rows, columns) / count


def _repeat(line: np.ndarray, chance: float) -> tuple[float | None, float]:
    """The length at whose multiples the correlation along an axis stands out most, if it does;
    and by how much."""
    reach = 0.6 * len(line)
    best = 0.0
    found: tuple[float | None, float] = None, 0
    for repeat in np.geomspace(2, len(line) / 3, int(len(line) * 4)) if len(line) >= 24 else ():
        lags = repeat * np.arange(1, min(reach // repeat, 24) + 1)
        between = lags[:, None] + repeat * np.linspace(-0.5, 0.5, 8, endpoint=False)
        peaks, rest = (np.interp(each, np.arange(len(line)), line) for each in (lags, between))
        contrasts = peaks - rest.mean(axis=1)
        # One peak alone may be a part of the picture that was cloned, to make it tile.
        contrast = min(contrasts.mean(), contrasts[:2].min())
        significant = len(lags) > 1 and contrast * min(len(lags), 4) ** 0.5 > _SIGMAS * chance
        # Of two that are about as good, the shorter leaves more freedom.
        score, least = contrast * repeat**-0.1, _LEAST_CONTRAST if significant else _PLAIN_CONTRAST
        if contrast > least and score > best:
            best, found = score, (float(repeat), contrast)
    return found


def _slope(correlation: np.ndarray, repeat: float | None, width: int) -> float:
    """How far courses drop for each texel across, if that is enough to show at a seam."""
    if repeat is None:
        return 0
    slopes, lags = np.linspace(-0.1, 0.1, 201), np.arange(1, width // 2)
    places = np.broadcast_arrays(np.outer(slopes, lags), lags)
    ridges = ndimage.map_coordinates(correlation, places, order=1, mode="grid-wrap").mean(axis=1)
    best = ridges.argmax()
    return (
        float(slopes[best])
        if ridges[best] > 1.1 * max(ridges[100], 0.02) and abs(slopes[best]) > 0.004
        else 0
    )


def _sheared(picture: np.ndarray, slopes: tuple[float, float], order: int) -> np.ndarray:
    """The largest upright part of a picture that is sheared to undo two slopes."""
    height, width, _ = picture.shape
    drops = np.multiply(slopes, (width, height))
    shape = tuple(np.subtract((height, width), np.ceil(np.abs(drops))).astype(int))
    matrix, offset = [[1, slopes[0]], [slopes[1], 1]], np.maximum(-drops, 0)
    planes = [
        ndimage.affine_transform(each, matrix, offset, shape, order=order, mode="nearest").clip(
            each.min(), each.max()
        )
        for each in np.moveaxis(picture, -1, 0)
    ]
    return np.stack(planes, axis=-1)
