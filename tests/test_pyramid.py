"""The steerable pyramid against pyrtools, and its joint statistics against plenoptic."""

import numpy as np
import plenoptic
import pyrtools
import pytest
import skimage.data
import torch

from support import SHARED, needs_shared, stone
from texloom.fields.portilla_simoncelli.measures import Measurer
from texloom.fields.portilla_simoncelli.spec import Layout
from texloom.palette import Palette
from texloom.pyramid import Pyramid
from texloom_offline import read_exemplar
from texloom_offline.spectra import periodic_component

GREY = Palette(np.zeros(1), np.ones((1, 1)), np.ones(1), np.array([[0.0], [1.0]]))


def gap(ours, theirs):
    assert np.shape(ours) == np.shape(theirs)
    return np.abs(ours - theirs).max() / np.abs(theirs).max()


@pytest.mark.parametrize("orientations", [1, 2, 3, 4, 6])
def test_real_and_complex_bands_are_those_of_pyrtools(orientations):
    picture = skimage.data.gravel()[:128, :192] / np.float32(255)
    pyramid = Pyramid(picture.shape, 3, orientations)
    high, *bands, low = pyramid.decompose(picture)
    for is_complex in (False, True)[:orientations]:
        theirs = pyrtools.pyramids.SteerablePyramidFreq(
            picture, 3, orientations - 1, is_complex=is_complex
        ).pyr_coeffs
        # Each of their halvings multiplies by four.
        assert gap(high, theirs["residual_highpass"]) < 1e-4
        assert gap(low * 4**3, theirs["residual_lowpass"]) < 1e-4
        for scale, ours in enumerate(bands):
            if is_complex:
                ours = ours + 1j * pyramid.bands(pyramid.spectra(picture), scale, imaginary=True)
            expected = np.stack([theirs[scale, each] for each in range(orientations)])
            assert gap(ours * 4**scale, expected) < 1e-4
            assert gap(np.roll(ours, 1, -1) * 4**scale, expected) > 0.1


@pytest.mark.parametrize("shape", [(64, 64), (97, 301), (225, 225), (50, 38), (3, 16, 17)])
@pytest.mark.parametrize(("scales", "orientations"), [(1, 1), (4, 4), (7, 3)])
def test_any_size_is_reconstructed(shape, scales, orientations):
    picture = np.random.default_rng(0).random(shape, np.float32)
    pyramid = Pyramid(shape[-2:], scales, orientations)
    parts = pyramid.decompose(picture)
    assert gap(pyramid.reconstruct(parts), picture) < 1e-5
    parts[1][..., 0, :, :] = 0
    assert gap(pyramid.reconstruct(parts), picture) > 0.01


def plenoptics(picture, scales, orientations, width):
    """Their statistics, under our names and in our order, and how many there are."""
    model = plenoptic.models.PortillaSimoncelli(picture.shape, scales, orientations, width).double()
    vector = model(torch.tensor(picture)[None, None])
    theirs = {name: each[0, 0].numpy() for name, each in model.convert_to_dict(vector).items()}

    def lags(table):
        """They keep one of each two opposite lags, and so do we."""
        full = np.where(np.isnan(table), table[::-1, ::-1], table)
        return full.T.reshape(*table.shape[:1:-1], -1)[..., width**2 // 2 + 1 :]

    gains, low = 4.0 ** np.arange(scales + 1), np.tril_indices(orientations, -1)
    return vector.shape[-1], {
        "pixels": theirs["pixel_statistics"][None],
        "low_shapes": np.stack([theirs[f"{k}_reconstructed"] for k in ("skew", "kurtosis")], 1)[
            :, None
        ],
        "high_variance": theirs["var_highpass_residual"],
        "low_spreads": (theirs["std_reconstructed"] / gains)[:, None],
        "low_lags": lags(theirs["auto_correlation_reconstructed"])[:, None],
        "magnitude_spreads": (theirs["magnitude_std"] / gains[:-1]).T,
        "magnitude_lags": lags(theirs["auto_correlation_magnitude"]),
        "magnitude_pairs": theirs["cross_orientation_correlation_magnitude"][low].T,
        "magnitude_parents": np.moveaxis(theirs["cross_scale_correlation_magnitude"], 2, 0),
        "phase_parents": np.moveaxis(theirs["cross_scale_correlation_real"], 2, 0),
    }


def shared(name):
    def read():
        return read_exemplar(SHARED / "exemplars" / f"{name}.png").pixels.mean(2)

    return pytest.param(read, (4, 4, 7), marks=needs_shared, id=name)


@pytest.mark.parametrize(
    ("read", "settings"),
    [
        (skimage.data.brick, (4, 4, 7)),
        (lambda: skimage.data.grass()[:192, :320], (3, 3, 5)),
        *map(shared, ("bark", "terrazzo", "fabric")),
    ],
)
def test_the_statistics_are_those_of_plenoptic(read, settings):
    picture = read() / 255
    picture -= picture.mean() - 0.01
    count, theirs = plenoptics(picture, *settings)
    layout = Layout(1, 1, *settings)
    assert count == sum(map(np.prod, layout.shapes().values()))
    assert count == 710 or settings != (4, 4, 7)
    # Values near zero are held to a share of the largest of their kind. The product uses float32.
    for dtype, slack in ((torch.float64, 1e-5), (torch.float32, 1e-4)):
        ours = Measurer(layout, GREY, picture.shape, dtype=dtype)(
            torch.tensor(picture[None], dtype=dtype)
        )
        assert set(ours) == set(theirs)
        for name, expected in theirs.items():
            near_zero = slack * np.abs(expected).max()
            np.testing.assert_allclose(ours[name], expected, 1e-4, near_zero, err_msg=name)


def colour_measurer(shape):
    palette = Palette(np.zeros(3), np.eye(3) + 0.3, np.ones(3), np.zeros((2, 3)))
    return Measurer(Layout(3, 3, 2, 3, 5), palette, shape, dtype=torch.float64)


def test_colour_statistics_have_their_stated_shapes_and_see_how_axes_are_tied():
    picture = torch.tensor(stone(45, 70) / 50 - 2.0).permute(2, 0, 1)
    measure = colour_measurer((45, 70))
    tied = measure(picture)
    assert {name: tuple(each.shape) for name, each in tied.items()} == measure.layout.shapes()
    loose = measure(torch.stack([picture[0], picture[1].roll(20, 1), picture[2]]))
    assert tied["color_pairs"][0, 0] == pytest.approx(np.corrcoef(picture[:2].flatten(1))[0, 1])
    for name in ("color_pairs", "band_pairs", "magnitude_pairs", "magnitude_parents"):
        assert (tied[name] - loose[name]).abs().max() > 0.15, name
    for name in ("pixels", "low_lags", "magnitude_spreads"):
        np.testing.assert_allclose(tied[name], loose[name], atol=0.05)


def test_gradients_match_finite_differences():
    rng, measure = np.random.default_rng(0), colour_measurer((27, 34))
    picture, step = torch.tensor(rng.normal(size=(2, 3, 27, 34)))
    picture.requires_grad_()
    above, below = (measure(picture.detach() + sign * 1e-6 * step, False) for sign in (1, -1))
    for name, value in measure(picture, False).items():
        weights = torch.tensor(rng.normal(size=value.shape))
        weights[..., 4:] *= name != "pixels"  # The least and the most are imposed by clipping.
        (slope,) = torch.autograd.grad((value * weights).sum(), picture, retain_graph=True)
        expected = ((above[name] - below[name]) * weights).sum() / 2e-6
        assert (slope * step).sum().item() == pytest.approx(expected.item(), rel=1e-4), name


def test_a_picture_that_does_not_wrap_is_measured_by_its_periodic_component():
    picture, measure = stone(45, 70) / 50 + np.arange(70)[:, None] / 30, colour_measurer((45, 70))
    raw, periodic = (
        torch.tensor(each).permute(2, 0, 1) for each in (picture, periodic_component(picture))
    )
    expected = measure(periodic)["magnitude_lags"]
    np.testing.assert_allclose(measure(raw, wraps=False)["magnitude_lags"], expected, atol=1e-9)
    assert (measure(raw)["magnitude_lags"] - expected).abs().max() > 0.05
