"""Heeger and Bergen's synthesis, and how a server pays for a whole period."""

import grpc
import numpy as np
import pytest
from scipy import ndimage, stats

import texloom
import texloom_client
from support import blurred, stone
from texloom import progress
from texloom.fields.heeger_bergen import HeegerBergenField, flatten, match, quantiles_of
from texloom.pyramid import Pyramid
from texloom.v1 import texloom_pb2 as pb
from texloom.v1 import texloom_pb2_grpc as rpc
from texloom_offline import fit
from texloom_server import Catalog, Limits, Server

RANKS = np.linspace(0.005, 0.995, 100)


def specks(shape=(150, 201)):
    """Sparse streaks, whose bands are far from Gaussian."""
    dots = (np.random.default_rng(0).random(shape) < 0.004) * 1.0
    return (
        ndimage.gaussian_filter(dots, (0.7, 2), mode="wrap") + 0.002 * blurred(shape, 1)
    ).astype(np.float32)


def band_gap(picture, exemplar):
    ours, theirs = (
        flatten(Pyramid(each.shape, 3, 4).decompose(each))[:-1] for each in (picture, exemplar)
    )
    gaps = [
        np.std(np.quantile(a, RANKS) - np.quantile(b, RANKS)) / b.std()
        for a, b in zip(ours, theirs, strict=True)
    ]
    return np.mean(gaps)


def test_matching_gives_the_histogram_and_keeps_the_order():
    rng = np.random.default_rng(0)
    values, wanted = rng.normal(size=20_000), rng.exponential(size=7_000)
    matched = match(values, quantiles_of(wanted))
    assert stats.ks_2samp(matched, wanted).statistic < 0.005
    assert (np.diff(matched[np.argsort(values)]) >= 0).all()


@pytest.mark.parametrize("period", [None, (317, 128)])
def test_iterations_bring_every_band_to_its_histogram(period):
    picture, gaps = specks(), []
    for method, options in (("rpn", {}), *(("heeger-bergen", {"iterations": n}) for n in (1, 10))):
        tile = texloom.load(fit(picture, method, **options)).tile(
            size=period or (201, 150), period=period
        )
        gaps.append(band_gap(tile[..., 0], picture))
    assert gaps[2] < 0.6 * gaps[1] and gaps[2] < 0.4 * gaps[0]
    assert stats.ks_2samp(tile.ravel(), picture.ravel()).statistic < 0.01


def test_colours_are_made_on_their_principal_axes():
    picture = stone(97, 130)
    tile = texloom.load(fit(picture, "heeger-bergen")).tile(size=(256, 256), period=256)
    ours, theirs = (np.cov(each.reshape(-1, 3).T) for each in (tile, picture))
    np.testing.assert_allclose(ours, theirs, atol=0.05 * theirs.max())


def test_the_options_shape_the_model_and_the_picture_does_not():
    small, large = (fit(stone(n, n), "heeger-bergen", scales=3, orientations=6) for n in (64, 300))
    assert small.tensors["band_quantiles"].shape[:2] == (3, 3 * 6 + 2)
    assert abs(len(small.to_bytes()) - len(large.to_bytes())) < 20
    assert fit(stone(64, 200), "heeger-bergen").fit["scales"] == 4
    with pytest.raises(texloom.RequestError, match="has room for 4"):
        fit(stone(64, 200), "heeger-bergen", scales=5)
    heard = []
    with progress.listening(heard.append):
        texloom.load(small).tile(seed=77)
    assert heard == [0, 0.2, 0.4, 0.6, 0.8, 1]


def test_a_server_makes_a_period_once_and_refuses_one_that_costs_too_much(monkeypatch):
    texture, made = texloom.load(fit(stone(64, 64), "heeger-bergen", iterations=1)), []
    honest = HeegerBergenField.synthesise
    monkeypatch.setattr(
        HeegerBergenField, "synthesise", lambda *a: made.append(a[1:]) or honest(*a)
    )
    limits = Limits(texels=texture.field.work * 128**2)
    with (
        Server(Catalog([texture]), "127.0.0.1:0", limits) as server,
        texloom_client.connect(server.address) as connection,
        grpc.insecure_channel(server.address) as channel,
    ):
        made.clear()
        tiles = [pb.Rectangle(x=16 * i, y=-i, width=16, height=16) for i in range(64)]
        source = pb.Source(texture="texture", seed=5, period=[128])
        request = pb.StreamTilesRequest(source=source, tiles=tiles)
        assert len(list(rpc.TextureServiceStub(channel).StreamTiles(request, timeout=30))) == 64
        remote = connection.texture("texture")
        remote.tile(size=(9, 9), seed=5, level=2, period=128)
        remote.points([[1e6, 0.5]], seed=5, period=128)
        for level in (0, 3):
            with pytest.raises(texloom.TooLargeError, match="ask for a shorter period"):
                remote.tile(size=(9, 9), level=level, period=256)
    assert made == [(5, 128, 128)]
