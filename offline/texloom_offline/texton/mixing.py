"""The barycentre of two texton models.

Each layer's spectrum is mixed as in Xia et al., Synthesizing and Mixing Stationary Gaussian Texture
Models (2014), and projected back onto a support. Colour maps are mixed quantile by quantile, which
is the barycentre of the histograms along each colour axis.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment

from texloom import progress
from texloom.errors import InputError
from texloom.fields.texton.spec import MAX_SPOT_TEXELS
from texloom.model import Model
from texloom_offline import spectra
from texloom_offline.curves import DENSITY, GAUSS, ColorModel
from texloom_offline.texton import contrast, projections
from texloom_offline.texton.bands import Band
from texloom_offline.texton.integers import Fitted, quantise, recover

_ITERATIONS = 30


def mix(
    first: Model, second: Model, weight: float, dtype: str
) -> tuple[dict[str, Any], dict[str, np.ndarray], dict[str, Any]]:
    a, b = recover(first), recover(second)
    bands = _common_bands(a.bands, b.bands, weight)
    histogram = a.colors.histogram or b.colors.histogram
    (frame_a, frame_b), curves = _paired(a, b, weight) if histogram else _plain(a, b, weight)

    spots = []
    for band, one, other in zip(bands, a.textons, b.textons, strict=True):
        grid = [2 * side for side in band.sides]
        start, end = (
            spectra.forward(spectra.centred(each, band.sides), grid)
            for each in (one @ frame_a, other @ frame_b)
        )
        spots.append(spectra.inverse(spectra.barycentre(start, end, weight), grid))
    if not histogram:
        spots, curves = _on_principal_axes(bands, spots, curves)

    sizes = np.sqrt(np.diag(projections.total_covariance(bands, spots))) + 1e-30
    spots = [(each / sizes).astype(np.float32) for each in spots]
    sizes = np.maximum(sizes / sizes.max(), 1e-3).astype(np.float32)
    textons: list[np.ndarray] = []
    for band, spot in zip(bands, spots, strict=True):
        progress.report(len(textons) / (len(bands) + 1))
        # Starting from the barycentre's own phase, a texton changes gradually with the weight.
        texton = projections.project(spot * sizes, band.mask, range(_ITERATIONS), spot * sizes)
        if histogram and not band.shift:
            ends = [contrast.of_texton(m.bands[0], m.textons[0][..., 0] ** 2) for m in (a, b)]
            wanted, rng = np.dot((1 - weight, weight), ends), np.random.default_rng(0)
            texton *= contrast.envelope(band, wanted, rng, texton[..., 0] ** 2)[..., None]
        textons.append(texton / sizes)

    colors = ColorModel(curves, None, histogram)
    fitted = Fitted(
        bands, projections.finish(bands, textons, spots), colors, a.unsigned & b.unsigned
    )
    spec = quantise(fitted, first.maps, dtype)
    report = {"color_map": histogram, "shape": "disc" if bands[0].disc else "square"}
    return spec.parameters(), spec.tensors(), report


def _common_bands(first: list[Band], second: list[Band], weight: float) -> list[Band]:
    if [each.shift for each in first] != [each.shift for each in second]:
        raise InputError(
            f"the textons have {len(first)} and {len(second)} layers, which hold different bands; "
            f"fit both with --layers {max(len(first), len(second))}"
        )
    bands = [
        replace(
            a,
            sides=tuple(map(max, a.sides, b.sides)),
            disc=a.disc and b.disc,
            impacts=round((1 - weight) * a.impacts + weight * b.impacts),
        )
        for a, b in zip(first, second, strict=True)
    ]
    if max(math.prod(each.sides) for each in bands) > MAX_SPOT_TEXELS:
        raise InputError("no support can hold both solids; fit them with one --grain and --support")
    return bands


def _slopes(colors: ColorModel) -> np.ndarray:
    """(axes, channels): the linear map that is nearest to the colour map."""
    return np.einsum("g,agc->ac", DENSITY * GAUSS, colors.curves)


def _paired(a: Fitted, b: Fitted, weight: float) -> tuple[list[np.ndarray], np.ndarray]:
    """Matrices from each model's axes to common ones, weighted by contrast; and the mixed curves.

    Each axis is paired with the other model's most similar one, which may run the other way.
    """
    count = max(len(each.colors.curves) for each in (a, b))
    one, other = (
        np.pad(s, [(0, count - len(s)), (0, 0)]) for s in map(_slopes, (a.colors, b.colors))
    )
    agreement = one @ other.T
    _, partners = linear_sum_assignment(np.abs(agreement), maximize=True)
    signs = np.where(agreement[np.arange(count), partners] < 0, -1, 1)
    curves = np.zeros((count, *a.colors.curves.shape[1:]))
    curves[: len(a.colors.curves)] = (1 - weight) * a.colors.curves
    for axis, (partner, sign) in enumerate(zip(partners, signs, strict=True)):
        if partner < len(b.colors.curves):
            curves[axis] += weight * b.colors.curves[partner, ::sign]
    # By convention the first curve carries the whole mean.
    means = DENSITY @ curves
    curves -= means[:, None]
    curves[0] += means.sum(axis=0)
    first, second = (np.diag(np.linalg.norm(each, axis=1)) for each in (one, other))
    return [
        first[: len(a.colors.curves)],
        (second[:, partners] * signs)[: len(b.colors.curves)],
    ], curves


def _plain(a: Fitted, b: Fitted, weight: float) -> tuple[list[np.ndarray], np.ndarray]:
    """Gaussian models mix exactly, in colour itself: matrices to that, and the mixed mean."""
    one, other = ((DENSITY @ each.colors.curves).sum(axis=0) for each in (a, b))
    return [_slopes(a.colors), _slopes(b.colors)], (1 - weight) * one + weight * other


def _on_principal_axes(
    bands: list[Band], spots: list[np.ndarray], mean: np.ndarray
) -> tuple[list[np.ndarray], np.ndarray]:
    """Spots of colours as spots of their principal axes, and those axes' straight curves."""
    variances, vectors = np.linalg.eigh(projections.total_covariance(bands, spots))
    count = max(int((variances > 1e-6 * variances[-1]).sum()), 1)
    spreads, vectors = np.sqrt(variances[::-1][:count].clip(0)), vectors[:, ::-1][:, :count]
    curves = GAUSS[:, None] * (vectors * spreads).T[:, None]
    curves[0] += mean
    return [each @ vectors for each in spots], curves
