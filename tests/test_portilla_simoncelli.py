"""Pictures and generators made from joint pyramid statistics. test_pyramid.py checks those."""

import functools

import numpy as np
import pytest
import skimage.data
import torch
from scipy import stats

import texloom
import texloom_client
from support import SAVED, correlation, stone, untrained
from texloom import cache, progress
from texloom.fields.portilla_simoncelli.distance import Distance
from texloom.fields.portilla_simoncelli.spec import GROUPS, Spec
from texloom_offline import fit
from texloom_offline.palette import coordinates
from texloom_server import Catalog, Server

GRAVEL = skimage.data.gravel()[:256:2, :256:2]


def gaps(model, picture):
    spec = Spec.read(model)
    distance = Distance(spec, picture.shape[:2], 0.5, "cpu")
    planes = torch.tensor(coordinates(spec.palette, np.atleast_3d(picture) / 255)).permute(2, 0, 1)
    return dict(zip(GROUPS, distance(distance.measurer.moments(planes)).tolist(), strict=False))


@functools.cache
def synthesis(without=None):
    model = fit(GRAVEL, "portilla-simoncelli", steps=50, without=without)
    return model, texloom.load(model).tile(size=(128, 128))


def test_a_grey_model_is_710_numbers_and_synthesis_meets_them():
    model, tile = synthesis()
    assert model.tensors["statistics"].shape == (710,) and len(model.to_bytes()) < 5000
    noise = texloom.load(fit(GRAVEL, "rpn")).tile(size=(128, 128))
    ours, gaussian = (gaps(model, each) for each in (tile, noise))
    assert all(
        ours[group] < 0.1 * gaussian[group] for group in GROUPS if group != "autocorrelations"
    )
    assert ours["autocorrelations"] < 0.01 and abs(correlation(tile, GRAVEL)) < 0.2
    assert GRAVEL.min() <= tile.min() and tile.max() <= GRAVEL.max()


@pytest.mark.parametrize("group", GROUPS)
def test_leaving_out_a_group_worsens_that_group(group):
    model, tile = synthesis()
    assert gaps(model, synthesis(group)[1])[group] > 5 * gaps(model, tile)[group]


def test_colour_of_any_size_wraps_shows_progress_and_comes_out_the_same(monkeypatch):
    picture, heard = stone(97, 75), []
    texture = texloom.load(fit(picture, "portilla-simoncelli", steps=30, scales=3))
    with progress.listening(heard.append):
        tile = texture.tile(size=(61, 90), period=(61, 90))
    assert heard == sorted(heard) and len(heard) > 20 and heard[-1] == 1
    for axis in (0, 1):
        steps = np.diff(tile.astype(float), axis=axis, prepend=tile.take([-1], axis))
        assert 0.6 < steps.take(0, axis).std() / steps.std() < 1.5
    ours, theirs = (np.cov(each.reshape(-1, 3).T) for each in (tile, picture))
    np.testing.assert_allclose(ours, theirs, atol=0.08 * theirs.max())
    ours, theirs = (stats.skew(each.reshape(-1, 3)) for each in (tile, picture))
    assert np.abs(ours - theirs).max() < 0.15 < np.abs(theirs).max() / 3
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(1 << 20))
    np.testing.assert_array_equal(texture.tile((61 * 2**33, -90), (61, 90), period=(61, 90)), tile)


def test_the_statistics_alone_train_a_generator_that_is_served(monkeypatch):
    monkeypatch.setattr("texloom_offline.describing.load_weights", None)
    model = synthesis()[0]
    start, trained = (untrained(model, steps=steps) for steps in (1, 50))
    assert trained.info.fit["descriptor"] == "pyramid"
    assert trained.info.fit["distance"] < 0.5 * start.info.fit["distance"]
    statistics = texloom.load(SAVED / "portilla-simoncelli-1-2d.texloom")
    with (
        Server(Catalog([trained, statistics]), "127.0.0.1:0") as server,
        texloom_client.connect(server.address) as connection,
    ):
        tile = connection.texture("texture").tile((2**40, 0), (256, 256))
        with pytest.raises(texloom.RequestError, match=r"texloom fit .* --method generator"):
            connection.texture(statistics.info.name).tile()
    assert abs(tile.mean() - GRAVEL.mean()) < 10 and 0.8 < tile.std() / GRAVEL.std() < 1.2
    assert sum(gaps(model, tile).values()) < 0.3 * sum(gaps(model, start.tile()).values())


@pytest.mark.parametrize("method", ["generator", "point-generator"])
def test_they_train_solids_too(method):
    texture = untrained(fit(stone(40, 40), "portilla-simoncelli"), method, solid=True)
    assert texture.volume(size=(8, 8, 8)).std() > 1


def test_wrong_requests_name_the_fix():
    for options, message in (
        ({"neighborhood": 6}, "odd number"),
        ({"scales": 6}, "room for 5"),
        ({"mask": np.eye(128)}, "cannot take a mask.*texloom inpaint"),
        ({"solid": True}, "no solid method"),
    ):
        with pytest.raises(texloom.RequestError, match=message):
            fit(GRAVEL, "portilla-simoncelli", **options)
    with pytest.raises(texloom.RequestError, match="need no descriptor"):
        untrained(synthesis()[0], descriptor="lite0")
