"""Statistics models, and the pictures that are optimised from them."""

from dataclasses import replace

import numpy as np
import pytest
import torch

import texloom
import texloom_client
from support import SAVED, correlation, stone, untrained
from texloom import cache, progress
from texloom.local import LocalTexture
from texloom.neural import synthesis
from texloom.neural.statistics import Statistics
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom_offline import fit
from texloom_offline.palette import coordinates
from texloom_server import Catalog, Server

PICTURE = stone(128, 128)
PERIOD = (75, 52)
equal = np.testing.assert_array_equal


@pytest.fixture(scope="module")
def texture():
    return texloom.load(fit(PICTURE, "gatys", steps=30))


def energy(texture, picture):
    statistics = Statistics.read(texture.model)
    tensor = torch.tensor(coordinates(statistics.gauge.palette, picture / 255))
    return synthesis.Energy(statistics, "cpu")(tensor)


def test_synthesis_nears_the_statistics_and_reports_progress(texture):
    heard = []
    with progress.listening(heard.append):
        tile = texture.tile(size=(128, 128), seed=4)
    assert heard == sorted(heard) and len(heard) > 20 and heard[-1] == 1
    shuffled = np.random.default_rng(0).permutation(PICTURE.reshape(-1, 3)).reshape(PICTURE.shape)
    assert energy(texture, tile)[0] < 0.1 * energy(texture, shuffled)[0]
    np.testing.assert_allclose(tile.std((0, 1)), PICTURE.std((0, 1)), rtol=0.25)
    assert abs(correlation(tile[..., 0], PICTURE[..., 0])) < 0.3


def test_any_size_wraps_smoothly_and_comes_out_the_same(texture, monkeypatch):
    tile = texture.tile(size=PERIOD, period=PERIOD)
    for axis in (0, 1):
        steps = np.diff(tile.astype(float), axis=axis, prepend=tile.take([-1], axis))
        assert 0.6 < steps.take(0, axis).std() / steps.std() < 1.5
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(1 << 20))
    equal(texture.tile((-75 * 2**33 + 3, 52), (9, 9), period=PERIOD), tile[:9, 3:12])
    assert (
        abs(correlation(texture.tile(size=PERIOD, seed=1, period=PERIOD)[..., 0], tile[..., 0]))
        < 0.4
    )
    with pytest.raises(texloom.RequestError, match=r"use 4096$"):
        texture.tile(period=5000)


@pytest.mark.parametrize("level", [1, 3, 7])
def test_a_level_is_the_box_average_of_a_period_that_it_does_not_divide(level):
    texture, side = texloom.load(SAVED / "gatys-1-2d.texloom"), 1 << level
    assert texture.info.periods.default == (44, 36)
    light = srgb_to_linear(texture.tile((-side, 0), (7 * side, 3 * side)) / 255)
    expected = 255 * linear_to_srgb(light.reshape(3, side, 7, side, 3).mean((1, 3)))
    assert np.abs(texture.tile((-1, 0), (7, 3), level=level) - expected).max() < 0.501


def test_the_gradient_is_right_however_the_picture_is_cut(texture, monkeypatch):
    picture = stone(64, 96, seed=7).astype(float)
    value, slope = energy(texture, picture)
    axes = Statistics.read(texture.model).gauge.palette.axes
    nudge = 0.001 * slope.numpy() / slope.std().item()
    above, below = (energy(texture, picture + sign * 255 * nudge @ axes)[0] for sign in (1, -1))
    assert (above - below).item() / 2 == pytest.approx((slope.numpy() * nudge).sum(), rel=0.03)

    monkeypatch.setattr(synthesis, "_PART", 32)
    monkeypatch.setattr(synthesis, "_KEPT_PARTS", 1)
    cut_value, cut_slope = energy(texture, picture)
    assert cut_value.item() == pytest.approx(value.item(), rel=1e-4)
    assert (cut_slope - slope).norm() < 0.01 * slope.norm()


def test_a_server_describes_it_and_says_to_train_a_generator(texture, textures):
    with (
        Server(Catalog([texture, textures["flat"]]), "127.0.0.1:0") as server,
        texloom_client.connect(server.address) as connection,
    ):
        remote = connection.texture("texture")
        assert remote.info == texture.info and connection.texture("flat").tile().std() > 0
        for ask in (remote.tile, lambda: remote.points([[0, 0]])):
            with pytest.raises(texloom.RequestError, match=r"texloom fit .* --method generator"):
                ask()


def test_statistics_train_the_same_generator_as_their_exemplar(texture, tmp_path):
    texture.model.save(tmp_path / "s.TEXLOOM")
    made = untrained(tmp_path / "s.TEXLOOM")
    equal(made.tile(), untrained(PICTURE).tile())
    assert made.info.fit["statistics"] == texture.info.hash


def test_statistics_of_the_wrong_shape_are_refused(texture):
    model = texture.model
    for key, tensor in model.tensors.items():
        with pytest.raises(texloom.ModelError):
            LocalTexture(replace(model, tensors={**model.tensors, key: tensor[..., :-1]}))
