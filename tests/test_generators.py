"""The generator fields: against their written definition, on both back ends, and through limits."""

import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import generator_reference
import texloom
import texloom_client
from support import ROOT
from texloom import cache, costs
from texloom.local import LocalTexture
from texloom.networks.tensors import TorchBackend
from texloom.queries import plane, sampling
from texloom.v1 import texloom_pb2 as pb
from texloom.wire import Limits
from texloom_server import Catalog, Server

NETS = ["net", "solid_net", "point_net"]
TILT = ((0.8, 0.36, 0.48), (-0.6, 0.48, 0.64))
equal = np.testing.assert_array_equal


@pytest.fixture(autouse=True)
def empty_cache(monkeypatch):
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(1 << 28))


@pytest.fixture
def computed(monkeypatch):
    """Starts a list of the batches of blocks that a texture's field computes."""

    def watch(texture):
        batches, real = [], texture.field.windows

        def windows(view, origins, size):
            batches.append([(each, size) for each in origins])
            return real(view, origins, size)

        monkeypatch.setattr(texture.field, "windows", windows)
        return batches

    return watch


def on_torch(texture, monkeypatch):
    """The texture as a GPU would serve it, but on the CPU."""
    for module in ("generator", "point_generator"):
        monkeypatch.setattr(f"texloom.fields.{module}.serving_backend", lambda: TorchBackend("cpu"))
    return LocalTexture(texture.model)


@pytest.mark.parametrize("name", NETS)
@pytest.mark.parametrize(
    ("level", "period", "far"),
    [
        (0, None, -(2**45)),
        (0, (64, 80, 96), 65),
        (1, None, 3),
        (3, (64, 128, 80), -9),
        (9, None, 0),
    ],
)
def test_a_texel_is_as_the_manual_defines_it(textures, name, level, period, far):
    texture, d = textures[name], textures[name].info.dimensions
    place = (far, -1, 6)[:d] + (0,) * (3 - d)
    wrap = (period or (0, 0, 0))[:d] + (0,) * (3 - d)
    expected = generator_reference.texel(texture.model, 2**63 + 5, level, wrap, place)
    found = texture.points([place[:d]], 2**63 + 5, level, period=period and period[:d])[0]
    assert np.abs(found - 255 * expected).max() < 0.51


def test_saved_outputs_hold_with_bounds_checks_on_a_plain_processor():
    line = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "-k", "generator-1"]
    settings = {**os.environ, "NUMBA_BOUNDSCHECK": "1", "NUMBA_CPU_NAME": "generic"}
    line.append(str(ROOT / "tests" / "test_compatibility.py"))
    done = subprocess.run(line, env=settings, capture_output=True, text=True)
    assert done.returncode == 0 and "3 passed" in done.stdout, done.stdout


@pytest.mark.parametrize("name", NETS)
def test_torch_agrees_with_numba_and_has_no_seams(textures, name, monkeypatch):
    queries = [((-20, 5), (40, 9), 1, level) for level in (0, 2)]
    expected = [textures[name].tile(*each, period=64) for each in queries]
    cache.SHARED = cache.BlockCache(0)
    texture = on_torch(textures[name], monkeypatch)
    for query, tile in zip(queries, expected, strict=True):
        assert np.abs(texture.tile(*query, period=64).astype(int) - tile).max() <= 1
    equal(texture.tile((-40, 0), (80, 5))[2:, 45:], texture.tile((5, 2), (35, 3)))


def test_a_gpu_gets_blocks_in_batches_and_only_those_not_cached(textures, monkeypatch, computed):
    texture = on_torch(textures["solid_net"], monkeypatch)
    batches = computed(texture)
    texture.points([[40, 1, 1]])
    texture.tile(size=(96, 96))
    assert sorted(map(len, batches)) == [1, 1, 7]
    assert {size for batch in batches for _, size in batch} == {(32, 32, 32)}


def test_points_are_grouped_by_block_and_their_cost_is_the_blocks_computed(textures, computed):
    texture, rng = textures["solid_net"], np.random.default_rng(0)
    positions = np.vstack([rng.uniform(0, 31, (3000, 3)), [[-0.5, 70, 70], [2**40, 5, 31.5]]])
    cache.SHARED.limit, batches = 0, computed(texture)
    texture.points(rng.permutation(positions))
    assert len(batches) == 5
    view = sampling(texture.info, 0, 0, None, None, None).view
    assert costs.of_points(texture, view, positions).texels == 5 * 32**3
    assert costs.of_points(textures["point_net"], view, positions).texels == len(positions)


@pytest.mark.parametrize("step", [0.1, 1, 60])
def test_a_slice_costs_about_what_it_is_said_to(textures, step):
    texture = textures["solid_net"]
    view = sampling(texture.info, 0, 0, None, None, None).view
    cut, box = plane((3, 4, 5), (300, 200), None, np.multiply(TILT, step), 0)
    real = costs.of_points(texture, view, cut.positions(box)).texels
    assert 0.8 * real <= costs.of_plane(texture, view, cut, box).texels <= 2 * real


def test_a_thin_slice_computes_thin_blocks_and_every_level_is_bounded(textures, computed):
    texture = textures["solid_net"]
    batches = computed(texture)
    texture.slice(size=(128, 128), axis="x")
    assert batches == [[((0, 0, 0), (1, 128, 128))]]
    for level in range(1, 41):
        batches.clear()
        texture.tile(size=(64, 64), level=level)
        assert batches == [[((0, 0, 0), (64, 64, 1))]]


def test_the_cache_keeps_to_its_limit(textures, computed):
    texture, block = textures["net"], 256 * 256 * 3
    cache.SHARED.limit, batches = 2 * block, computed(texture)
    for column in (0, 1, 0, 2, 0, 1):
        texture.tile((256 * column, 0), (9, 9))
    assert len(batches) == 4 and cache.SHARED.bytes == 2 * block


def test_a_server_refuses_costly_points_and_the_client_splits_them(textures):
    served, limits = [textures["solid_net"], textures["point_net"]], Limits(texels=8 * 32**3)
    positions = np.random.default_rng(0).normal(0, 1000, (20, 3))
    with (
        Server(Catalog(served), "127.0.0.1:0", limits=limits) as server,
        texloom_client.connect(server.address) as connection,
    ):

        def ask(name):
            source = pb.Source(texture=name)
            request = pb.StreamPointsRequest(source=source, coordinates=positions.ravel())
            return connection._caller.call("StreamPoints", request, list)

        assert ask("point_net")
        with pytest.raises(texloom.TooLargeError, match=r"in blocks.* limit is 262144"):
            ask("solid_net")
        tiles = [pb.Rectangle(x=999 * i, width=1, height=1) for i in range(20)]
        request = pb.StreamTilesRequest(source=pb.Source(texture="solid_net"), tiles=tiles)
        with pytest.raises(texloom.TooLargeError, match="in blocks"):
            connection._caller.call("StreamTiles", request, list)

        remote, local = connection.texture("solid_net"), served[0]
        equal(remote.points(positions), local.points(positions))
        equal(remote.volume((-1, -1, -1), (70, 9, 9)), local.volume((-1, -1, -1), (70, 9, 9)))
        equal(remote.slice(size=(99, 70), basis=TILT), local.slice(size=(99, 70), basis=TILT))


@pytest.mark.parametrize("name", NETS)
def test_a_model_with_any_tensor_or_parameter_out_of_shape_is_refused(textures, name):
    model = textures[name].model
    for key, tensor in model.tensors.items():
        for wrong in (tensor[..., :-1], tensor[None], np.concatenate([tensor, tensor])):
            with pytest.raises(texloom.ModelError):
                LocalTexture(replace(model, tensors={**model.tensors, key: wrong}))
    for key in model.parameters:
        for wrong in (None, 99, [], [99] * 3, "3"):
            with pytest.raises(texloom.ModelError):
                LocalTexture(replace(model, parameters={**model.parameters, key: wrong}))
