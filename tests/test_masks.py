"""Filling holes, and fitting to what is left of a picture."""

import numpy as np
import pytest
from PIL import Image

import texloom
from support import CASES, blurred, correlation, stone, untrained
from texloom.neural.statistics import Statistics
from texloom_cli.main import main
from texloom_offline import Exemplar, fit, inpaint, inpainting, read_exemplar, spectra

Y, X = np.indices((128, 160))
HOLES = (np.hypot(X - 70, Y - 60) < 30) | ((X > 140) & (Y < 20))
PICTURE = stone(128, 160)
SPOILED = np.where(HOLES[..., None], np.uint8([255, 0, 255]), PICTURE)
equal = np.testing.assert_array_equal


def steps(picture):
    return np.diff(picture[..., 0].astype(float), axis=1)


def test_holes_get_the_texture_with_no_edge_and_the_rest_is_untouched():
    heard = []
    fills = [inpaint(SPOILED, HOLES, seed=seed, progress=heard.append) for seed in range(4)]
    inside, rim = HOLES[:, 1:] & HOLES[:, :-1], HOLES[:, 1:] != HOLES[:, :-1]
    for filled in fills:
        equal(filled[~HOLES], PICTURE[~HOLES], strict=True)
    for where in (inside, rim):
        assert np.std([steps(each)[where] for each in fills]) == pytest.approx(
            steps(PICTURE).std(), rel=0.15
        )
    pasted = np.where(HOLES[..., None], stone(128, 160, seed=9), PICTURE)
    assert steps(pasted)[rim].std() > 1.5 * steps(PICTURE).std()
    colors = np.concatenate([each[HOLES] for each in fills])
    np.testing.assert_allclose(colors.std(0), PICTURE[~HOLES].std(0), rtol=0.15)
    equal(inpaint(PICTURE, HOLES), fills[0])
    assert correlation(steps(fills[0])[inside], steps(fills[1])[inside]) < 0.3 and heard[-1] == 1


def test_the_fill_has_the_conditional_mean_and_variance_of_dense_kriging(monkeypatch):
    monkeypatch.setattr(inpainting, "_APART", 4)
    values = blurred((20, 20), 0.8)[..., None].astype(np.float32)
    known = np.ones((20, 20), bool)
    known[8:12, 7:13] = False
    rng = np.random.default_rng(0)
    draws = np.array(
        [inpainting.simulate(values, known, values, rng)[~known, 0] for _ in range(300)]
    )

    spectrum = spectra.smoothed_spectrum(spectra.periodic_component(values) / 20, (24, 24), 1)
    lags = np.fft.irfft2(spectrum[..., 0, 0], (24, 24))
    y, x = np.indices((20, 20)).reshape(2, -1)
    covariance, k = lags[y[:, None] - y, x[:, None] - x] + 1e-5 * np.eye(400), known.ravel()
    weights = np.linalg.solve(covariance[k][:, k], covariance[k][:, ~k]).T
    spread = np.sqrt(np.diag(covariance[~k][:, ~k] - weights @ covariance[k][:, ~k]))
    assert np.abs((draws.mean(0) - weights @ values[known, 0]) / spread).max() < 0.25
    np.testing.assert_allclose(draws.std(0), spread, rtol=0.15)
    assert spread.min() < 0.6 * values.std()


def test_lines_go_on_through_a_hole():
    lines = np.sin(Y / 1.7 + X / 9) * 60 + 128 + 5 * blurred(Y.shape, 0.5)
    filled = inpaint(np.where(HOLES, 0, lines).astype(np.uint8), HOLES)
    assert correlation(filled[HOLES], lines[HOLES]) > 0.8


def test_a_large_picture_is_filled_in_parts_that_join(monkeypatch):
    monkeypatch.setattr(inpainting, "_CORE", 32)
    monkeypatch.setattr(inpainting, "_CONTEXT", 24)
    holes = (abs(X - 80) < 50) & (abs(Y - 64) < 50)
    filled = inpaint(np.where(holes, 0, PICTURE[..., 0]), holes)
    inner, usual = steps(filled)[20:108], steps(PICTURE).std()
    assert inner[:, [63, 95]].std() == pytest.approx(inner[:, 35:125].std(), rel=0.25)
    assert inner[:, 35:125].std() == pytest.approx(usual, rel=0.3)


@pytest.mark.parametrize("name", CASES)
def test_any_picture_is_filled_within_its_own_range(name):
    pixels = Exemplar.from_array(CASES[name]).pixels
    holes = np.zeros(pixels.shape[:2], bool)
    holes[:5, 3:9] = True
    filled = inpaint(pixels, holes)
    equal(filled[~holes], pixels[~holes], strict=True)
    assert (filled >= pixels.min((0, 1))).all() and (filled <= pixels.max((0, 1))).all()
    assert name != "grey as RGB" or not np.ptp(filled, axis=2).any()


@pytest.mark.parametrize(
    ("method", "options"),
    [("texton", {"iterations": 5}), ("gaussian", {}), ("rpn", {}), ("heeger-bergen", {})],
)
def test_a_fit_ignores_what_is_masked(method, options):
    heard = []
    model = fit(SPOILED, method, mask=HOLES, progress=heard.append, **options)
    assert model.hash == fit(PICTURE, method, mask=HOLES, **options).hash
    assert model.fit["masked_pixels"] == HOLES.sum() and heard == sorted(heard) and heard[-1] == 1
    tile = texloom.load(model).tile(size=(512, 512))
    np.testing.assert_allclose(tile.mean((0, 1)), PICTURE[~HOLES].mean(0), atol=4)
    np.testing.assert_allclose(tile.std((0, 1)), PICTURE[~HOLES].std(0), rtol=0.1)
    assert steps(tile).std() == pytest.approx(steps(PICTURE).std(), rel=0.1)


def test_learned_methods_measure_only_features_that_are_clear_of_the_mask():
    # The fill is Gaussian, so counting it would blunt these sharp shapes.
    shapes = np.where(blurred((160, 320), 3) > 0.5, 200, 60).astype(np.uint8)
    holes = np.indices(shapes.shape)[1] >= 160

    def features(picture, **options):
        moments = Statistics.read(fit(picture, "gatys", **options)).moments
        return np.concatenate([moments[f"features.0.{i}"].mean for i in range(6)])

    half = features(shapes[:, :160])
    masked, filled = features(shapes * ~holes, mask=holes), features(inpaint(shapes, holes))
    assert np.abs(masked - half).max() < 0.01 * np.abs(filled - half).max() + 1e-3
    solid = untrained(SPOILED, "point-generator", grain="y", mask=HOLES)
    assert solid.tile()[..., 2].max() <= PICTURE[..., 2].max()


@pytest.fixture
def line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.fromarray(SPOILED[40:80, 80:130]).save("a.png")
    return ["inpaint", "a.png", "--mask", "m.png", "-o", "out.png"]


def test_masks_as_people_save_them(line):
    holes = HOLES[40:80, 80:130]
    white, expected = holes * np.uint8(255), inpaint(SPOILED[40:80, 80:130], holes)
    for pixels in (
        holes,
        holes.astype(np.uint8),
        holes * np.uint16(65535),
        np.dstack([white, 0 * white, 0 * white]),
        np.dstack([255 + 0 * white] * 3 + [white]),
    ):
        Image.fromarray(pixels).save("m.png")
        assert main(line) == 0
        equal(read_exemplar("out.png").pixels, expected)
    assert main(["fit", "a.png", "--mask", "m.png", "--method", "rpn", "-o", "m.texloom"]) == 0
    assert texloom.load("m.texloom").info.fit["masked_pixels"] == holes.sum()


@pytest.mark.parametrize(
    ("mask", "output", "message"),
    [
        (np.ones((9, 9), bool), "out.png", "is 9 x 9 and the picture is 50 x 40"),
        (np.zeros((40, 50), bool), "out.png", "marks nothing"),
        (np.ones((40, 50), bool), "out.png", "fewer than 100 pixels"),
        (np.eye(40, 50, dtype=bool), "out.jpg", "end its name in .png"),
        (np.eye(40, 50, dtype=bool), "a.png", "would replace an input"),
    ],
)
def test_mistakes_are_named_and_write_nothing(line, mask, output, message, tmp_path, capsys):
    Image.fromarray(mask).save("m.png")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main([*line[:-1], output]) == 1 and message in capsys.readouterr().err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
