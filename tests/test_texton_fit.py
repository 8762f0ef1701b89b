"""Fitting: the paper's steps, the options, and the exemplars that trip such tools."""

import numpy as np
import pytest
from scipy import ndimage, stats

import texloom
from support import SHARED, blurred, correlation, fitted, needs_shared, stone
from texloom.local import LocalTexture
from texloom_offline import fit, read_exemplar, spectra
from texloom_offline.texton import projections


def sample(texture, side=256, seeds=8):
    return np.stack([texture.tile(size=(side, side), seed=s) for s in range(seeds)]).astype(float)


def histogram_gap(a, b):
    """Sliced Wasserstein distance of two sets of colours, over the first one's spread."""
    a, b = (np.reshape(each, (-1, each.shape[-1])).astype(float) for each in (a, b))
    directions = np.random.default_rng(5).normal(size=(a.shape[1], 16))
    qa, qb = (np.quantile(x[::3] @ directions, np.linspace(0.01, 0.99, 99), axis=0) for x in (a, b))
    return np.sqrt(((qa - qb) ** 2).mean() / qa.var(0).mean())


def roughness(picture, lag, axis):
    picture = np.moveaxis(np.asarray(picture, float), axis, 0)
    return np.sqrt(((picture[lag:] - picture[:-lag]) ** 2).mean())


def test_the_periodic_component_keeps_the_interior_and_loses_the_edge():
    image = (blurred((37, 50), 1) + np.linspace(0, 30, 50))[..., None]
    periodic = spectra.periodic_component(image)
    assert periodic.mean() == pytest.approx(image.mean())
    interior = ndimage.laplace(image[..., 0], mode="nearest")
    np.testing.assert_allclose(ndimage.laplace(periodic[..., 0], mode="wrap"), interior, atol=1e-9)
    assert np.abs(periodic[:, 0] - periodic[:, -1]).mean() < 2


def test_projections_lower_the_model_error_and_stay_in_the_support():
    spot = spectra.periodic_component(stone(96, 96) / 1.0)
    spot = (spot - spot.mean((0, 1))).astype(np.float32)
    mask = np.hypot(*np.ogrid[-15:16, -15:16]) <= 15
    start = np.random.default_rng(0).standard_normal(spot.shape)
    textons = [projections.project(spot, mask, range(n), start) for n in (1, 5, 50)]
    errors = [projections.relative_model_error([texton], [spot]) for texton in textons]
    assert errors[0] > errors[1] > errors[2] and errors[2] < 0.55
    assert not textons[2][~mask].any()


def test_the_model_error_is_zero_for_any_phase_and_one_for_nothing():
    spot = blurred((32, 32, 3), (1, 1, 0))
    moved = -np.roll(spot, (5, 9), (0, 1))
    assert projections.relative_model_error([moved], [spot]) < 1e-6
    assert projections.relative_model_error([spot / 2], [spot]) == pytest.approx(0.5)
    assert projections.relative_model_error([spot * 0], [spot]) == pytest.approx(1)


def test_the_colour_map_restores_the_histogram_and_the_plain_model_is_gaussian(textures):
    picture = stone()
    mapped = sample(textures["flat"])
    plain = sample(fitted(picture, color_map=False, layers=1, impacts=100))
    assert histogram_gap(picture, mapped) < 0.05 < 0.15 < histogram_gap(picture, plain)
    assert stats.skew(picture[..., 1], axis=None) < -0.5
    assert abs(stats.skew(plain[..., 1], axis=None)) < 0.08
    for result in (mapped, plain):  # The colour correction.
        wanted = np.cov(picture.reshape(-1, 3).T)
        np.testing.assert_allclose(
            np.cov(result.reshape(-1, 3).T), wanted, atol=0.05 * wanted.max()
        )


def test_the_histogram_holds_with_very_few_impacts():
    assert histogram_gap(stone(), sample(fitted(stone(), impacts=3, layers=1, support=16))) < 0.08


@pytest.mark.parametrize("name", ["flat", "solid"])
@pytest.mark.parametrize("lag", [1, 3, 10, 40])
def test_the_result_has_the_exemplars_covariance(textures, name, lag):
    result = sample(textures[name])[..., 1]
    for axis in (0, 1):
        wanted = roughness(stone()[..., 1], lag, axis)
        assert roughness(result, lag, axis + 1) == pytest.approx(wanted, rel=0.06)


def test_layers_keep_the_broad_variation_that_one_texton_loses():
    picture = (128 + 20 * blurred((512, 512), 0.7) + 20 * blurred((512, 512), 24, 1)).astype(
        np.uint8
    )

    def broad(pictures):
        return np.reshape(pictures, (-1, 8, 64, 8, 64)).mean((2, 4)).std()

    assert broad(sample(fitted(picture), 512)) == pytest.approx(broad(picture), rel=0.15)
    assert broad(sample(fitted(picture, layers=1, support=16), 512)) < 0.5 * broad(picture)


def test_contrast_is_as_uneven_as_the_exemplars():
    def unevenness(pictures):
        energy = ndimage.uniform_filter(np.diff(pictures) ** 2, 12, axes=(-2, -1))
        return energy.std() / energy.mean()

    grain = blurred((256, 256), 0.6)
    for gain, impacts in ((1, 300), (np.exp(0.3 * blurred((256, 256), 3, 1)), 24)):
        picture = 128 + 15 * grain * gain
        result = sample(fitted(picture.round().astype(np.uint8), impacts=impacts))[..., 0]
        assert unevenness(result) == pytest.approx(unevenness(picture), rel=0.25)
    plain = sample(fitted(picture.round().astype(np.uint8), impacts=24, color_map=False))[..., 0]
    assert unevenness(plain) < 0.75 * unevenness(picture)


def test_a_distant_surface_has_no_ripples():
    picture = (128 + 10 * blurred((256, 256), 1) + 25 * blurred((256, 256), 14, 1)).astype(np.uint8)
    far = fitted(picture).tile(size=(1024, 1024), level=4)[..., 0].astype(float)
    echoes = np.fft.irfft2(np.abs(np.fft.rfft2(far - far.mean())) ** 2) / (far.size * far.var())
    lags = np.abs(np.fft.fftfreq(1024, 1 / 1024)) * 16
    assert np.abs(echoes[np.hypot(*np.ix_(lags, lags)) > 160]).max() < 0.1


def test_a_solid_is_the_same_in_every_direction(textures):
    solid = textures["solid"]
    volume = solid.volume(size=(128, 128, 128))[..., 1]
    for lag in (1, 4):
        wanted = roughness(stone()[..., 1], lag, 0)
        assert [roughness(volume, lag, a) for a in range(3)] == pytest.approx(
            [wanted] * 3, rel=0.08
        )
    tilted = solid.slice(size=(400, 400), basis=((0.8, 0.36, 0.48), (-0.6, 0.48, 0.64)))[..., 1]
    straight = solid.slice((0.25, 0.25, 0.25), (400, 400))[..., 1]  # As softened by interpolation.
    assert roughness(tilted, 4, 0) == pytest.approx(roughness(straight, 4, 0), rel=0.08)


@pytest.mark.parametrize("grain", ["x", "y"])
def test_a_grain_runs_through_the_solid(grain):
    along, across = (1, 0) if grain == "x" else (0, 1)
    plank = (128 + 30 * blurred((256, 256), (1.2, 16) if along else (16, 1.2))).astype(np.uint8)
    volume = fitted(plank, solid=True, grain=grain).volume(size=(256, 256, 256))[..., 0]
    assert roughness(volume, 12, along + 1) == pytest.approx(roughness(plank, 12, along), rel=0.25)
    for axis in (0, across + 1):
        assert roughness(volume, 2, axis) == pytest.approx(roughness(plank, 2, across), rel=0.12)


def test_the_fit_is_repeatable_and_its_seed_matters():
    for solid in (False, True):
        first, again, other = (
            fit(stone(64, 64), solid=solid, seed=s, iterations=5) for s in (1, 1, 2)
        )
        assert first.to_bytes() == again.to_bytes()
        assert (first.tensors["texton.0"] != other.tensors["texton.0"]).any()


def test_options_reach_the_model():
    model = fit(stone(), support=31, shape="disc", impacts=50, iterations=3, layers=2)
    texton = model.tensors["texton.0"][0]
    assert texton.shape == (31, 31, 3) and "texton.2" not in model.tensors
    assert not texton[:4, :4].any() and texton[15, :2].any()
    in_a_cell = (1 - model.tensors["counts.0"] / 2**32).sum()
    assert in_a_cell * (np.pi * 15.5**2) / 32**2 == pytest.approx(50, rel=0.02)
    assert 0.1 < model.fit["relative_model_error"] < 0.9


def test_progress_rises_to_one_and_a_time_limit_ends_the_iterations():
    heard = []
    fit(stone(64, 64), iterations=7, progress=heard.append)
    assert heard == sorted(heard) and len(heard) > 7 and heard[-1] == 1
    heard.clear()
    fit(stone(64, 64), iterations=10_000, minutes=1e-9, progress=heard.append)
    assert len(heard) < 7


@pytest.mark.parametrize(
    ("side", "solid", "limit"), [(512, False, 100_000), (512, True, 400_000), (1600, True, 400_000)]
)
def test_models_are_small(side, solid, limit):
    assert len(fit(stone(side, side), solid=solid, iterations=1).to_bytes()) <= limit


def test_a_24_megapixel_photo_fits_in_100_kb():
    picture = np.tile(stone(1000, 1000), (4, 6, 1))
    texture = fitted(picture, iterations=3)
    assert texture.info.model_bytes <= 100_000
    assert texture.info.fit["analysed_size"] == [2048, 2048]
    assert histogram_gap(picture[:1000, :1000], sample(texture)) < 0.06


@pytest.mark.parametrize("size", [(225, 225), (97, 301), (32, 32), (12, 700), (13, 12)])
@pytest.mark.parametrize(
    "options",
    [{}, {"solid": True}, {"solid": True, "grain": "y"}, {"layers": 4, "support": 100}],
    ids=str,
)
def test_any_shape_fits(size, options):
    picture = stone(*size)
    result = sample(fitted(picture, iterations=4, **options), 128)
    assert histogram_gap(picture, result) < (0.15 if min(size) > 12 else 0.25)
    assert roughness(result, 1, 1) == pytest.approx(roughness(picture, 1, 0), rel=0.4)


_ROWS, _COLUMNS = np.mgrid[:64, :64]
PLAIN = {
    "black": _ROWS * 0,
    "constant": _ROWS * 0 + 77,
    "stripes": _COLUMNS // 4 % 2 * 200 + 20,
    "checkerboard": (_ROWS // 8 + _COLUMNS // 8) % 2 * 255,
    "finest checkerboard": (_ROWS + _COLUMNS) % 2 * 255,
    "one dot": (_ROWS + _COLUMNS == 0) * 255,
    "ramp": _COLUMNS * 4,
    "grey noise": 128 + 30 * blurred((64, 64), 1),
}


@pytest.mark.parametrize("name", PLAIN)
@pytest.mark.parametrize("options", [{}, {"solid": True}, {"color_map": False}], ids=str)
def test_degenerate_pictures_give_sensible_grey(name, options):
    picture = np.dstack([PLAIN[name]] * 3).astype(np.uint8)
    texture = fitted(picture, iterations=4, **options)
    result = sample(texture)
    assert (result == result[..., :1]).all()
    assert np.ptp(texture.tile(level=2), axis=2).max() == 0
    assert abs(result.mean() - picture.mean()) <= 0.5 * picture.std()
    if options.get("color_map", True):
        assert picture.min() <= result.min() and result.max() <= picture.max()
    if not picture.std():
        assert (texture.tile(level=3) == picture[0, 0]).all()


@pytest.mark.parametrize("dtype", [np.uint16, np.float32])
def test_constant_deep_pictures_stay_constant(dtype):
    picture = np.full((32, 32, 3), [1, 12345, 0], dtype)
    np.testing.assert_allclose(fitted(picture).tile(size=(32, 32)), picture, rtol=1e-6)


def test_sixteen_bits_and_floats_keep_their_depth_and_range():
    smooth = blurred((128, 128), 2)
    deep = fitted((30000 + 300 * smooth).astype(np.uint16)).tile()
    assert deep.dtype == np.uint16 and len(np.unique(deep)) > 1000
    bright = np.exp(1.5 * smooth + 1).astype(np.float32)
    result = sample(fitted(bright))
    assert result.min() > 0 and result.max() > 50
    assert np.median(result) == pytest.approx(np.median(bright), rel=0.1)


def test_a_hot_pixel_does_not_spoil_a_float_picture():
    clean = (0.3 + 0.05 * blurred((128, 128), 3)).astype(np.float32)
    picture = clean.copy()
    picture[40, 50] = 60_000
    result = sample(fitted(picture))
    assert roughness(result, 1, 1) == pytest.approx(roughness(clean, 1, 0), rel=0.3)
    assert len(np.unique(result)) > 5000


def test_a_fourth_channel_past_one_is_not_alpha():
    texture = fitted((12 + blurred((64, 64, 4), (1, 1, 0))).astype(np.float32))
    assert not texture.info.maps[0].alpha
    assert texture.tile()[..., 3].std() == pytest.approx(1, rel=0.15)


def test_any_number_of_channels_stay_related():
    sources = np.stack([blurred((128, 128), 1 + i / 3, i) for i in range(7)], -1)
    picture = (sources @ np.random.default_rng(0).normal(size=(7, 7))).astype(np.float32)
    result = sample(fitted(picture)).reshape(-1, 7)
    np.testing.assert_allclose(
        np.corrcoef(result.T), np.corrcoef(picture.reshape(-1, 7).T), atol=0.06
    )


def test_a_cut_out_keeps_its_coverage_and_hidden_colour_never_shows():
    covered = blurred((192, 192), 4) > 0.4
    leaf = (
        np.array([40, 150, 60, 255])
        + np.array([8, 12, 8, 0]) * blurred((192, 192), 1, 1)[..., None]
    )
    texture = fitted(np.where(covered[..., None], leaf, [255, 0, 255, 0]).astype(np.uint8))
    result = sample(texture)
    assert (result[..., 3] / 255).mean() == pytest.approx(covered.mean(), abs=0.03)
    assert np.isin(result[..., 3], (0, 255)).mean() > 0.97
    assert result[..., 0].max() < 100 and texture.tile(level=3)[..., 0].max() < 100
    assert texture.tile(level=12)[0, 0, 3] / 255 == pytest.approx(covered.mean(), abs=0.01)


@pytest.mark.parametrize(
    ("picture", "options", "message"),
    [
        (stone(11, 40), {}, "40 x 11; give one of at least 12 x 12"),
        (np.zeros((32, 32), np.int64), {}, "holds int64"),
        (np.zeros(9, np.uint8), {}, "shape"),
        (np.zeros((32, 32, 4), np.uint8), {}, "wholly transparent"),
        (np.full((32, 32), np.nan), {}, "NaN"),
        ([[1, 2]], {}, "give a path or a NumPy array"),
        (stone(), {"method": "magic"}, "no method 'magic'; choose auto, texton"),
        (stone(), {"support": 1}, "support is 1; give a value from 4 to 256"),
        (stone(), {"support": 100, "solid": True}, "at most 64"),
        (stone(), {"impacts": 2.5}, "type int"),
        (stone(), {"shape": "star"}, "square or disc"),
        (stone(), {"grain": "x"}, "add --solid"),
        (stone(), {"suport": 8}, "no option 'suport'"),
        (stone(), {"seed": -1}, "seed is -1"),
        (stone(), {"minutes": float("nan")}, "above 0"),
    ],
)
def test_bad_input_is_refused_with_the_fix(picture, options, message):
    with pytest.raises(texloom.TexloomError, match=message):
        fit(picture, **options)


@pytest.mark.parametrize(
    "options",
    [
        {"support": 4, "impacts": 1},
        {"support": 129, "impacts": 1000, "shape": "disc"},
        {"solid": True, "support": 4, "grain": "x", "shape": "disc"},
        {"solid": True, "support": 17, "impacts": 1000, "shape": "disc"},
        {"solid": True, "support": 35, "impacts": 1000, "shape": "disc", "grain": "x"},
    ],
    ids=str,
)
def test_the_ends_of_the_options_give_working_models(options):
    texture = fitted(stone(64, 64), iterations=1, **options)
    assert all(texture.tile(size=(64, 64), level=level).std() > 5 for level in range(6))
    assert texture.tile()[..., 0].std() > 10


@needs_shared
@pytest.mark.parametrize("name", ["moss_ground", "terrazzo", "plaster"])
def test_photographs_keep_their_colours_and_are_not_copied(name):
    picture = read_exemplar(SHARED / "exemplars" / f"{name}.png").pixels
    result = sample(LocalTexture(fit(picture)), 512, 4)
    assert histogram_gap(picture, result) < 0.06
    assert roughness(result, 2, 1) == pytest.approx(roughness(picture, 2, 0), rel=0.1)
    assert abs(correlation(result[0, ..., 1], picture[..., 1])) < 0.1
