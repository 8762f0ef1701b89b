"""The Poisson process and the noise have the statistics that the method claims.

Each check is also given a wrong input, to show that it can fail.
"""

import numpy as np
import pytest
from scipy import signal, stats

from support import correlation, fitted, stone
from texloom.fields.texton.spec import Layer, Spec
from texloom.local import LocalTexture
from texloom.model import Map, Model
from texloom_offline.texton.bands import Band
from texloom_offline.texton.integers import poisson_table, safe_unit


def noise(texton, mean_count, size, shift=0, level=0, seed=0):
    """The kernel's raw noise for a (d, h, w, axes) texton, through identity colour tables."""
    axes, d = texton.shape[-1], len(size)
    layer = Layer(texton.astype(np.int16), poisson_table(mean_count), shift, shift + 1)
    table = (np.eye(axes)[:, None, :] * np.array([0, 16384 * 256])[:, None]).astype(np.int32)
    spec = Spec(d, "uint16", (layer,), (table,) * (shift + 3), 0, None)
    maps = (Map("color", axes, "data"),)
    texture = LocalTexture(Model("texton", 1, d, "uint16", maps, spec.parameters(), spec.tensors()))
    read = texture.volume if d == 3 else texture.tile
    return read([-side // 2 for side in size], size, seed, level).astype(float) - 8192


def impacts(mean_count, side, size, seed=0):
    """+1 or -1 at each impact, and 0 elsewhere."""
    dot = np.zeros((side if len(size) == 3 else 1, side, side, 1))
    dot[0, 0, 0] = 1
    return noise(dot, mean_count, size, seed=seed)[..., 0]


def poisson_p_value(counts, mean):
    edges = np.unique(stats.poisson.ppf(np.linspace(0.02, 0.98, 12), mean))
    expected = np.diff([0, *stats.poisson.cdf(edges, mean), 1]) * counts.size
    observed = np.bincount(np.searchsorted(edges, counts.ravel()), minlength=len(expected))
    return stats.chisquare(observed, expected).pvalue


@pytest.mark.parametrize("window", [64, 32, 96], ids=["cells", "quarter cells", "across cells"])
@pytest.mark.parametrize("seed", [0, 2**64 - 1])
def test_counts_are_poisson_and_independent_in_any_window(window, seed):
    field = np.abs(impacts(8, 64, (3840, 3840), seed))
    counts = field.reshape(-1, window, 3840 // window, window).sum((1, 3))
    mean = 8 * (window / 64) ** 2
    assert poisson_p_value(counts, mean) > 1e-3
    assert poisson_p_value(counts, 1.1 * mean) < 1e-6
    limit = 4 / np.sqrt(counts.size)
    assert abs(correlation(counts[1:], counts[:-1])) < limit
    assert abs(correlation(counts[:, 1:], counts[:, :-1])) < limit


def test_positions_are_uniform_in_a_cell_and_signs_are_fair():
    field = impacts(4, 8, (256, 256, 256))
    folded = np.abs(field).reshape(32, 8, 32, 8, 32, 8).sum((0, 2, 4))
    assert stats.chisquare(folded.ravel()).pvalue > 1e-3
    assert stats.chisquare((folded * np.linspace(0.9, 1.1, 8)).round().ravel()).pvalue < 1e-6
    signs = field.reshape(32, 8, 32, 8, 32, 8).sum((0, 2, 4))
    assert abs(field.sum()) < 4 * np.sqrt(folded.sum())
    assert 0.8 < (signs**2 / folded).mean() < 1.2  # No position prefers a sign.


@pytest.mark.parametrize("mean", [0.5, 30, 4000])
def test_the_table_of_counts_has_the_mean_and_variance_asked_for(mean):
    shares = np.diff([0, *poisson_table(mean).astype(float), 2**32]) / 2**32
    counts = np.arange(len(shares))
    assert shares @ counts == pytest.approx(mean, rel=1e-6)
    assert shares @ (counts - mean) ** 2 == pytest.approx(mean, rel=1e-5)


def covariance_error(field, texton, intensity):
    """The largest gap, over lags and pairs of axes, from intensity * the texton's correlation."""
    spectrum, (h, w, axes) = np.fft.rfft2(field, axes=(0, 1)), texton.shape
    gaps = []
    for a, b in np.ndindex(axes, axes):
        measured = np.fft.irfft2(spectrum[..., a] * spectrum[..., b].conj()) / field[..., 0].size
        measured = np.roll(measured, (2 * h - 1, 2 * w - 1), (0, 1))[: 4 * h - 1, : 4 * w - 1]
        expected = intensity * signal.correlate2d(texton[..., a], texton[..., b])
        gaps.append(np.abs(measured - np.pad(expected, [(h, h), (w, w)])).max())
    return max(gaps) / (intensity * np.square(texton).sum((0, 1)).max())


def test_the_noise_has_zero_mean_and_the_textons_covariance():
    texton = np.random.default_rng(0).normal(60, 100, (6, 7, 2)).round()
    field = noise(texton[None], 40, (1024, 1024))
    assert np.abs(field.mean((0, 1))).max() < 0.02 * field.std()
    assert abs(stats.skew(field, axis=None)) < 0.02
    assert covariance_error(field, texton, 40 / 64) < 0.02
    assert covariance_error(field, texton, 44 / 64) > 0.05
    assert covariance_error(field, texton[::-1, ::-1], 40 / 64) > 0.05


@pytest.mark.parametrize(("shift", "level"), [(0, 1), (2, 0), (2, 1), (2, 3)])
def test_the_fitter_predicts_a_layers_covariance_at_each_level(shift, level):
    texton = signal.convolve(
        np.random.default_rng(1).normal(0, 30, (5, 5, 2)), np.ones((4, 4, 1))
    ).round()
    field = noise(texton[None], 64, (1024, 1024), shift, level).reshape(-1, 2)
    predicted = Band(shift, True, 8, (8, 8), False, 64).covariance(texton, level)
    np.testing.assert_allclose(np.cov(field.T), predicted, atol=0.06 * predicted.max())


def test_no_place_in_the_lattice_of_cells_or_layers_stands_out():
    texture = fitted(stone(), support=16)
    surface = texture.tile(size=(2049, 2049))[..., 1].astype(float)
    for axis in (0, 1):
        steps = np.moveaxis(np.diff(surface, axis=axis), axis, 0) ** 2
        by_place = steps.reshape(-1, 64, 2049).mean((0, 2))
        assert np.ptp(by_place) < 0.08 * by_place.mean()


@pytest.mark.parametrize("impacts_per_texel", [1, 30, 1000])
def test_the_scale_leaves_room_in_16_bits(impacts_per_texel):
    spot = np.zeros((8, 8, 1))
    spot[0, 0] = 1 / np.sqrt(impacts_per_texel / 64)  # All in one texel: the worst case.
    height = safe_unit([spot], [impacts_per_texel / 64]) * spot.max()
    # Overflow needs at least this many more impacts of one sign than of the other.
    excess, half = np.ceil(32768 / height), impacts_per_texel / 128
    others = np.arange(200)
    odds = 2 * stats.poisson.pmf(others, half) @ stats.poisson.sf(others + excess - 1, half)
    assert odds < 2.0**-64
    assert height > 10
