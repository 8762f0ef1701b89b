"""Barycentres of Gaussian models and of textons."""

import numpy as np
import pytest
from scipy import linalg

import texloom
from support import SAVED, blurred, correlation, stone
from texloom_cli.main import main
from texloom_offline import fit, mix
from texloom_offline.spectra import barycentre
from texloom_server import SAMPLES


def streaks(widths, mean, tint, shape=(96, 96)):
    return (mean + blurred(shape, widths, 3)[..., None] * tint).round().astype(np.uint8)


ACROSS = streaks((0.6, 3), (150, 120, 90), (22, 16, 8))
DOWN = streaks((3, 0.6), (90, 110, 130), (6, 12, 14), (80, 111))


def tile(model, side=768):
    return texloom.load(model).tile(size=(side, side)).astype(float)


def test_the_barycentre_is_that_of_optimal_transport():
    rng = np.random.default_rng(0)
    a, b = rng.normal(size=(2, 3)) + 1j * rng.normal(size=(2, 3))

    def distance(one, other):
        """Between Gaussians with these rank-one covariances, by the general formula."""
        p, q = (np.outer(each, each.conj()) + 1e-9 * np.eye(3) for each in (one, other))
        root = linalg.sqrtm(p)
        return np.trace(p + q - 2 * linalg.sqrtm(root @ q @ root)).real ** 0.5

    between = barycentre(a, b, 0.3)
    assert distance(a, between) == pytest.approx(0.3 * distance(a, b), rel=1e-2)
    assert distance(between, b) == pytest.approx(0.7 * distance(a, b), rel=1e-2)
    plain = 0.7 * a - 0.3 * b * np.sign(np.vdot(a, b).real)
    assert distance(a, plain) + distance(plain, b) > 1.05 * distance(a, b)


@pytest.mark.parametrize(
    ("method", "options"), [("gaussian", {}), ("texton", {"color_map": False})]
)
def test_amplitudes_and_means_move_in_a_straight_line(method, options):
    a, b = (fit(each, method, **options) for each in (ACROSS, DOWN))

    def amplitudes(picture):
        power = np.abs(np.fft.fft2(picture[..., 1] - picture[..., 1].mean())) ** 2
        return np.sqrt(power.reshape(24, 32, 24, 32).mean((1, 3)))

    first, second, between = (tile(each) for each in (a, b, mix(a, b, 0.6)))
    expected = 0.4 * amplitudes(first) + 0.6 * amplitudes(second)
    blend = np.hypot(0.4**0.5 * amplitudes(first), 0.6**0.5 * amplitudes(second))
    ours, theirs = (np.linalg.norm(each - expected) for each in (amplitudes(between), blend))
    assert ours < 0.12 * np.linalg.norm(expected) < theirs / 2
    np.testing.assert_allclose(between.mean((0, 1)), (114, 114, 114), atol=1)


@pytest.mark.parametrize("solid", [False, True])
def test_colour_maps_mix_quantile_by_quantile(solid):
    noise = blurred((64, 64), 1.5)
    spots, soft = np.where(noise > 0.8, 220, 40) + 3 * noise, 100 - 25 * np.abs(noise)
    a, b = (fit(each.astype(np.uint8), solid=solid, iterations=5) for each in (spots, soft))
    ranks = [0.02, 0.2, 0.5, 0.7, 0.9, 0.98]
    first, second, between = (np.quantile(tile(each), ranks) for each in (a, b, mix(a, b, 0.25)))
    np.testing.assert_allclose(between, 0.75 * first + 0.25 * second, atol=2.5)


@pytest.mark.parametrize("method", ["gaussian", "texton"])
def test_the_ends_are_the_models_and_small_weights_change_little(method):
    a, b = fit(stone(96, 96), method), fit(ACROSS, method)
    assert (mix(a, b, 0).hash, mix(a, b, 1).hash) == (a.hash, b.hash)
    for weight, end in ((0.02, a), (0.98, b)):
        near = tile(mix(a, b, weight), 256)
        assert correlation(near[..., 0], tile(end, 256)[..., 0]) > 0.85
        np.testing.assert_allclose(near.std((0, 1)), tile(end, 256).std((0, 1)), rtol=0.15)
    assert correlation(tile(mix(a, a), 256)[..., 0], tile(a, 256)[..., 0]) > 0.9


@pytest.mark.parametrize("method", ["gaussian", "texton"])
def test_awkward_pairs_mix_and_a_mix_mixes_again(method):
    flat, grey = np.full((40, 40, 3), 200, np.uint8), stone(48, 64)[..., [0, 0, 0]]
    a, b, c = (fit(each, method) for each in (flat, grey, DOWN.astype(np.uint16) * 257))
    half = tile(mix(a, b))
    assert not np.ptp(half, axis=2).any() and half.std() == pytest.approx(grey.std() / 2, rel=0.15)
    assert (tile(mix(a, a), 8) == 200).all()
    again = tile(mix(mix(a, b), c, 0.5)) / 257
    np.testing.assert_allclose(again.mean((0, 1)), (half.mean() + DOWN.mean((0, 1))) / 2, atol=2)
    bright = [fit((each / 4).astype(np.float32), method) for each in (ACROSS, DOWN)]
    np.testing.assert_allclose(tile(mix(*bright)).mean((0, 1)), (30, 28.75, 27.5), atol=0.3)


def test_models_that_cannot_mix_are_told_why():
    flat, small = fit(ACROSS, iterations=1), fit(ACROSS, iterations=1, layers=1)
    for other, message in (
        (fit(DOWN, "gaussian"), "a texton model cannot be mixed with a gaussian one"),
        (SAVED / "generator-1-2d.texloom", "generator models cannot be mixed.*--method texton"),
        (SAMPLES / "granite.texloom", "2D model cannot be mixed with a solid"),
        (fit(DOWN[..., 0], iterations=1), r"color \(3 x srgb\) and the other color \(1 x srgb\)"),
        (small, "fit both with --layers 2"),
    ):
        with pytest.raises(texloom.InputError, match=message):
            mix(flat, other)
    for weight in (-0.1, 1.5, float("nan"), "half"):
        with pytest.raises(texloom.RequestError, match="from 0 to 1"):
            mix(flat, flat, weight)


def test_the_command_writes_an_ordinary_model(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, picture in (("a", ACROSS), ("b", DOWN)):
        fit(picture, "gaussian").save(f"{name}.texloom")
    line = ["mix", "a.texloom", "b.texloom", "--weight", "0.25", "-o"]
    assert main([*line, "m.texloom"]) == 0
    assert texloom.load("m.texloom").info.hash == mix("a.texloom", "b.texloom", 0.25).hash
    assert main([*line, "a.texloom"]) == 1 and "would replace an input" in capsys.readouterr().err
