"""Random phase noise and the Gaussian model have the spectra that their papers give them."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal, stats

import texloom
from support import CASES, SAVED, blurred, correlation, fitted, stone
from texloom import codes, spot
from texloom.fields.gaussian import wavelets
from texloom.local import LocalTexture
from texloom_offline import Exemplar, fit
from texloom_offline.spectra import periodic_component

STATISTICAL = ["rpn", "gaussian", "heeger-bergen", "portilla-simoncelli"]


def deep(height, width):
    """A float picture far from zero, so that nothing is rounded or clipped."""
    grain = blurred((height, width), (0.8, 3), 7)[..., None] * [20, 0, -20]
    return (stone(height, width) + grain + 1000).astype(np.float32)


def spectrum(picture):
    return np.fft.fft2(picture - picture.mean((0, 1), float), axes=(0, 1))


def covariance(picture, reach=6):
    """(lags, lags, c, c), around a circle."""
    s = spectrum(picture)
    full = np.fft.ifft2(s[..., :, None] * s[..., None, :].conj(), axes=(0, 1)).real / s[..., 0].size
    return np.roll(full, (reach, reach), (0, 1))[: 2 * reach + 1, : 2 * reach + 1]


def gap(found, expected):
    return np.linalg.norm(found - expected) / np.linalg.norm(expected)


@pytest.mark.parametrize("shape", [(64, 64), (97, 130), (50, 75), (33, 35)])
def test_rpn_keeps_the_modulus_and_turns_all_channels_alike(shape):
    picture = deep(*shape)
    texture, expected = texloom.load(fit(picture, "rpn")), spectrum(periodic_component(picture))
    assert texture.info.periods.default == shape[::-1]
    tile, other = (texture.tile(size=shape[::-1], seed=seed) for seed in (1, 2))
    found = spectrum(tile)
    assert gap(np.abs(found), np.abs(expected)) < 1e-3
    assert gap(*(each[..., 1:] * each[..., :1].conj() for each in (found, expected))) < 1e-3
    np.testing.assert_allclose(tile.mean((0, 1), float), picture.mean((0, 1), float), rtol=1e-6)
    turns = np.angle(found[..., 0] * spectrum(other)[..., 0].conj())[1 : shape[0] // 2].ravel()
    assert stats.kstest(turns, stats.uniform(-np.pi, 2 * np.pi).cdf).pvalue > 0.001

    noisy = spectrum(
        texloom.load(fit(picture, "gaussian")).tile(size=shape[::-1], period=shape[::-1])
    )
    ratios = (np.abs(noisy) / np.maximum(np.abs(expected), 1e-9))[1 : shape[0] // 2, :, 0].ravel()
    assert stats.kstest(ratios, stats.rayleigh(scale=0.5**0.5).cdf).pvalue > 0.001


def test_the_periodic_component_removes_the_cross_of_an_uneven_picture():
    picture = (blurred((96, 96), 1) + np.arange(96) / 8).astype(np.float32) + 100
    tile = texloom.load(fit(picture, "rpn")).tile(size=(96, 96))
    ours, raw = (np.abs(spectrum(each)[0, 20:40]).mean() for each in (tile, picture[..., None]))
    assert ours < 0.3 * raw


def test_the_window_rises_smoothly_over_a_tenth_of_each_side():
    window = spot.smooth_window(1000)
    np.testing.assert_allclose(window, window[::-1], atol=1e-12)
    assert (window[100:900] == 1).all() and window[0] < 1e-9 and window[95] > 0.999
    t = (np.arange(20, 81) / 50) - 1
    bump = np.exp(-1 / (1 - t**2))
    np.testing.assert_allclose(
        np.diff(window)[19:80], bump / bump.sum() * (window[80] - window[19]), rtol=0.03
    )


@pytest.mark.parametrize("period", [(700, 531), (130, 1001), (640, 60)])
def test_an_extended_spot_keeps_the_covariance(period):
    picture = deep(97, 130)
    tile = texloom.load(fit(picture, "rpn")).tile(size=period, period=period)
    expected = covariance(periodic_component(picture))
    assert gap(covariance(tile), expected) < 0.15 < gap(covariance(tile.swapaxes(0, 1)), expected)
    if min(period) >= 130:
        np.testing.assert_allclose(
            tile.std((0, 1), float), periodic_component(picture).std((0, 1), float), rtol=0.03
        )


def test_gaussian_has_its_models_covariance_and_is_gaussian():
    picture = deep(60, 75)
    texture = texloom.load(fit(picture, "gaussian"))
    own = spot.extend(spot.read_spot(texture.model, 3), None, None)
    kernel = np.moveaxis(own, 0, -1) @ texture.field.palette.axes
    expected = [
        [signal.correlate(a, b)[53:66, 68:81] for b in kernel.T.swapaxes(1, 2)]
        for a in kernel.T.swapaxes(1, 2)
    ]
    expected = np.moveaxis(expected, (0, 1), (2, 3))
    endless = texture.tile((-700, 2**40), (1400, 1400))
    assert gap(covariance(endless), expected) < 0.03 < gap(covariance(endless[::-1]), expected)
    assert gap(expected, covariance(periodic_component(picture))) < 0.2
    assert abs(stats.skew(endless[..., 0], None)) < 0.05 < abs(stats.skew(picture[..., 0], None))
    assert abs(stats.kurtosis(endless[..., 0], None)) < 0.05

    # At the exemplar's size, the model is the exemplar's own circular covariance.
    circles = [covariance(texture.tile(size=(75, 60), seed=s, period=(75, 60))) for s in range(300)]
    assert gap(np.mean(circles, 0), covariance(periodic_component(picture))) < 0.03


def test_a_texton_nears_the_gaussian_model_as_impacts_grow():
    picture = deep(128, 128)[..., 0]

    def law(texture):
        """Quantiles of a texel, and of the step to its neighbour."""
        tile = texture.tile(size=(1024, 1024))[..., 0].astype(float)
        ranks = stats.norm.cdf(np.linspace(-3, 3, 25))
        parts = tile - tile.mean(), np.diff(tile)
        return np.concatenate([np.quantile(each / each.std(), ranks) for each in parts]), tile

    reference, tile = law(texloom.load(fit(picture, "gaussian")))
    gaps = []
    for impacts in (1, 4, 16, 256):
        found, spots = law(fitted(picture, color_map=False, layers=1, impacts=impacts))
        gaps.append(gap(found, reference))
    assert gaps == sorted(gaps, reverse=True) and gaps[-1] < 0.015 < 0.1 < gaps[0]
    assert gap(covariance(spots[..., None]), covariance(tile[..., None])) < 0.15


def test_the_noise_is_white_and_normal_at_every_level():
    for level in (0, 2, 5):
        noise = wavelets.white_noise(3, level, 5, (-301, 2**40 + 1), (512, 511))
        lags = covariance(noise[..., None], 9)[..., 0, 0]
        lags[9, 9] -= 1
        assert np.abs(lags).max() < 0.01 and stats.kstest(noise.ravel(), "norm").pvalue > 0.001
        assert np.ptp(noise[:508].reshape(127, 4, 128, 4).var((0, 2))) < 0.07
        part = wavelets.white_noise(3, level, 5, (-290, 2**40 + 8), (9, 4))
        np.testing.assert_array_equal(part, noise[7:11, 11:20])


def test_codes_are_the_quarters_of_the_documented_keys():
    found = codes.cell_codes(2**64 - 1, 1, (-2, -(2**40)), (3, 1))[0, 1]
    assert found.tolist() == [0x4E30, 0xBD2C, 0xCACC, 0x2E93]


@pytest.mark.parametrize("method", STATISTICAL)
@pytest.mark.parametrize("name", [*CASES, "stripes"])
def test_any_picture_gives_a_sensible_texture(method, name):
    stripes = np.tile(np.uint8([40, 40, 200, 200, 200]), (31, 9))
    exemplar = Exemplar.from_array(CASES.get(name, stripes))
    options = {"steps": 8} if method == "portilla-simoncelli" else {}
    pixels, texture = exemplar.pixels, texloom.load(fit(exemplar, method, **options))
    for level, period in ((12, None), (2, None), (0, (19, 70)), (0, None)):
        tile = texture.tile(size=(64, 64), level=level, period=period)
        assert tile.dtype == pixels.dtype and tile.shape[2] == pixels.shape[2]
        assert np.isfinite(tile).all() and (name != "grey as RGB" or not np.ptp(tile, axis=2).any())
    spread = pixels.std((0, 1), float)
    assert (np.abs(tile.mean((0, 1), float) - pixels.mean((0, 1), float)) <= 0.6 * spread).all()
    np.testing.assert_allclose(tile.std((0, 1), float), spread, rtol=0.5)
    assert name != "deep with alpha" or len(np.unique(tile)) > 1000


@pytest.mark.parametrize("method", STATISTICAL)
def test_no_model_holds_the_picture_and_a_misshapen_one_is_refused(method):
    picture = stone(64, 64)
    model = fit(picture, method)
    for name, tensor in model.tensors.items():
        if tensor.shape[-2:] == (64, 64):
            assert abs(correlation(tensor[0], picture[..., 0])) < 0.3
        with pytest.raises(texloom.ModelError):
            LocalTexture(replace(model, tensors={**model.tensors, name: tensor[:-1]}))
    for name in texloom.load(SAVED / f"{method}-1-2d.texloom").model.parameters:
        with pytest.raises(texloom.ModelError):
            LocalTexture(replace(model, parameters={**model.parameters, name: 0}))
