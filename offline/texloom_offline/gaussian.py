"""Fit a Gaussian model, and mix two of them. The model is a spot: see `texloom.spot`."""

from dataclasses import replace
from typing import Any

import numpy as np

from texloom import spot
from texloom.model import Model
from texloom.palette import Palette
from texloom_offline import spectra
from texloom_offline.job import Job
from texloom_offline.palette import coordinates, fit_palette, widest_limits

Tensors = dict[str, np.ndarray]


def fit(job: Job) -> Model:
    return job.model({}, *measure(job))


def measure(job: Job) -> tuple[Tensors, dict[str, Any]]:
    """The tensors of the exemplar's spot, and a report.

    A random phase leaves the covariance as it is. It takes the picture itself out of the model, and
    spreads the energy evenly, so that fading the spot's border favours no part of it.
    """
    picture = job.exemplar.values(spot.LARGEST)
    grid = picture.shape[:2]
    palette = fit_palette(picture.reshape(-1, picture.shape[2]), job.maps)
    spectrum = spectra.forward(spectra.periodic_component(coordinates(palette, picture)))
    spectrum *= spectra.random_phases(grid, 1, np.random.default_rng(job.seed))
    spectrum[0, 0] = 0
    palette = replace(palette, limits=widest_limits(palette, job.exemplar))
    job.progress(1)
    return _tensors(palette, spectra.inverse(spectrum, grid)), {"analysed_size": list(grid[::-1])}


def mix(
    first: Model, second: Model, weight: float, dtype: str
) -> tuple[dict[str, Any], Tensors, dict[str, Any]]:
    palettes = [Palette.read(each) for each in (first, second)]
    spots = [
        spot.read_spot(m, len(p.sizes)) for m, p in zip((first, second), palettes, strict=True)
    ]
    height, width = np.max([each.shape[1:] for each in spots], axis=0).tolist()

    def spectrum(own: np.ndarray, palette: Palette) -> np.ndarray:
        colors = np.moveaxis(spot.extend(own, height, width), 0, -1) @ palette.axes
        return spectra.forward(spectra.centred(colors, (height, width)))

    one, other = map(spectrum, spots, palettes)
    between = spectra.barycentre(one, other, weight)
    between[0, 0] = 0
    mean, limits = (
        (1 - weight) * getattr(palettes[0], name) + weight * getattr(palettes[1], name)
        for name in ("mean", "limits")
    )
    picture = mean + spectra.inverse(between, (height, width)) * (height * width) ** 0.5
    palette = fit_palette(picture.reshape(height * width, -1), first.maps)
    return {}, _tensors(replace(palette, limits=limits), coordinates(palette, picture)), {}


def _tensors(palette: Palette, picture: np.ndarray) -> Tensors:
    return {**palette.tensors(), "spot": np.moveaxis(picture, -1, 0).astype(np.float16, order="C")}
