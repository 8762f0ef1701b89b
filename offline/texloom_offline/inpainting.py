"""Fill holes by Gaussian conditional simulation.

A Gaussian model is fitted to the known pixels, and a texture is drawn from it. Kriging then spreads
the gap between that texture and the known pixels into the holes. The sum has the model's law, given
the known pixels. The model is of each colour axis's normal scores, which keeps the histogram too.
"""

from dataclasses import replace

import numpy as np
from scipy import fft, ndimage, special
from scipy.sparse.linalg import LinearOperator, cg

from texloom.pixels import convert
from texloom_offline import spectra
from texloom_offline.curves import fit_colors
from texloom_offline.exemplar import Exemplar
from texloom_offline.job import Progress

_CORE, _CONTEXT = 512, 192
"""Holes are filled a square at a time, each by a model of the picture this far around its holes."""
_APART = 24
"""Unknown texels between a window's opposite edges, which an FFT would otherwise join."""
_ROUNDS = 2
"""Holes bias a spectrum, so the model is fitted again to the picture as it was last filled."""
_ITERATIONS, _TOLERANCE, _FLOOR = 60, 1e-3, 1e-5

Window = tuple[slice, slice]


def fill(exemplar: Exemplar, holes: np.ndarray, seed: int, progress: Progress) -> np.ndarray:
    """The exemplar's pixels, with those in the holes drawn anew. What was there has no effect."""
    pixels, holes, rng = exemplar.pixels.copy(), holes.copy(), np.random.default_rng(seed)
    height, width = holes.shape
    cores = [
        np.s_[y : y + _CORE, x : x + _CORE]
        for y in range(0, height, _CORE)
        for x in range(0, width, _CORE)
    ]
    jobs = [(core, _around(core, holes)) for core in cores if holes[core].any()]
    for done in range(total := len(jobs)):
        # What is filled counts as known from then on, so a vast hole closes from its rim.
        core, window = jobs.pop(int(np.argmin([holes[each].mean() for _, each in jobs])))
        mine = np.zeros_like(holes)
        mine[core] = holes[core]

        def report(fraction: float, done: int = done) -> None:
            progress((done + fraction) / total)

        drawn = _draw(pixels[window], holes[window], exemplar, rng, report)
        pixels[window][mine[window]] = drawn[mine[window]]
        holes[core] = False
    progress(1)
    return pixels


def _around(core: Window, holes: np.ndarray) -> Window:
    (box,) = ndimage.find_objects(holes[core].astype(np.uint8))
    rows, columns = (
        slice(max(part.start + own.start - _CONTEXT, 0), part.start + own.stop + _CONTEXT)
        for part, own in zip(core, box, strict=True)
    )
    return rows, columns


def _draw(
    pixels: np.ndarray,
    holes: np.ndarray,
    exemplar: Exemplar,
    rng: np.random.Generator,
    progress: Progress,
) -> np.ndarray:
    """A window's pixels, of which only those in the holes are meant."""
    distance, nearest = ndimage.distance_transform_edt(holes, return_indices=True)
    pixels, known = pixels[nearest[0], nearest[1]], ~holes
    if exemplar.alpha is not None and not (pixels[..., exemplar.alpha] > 0).any():
        return pixels
    values = replace(exemplar, pixels=pixels, holes=None).values(max(holes.shape))
    colors, coordinates = fit_colors(values, True, exemplar.alpha, rng, known)
    scores = np.stack([_normal_scores(each, known) for each in np.moveaxis(coordinates, -1, 0)], -1)

    picture = scores * (np.exp(-distance / 3) / np.sqrt(known.mean()))[..., None]
    for round_ in range(_ROUNDS):
        progress(round_ / _ROUNDS)
        picture = simulate(scores, known, picture, rng)
    drawn = sum(colors.evaluate(axis, picture[..., axis]) for axis in range(picture.shape[2]))
    return convert(
        np.clip(drawn, values.min((0, 1)), values.max((0, 1))), "float32", exemplar.dtype
    )


def _normal_scores(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """The unit Gaussian's values at the same ranks. Ties get their middle rank."""
    ordered = np.sort(values[known])
    ranks = sum(np.searchsorted(ordered, values, side) for side in ("left", "right"))
    return special.ndtri(np.clip(ranks, 1, 2 * len(ordered) - 1) / (2 * len(ordered)))


def simulate(
    values: np.ndarray, known: np.ndarray, example: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """(h, w, c) values of mean 0, the unknown ones drawn from the Gaussian model of an example."""
    height, width, channels = values.shape
    grid = tuple(fft.next_fast_len(side + _APART, real=True) for side in (height, width))
    spot = spectra.periodic_component(example) / np.sqrt(height * width)
    covariance = spectra.smoothed_spectrum(spot, grid, 1) + _FLOOR * np.eye(channels)
    root, precision, covariance = (
        each.astype(np.complex64)
        for each in (np.linalg.cholesky(covariance), np.linalg.inv(covariance), covariance)
    )

    def apply(matrices: np.ndarray, picture: np.ndarray) -> np.ndarray:
        spectrum = spectra.forward(picture)
        terms = [matrices[..., c] * spectrum[..., c, None] for c in range(channels)]
        return spectra.inverse(sum(terms[1:], terms[0]), grid)

    free = apply(root, rng.standard_normal((*grid, channels), np.float32))
    gap = np.zeros_like(free)
    gap[:height, :width] = (values - free[:height, :width]) * known[..., None]
    unknown = np.ones(free.shape, bool)
    unknown[:height, :width] = ~known[..., None]

    def on_unknowns(matrices: np.ndarray) -> LinearOperator:
        def multiply(vector: np.ndarray) -> np.ndarray:
            picture = np.zeros_like(free)
            picture[unknown] = vector
            return apply(matrices, picture)[unknown]

        return LinearOperator((int(unknown.sum()),) * 2, multiply, dtype=np.float32)

    # The kriging estimate is the completion of the gap that has the least energy under the model.
    gap[unknown], _ = cg(
        on_unknowns(precision),
        -apply(precision, gap)[unknown],
        rtol=_TOLERANCE,
        maxiter=_ITERATIONS,
        M=on_unknowns(covariance),
    )
    return (free + gap)[:height, :width]
