"""What is done to an exemplar before a fit: cropping, shrinking, and evening out its lighting."""

from dataclasses import replace
from typing import Any

import numpy as np
from PIL import Image, ImageFilter

from texloom.errors import RequestError
from texloom.model import srgb_channels
from texloom.pixels import convert, linear_to_srgb, srgb_to_linear
from texloom.queries import whole
from texloom_offline import notes
from texloom_offline.exemplar import MIN_SIDE, Exemplar

_SAMPLED_SIDE, _DEGREE = 192, 3
_UNEVEN_LIGHT, _UNEVEN_SHARE, _UNEVEN_CONTRAST = 1.5, 0.25, 3.0
"""Lighting is uneven if it varies by this ratio and makes this share of the variance; detail, if
its contrast varies by that ratio."""


def prepared(exemplar: Exemplar, crop: Any, max_size: Any, flatten: bool) -> Exemplar:
    if crop is not None:
        exemplar = cropped(exemplar, _window(crop, exemplar))
    if max_size is not None:
        exemplar = shrunk(exemplar, whole("max_size", max_size, MIN_SIDE, 1 << 20))
    exemplar = _flattened(exemplar) if flatten else exemplar
    _warn_if_uneven(exemplar)
    return exemplar


def cropped(exemplar: Exemplar, window: tuple[slice, slice]) -> Exemplar:
    holes = None if exemplar.holes is None else exemplar.holes[window]
    return Exemplar(exemplar.pixels[window], exemplar.maps, holes)


def without_map(exemplar: Exemplar, name: str) -> Exemplar:
    owners = np.repeat([m.name for m in exemplar.maps], [m.channels for m in exemplar.maps])
    maps = tuple(each for each in exemplar.maps if each.name != name)
    return replace(exemplar, pixels=exemplar.pixels[..., owners != name], maps=maps)


def _window(crop: Any, exemplar: Exemplar) -> tuple[slice, slice]:
    if not isinstance(crop, list | tuple) or len(crop) != 4:
        raise RequestError(f"crop is {crop!r:.80}; give x, y, width and height")
    (x, y, width, height), (rows, columns, _) = (
        (whole("crop", each) for each in crop),
        exemplar.pixels.shape,
    )
    if min(x, y) < 0 or min(width, height) < MIN_SIDE or x + width > columns or y + height > rows:
        raise RequestError(
            f"the crop is {width} x {height} at {x},{y}; "
            f"give one of at least {MIN_SIDE} x {MIN_SIDE} inside the picture's {columns} x {rows}"
        )
    return np.s_[y : y + height, x : x + width]


def shrunk(exemplar: Exemplar, largest: int) -> Exemplar:
    rows, columns, _ = exemplar.pixels.shape
    if max(rows, columns) <= largest:
        return exemplar
    size = [max(round(side * largest / max(rows, columns)), 1) for side in (columns, rows)]
    pixels, holes = exemplar.pixels, exemplar.holes
    if exemplar.alpha is not None:  # What lies under alpha 0 must not bleed.
        pixels = convert(exemplar.values(max(rows, columns), exact=True), "float32", exemplar.dtype)
    if holes is not None:  # Nor what lies under a mask, which grows by the filter's reach.
        touched = Image.fromarray(holes.astype(np.float32)).resize(
            (size[0], size[1]), Image.Resampling.BOX
        )
        holes = np.asarray(touched.filter(ImageFilter.MaxFilter(7))) > 0
    return Exemplar(
        resized(pixels, size[0], size[1], srgb_channels(exemplar.maps)), exemplar.maps, holes
    )


def resized(pixels: np.ndarray, width: int, height: int, srgb: np.ndarray) -> np.ndarray:
    """At the same depth, within the same range, and filtered in linear light."""
    dtype, planes = pixels.dtype.name, []
    for plane, curved in zip(np.moveaxis(pixels, -1, 0), srgb, strict=True):
        light = convert(plane, dtype, "float32")
        light = srgb_to_linear(light) if curved else light
        image = Image.fromarray(np.ascontiguousarray(light)).resize(
            (width, height), Image.Resampling.LANCZOS
        )
        light = np.asarray(image).clip(light.min(), light.max())
        planes.append(convert(linear_to_srgb(light) if curved else light, "float32", dtype))
    return np.stack(planes, axis=-1)


def _lit_channels(exemplar: Exemplar) -> list[int]:
    """Those of the first map that hold light, if it is a colour."""
    first = exemplar.maps[0]
    return [] if first.color_space == "data" else list(range(first.channels - first.alpha))


def _sampled_light(exemplar: Exemplar) -> tuple[np.ndarray, np.ndarray]:
    """The log of the brightness at some evenly spaced pixels, and which of them can be seen."""
    step = max(min(exemplar.pixels.shape[:2]) // _SAMPLED_SIDE, 1)
    values = convert(exemplar.pixels[::step, ::step], exemplar.dtype, "float32")
    seen = (
        np.ones(values.shape[:2], bool)
        if exemplar.holes is None
        else ~exemplar.holes[::step, ::step]
    )
    if exemplar.alpha is not None:
        seen &= values[..., exemplar.alpha] > 0
    light = values[..., _lit_channels(exemplar)]
    light = (
        (srgb_to_linear(light) if exemplar.maps[0].color_space == "srgb" else light).mean(2).clip(0)
    )
    light = np.where(seen, light, 0)
    return np.log(light + 0.05 * light.sum() / max(seen.sum(), 1) + 1e-9), seen


def _lighting(light: np.ndarray, seen: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """The cubic surface nearest to a log brightness, less its mean, over a picture of any shape."""

    def powers(count: int) -> np.ndarray:
        return np.polynomial.legendre.legvander(np.linspace(-1, 1, count), _DEGREE)

    kept = np.add.outer(*[np.arange(_DEGREE + 1)] * 2) <= _DEGREE
    y, x = np.nonzero(seen)
    basis = (powers(len(light))[y, :, None] * powers(light.shape[1])[x, None, :])[:, kept]
    weights = np.zeros(kept.shape)
    weights[kept] = np.linalg.lstsq(basis, light[seen], rcond=1e-3)[0]
    weights[0, 0] = 0
    return (powers(shape[0]) @ weights).astype(np.float32) @ powers(shape[1]).T.astype(np.float32)


def _flattened(exemplar: Exemplar) -> Exemplar:
    if not (channels := _lit_channels(exemplar)):
        raise RequestError("flatten needs a colour map, and this material has none; leave it out")
    gain = np.exp(-_lighting(*_sampled_light(exemplar), exemplar.pixels.shape).clip(-3, 3))
    pixels, curved = exemplar.pixels.copy(), exemplar.maps[0].color_space == "srgb"
    for channel in channels:
        values = convert(pixels[..., channel], exemplar.dtype, "float32")
        values = linear_to_srgb(srgb_to_linear(values) * gain) if curved else values * gain
        pixels[..., channel] = convert(values, "float32", exemplar.dtype)
    return replace(exemplar, pixels=pixels)


def _warn_if_uneven(exemplar: Exemplar) -> None:
    if not _lit_channels(exemplar):
        return
    light, seen = _sampled_light(exemplar)
    if min(light.shape) < 48 or seen.mean() < 0.5:
        return
    lighting = _lighting(light, seen, light.shape)[seen]
    ratio = np.exp(np.ptp(np.quantile(lighting, (0.02, 0.98))))
    if ratio > _UNEVEN_LIGHT and lighting.var() > _UNEVEN_SHARE * light[seen].var():
        notes.warn(
            f"part of the picture is {ratio:.1f} times as bright as another, which will show as "
            "blotches; if that is lighting, add --flatten"
        )
        return
    steps = np.abs(light[1:, 1:] - light[:-1, :-1])
    steps[~(seen[1:, 1:] & seen[:-1, :-1])] = np.nan
    ninths = [part for band in np.array_split(steps, 3) for part in np.array_split(band, 3, axis=1)]
    contrasts = [np.nanmean(each) for each in ninths if np.isfinite(each).mean() > 0.25]
    if contrasts and max(contrasts) > _UNEVEN_CONTRAST * min(contrasts) + 0.01:
        notes.warn("parts of the picture are much plainer than others; --crop it to one material")
