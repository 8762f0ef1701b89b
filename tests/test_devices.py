"""Choosing a device, and keeping every tensor on it.

No GPU is needed. Torch's `meta` device, which has shapes and no values, stands in for one.
"""

import pytest
import torch
from torch.utils._python_dispatch import TorchDispatchMode
from torch.utils._pytree import tree_leaves

import texloom
from support import stone, untrained
from texloom import cache, devices
from texloom.neural.statistics import Statistics
from texloom.neural.synthesis import Energy
from texloom_offline import fit


class OneDevice(TorchDispatchMode):
    """As strict as CUDA about mixing devices. Whatever is read back from `meta` is all ones."""

    def __init__(self):
        super().__init__()
        self.convolutions = set()

    def __torch_dispatch__(self, operation, _, args=(), kwargs=None):
        kwargs, aten = kwargs or {}, torch.ops.aten
        tensors = [each for each in tree_leaves((args, kwargs)) if isinstance(each, torch.Tensor)]
        used = {each.device.type for each in tensors if each.ndim}
        assert len(used) <= 1, f"{operation} mixes devices"
        if operation is aten.convolution.default:
            self.convolutions |= used
        if tensors and tensors[0].is_meta:
            assert tensors[0].dtype != torch.float64, "Apple's GPUs have no doubles"
            if operation is aten._local_scalar_dense.default:
                return True if args[0].dtype == torch.bool else 1.0
            if operation is aten._to_copy.default and str(kwargs.get("device")) == "cpu":
                return torch.ones(args[0].shape, dtype=kwargs.get("dtype", args[0].dtype)) / 64
        return operation(*args, **kwargs)


@pytest.fixture
def meta(monkeypatch):
    monkeypatch.setattr(devices, "resolve", lambda *_: "meta")
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(0))
    texloom.set_threads(1)  # The mode watches one thread.
    with OneDevice() as mode:
        yield mode
    texloom.set_threads(None)


def test_the_stand_in_notices_a_stray_tensor(meta):
    with pytest.raises(AssertionError, match="mixes devices"):
        torch.ones(2, 2, device="meta") @ torch.ones(2, 2)


@pytest.mark.parametrize(
    ("method", "solid"), [("generator", False), ("generator", True), ("point-generator", True)]
)
def test_training_resuming_and_serving_stay_on_the_device(meta, method, solid, tmp_path):
    options = {"solid": solid, "checkpoint": tmp_path / "c"}
    untrained(stone(128, 128), method, steps=1, **options)
    texture = untrained(stone(128, 128), method, steps=2, resume=True, **options)
    for level in (0, 2):
        assert texture.tile(size=(9, 7), level=level).shape == (7, 9, 3)
    assert texture.field.device == "meta" and meta.convolutions == {"meta"}


def test_synthesis_stays_on_the_device(meta):
    model = fit(stone(128, 128), "gatys", steps=1)
    _, slope = Energy(Statistics.read(model), "meta")(torch.ones(40, 50, 3, device="meta"))
    assert slope.is_meta
    assert texloom.load(model).tile(size=(9, 7), period=32).shape == (7, 9, 3)
    assert meta.convolutions == {"meta"}


def test_pyramid_statistics_stay_on_the_device(meta):
    model = fit(stone(64, 64), "portilla-simoncelli", steps=1)
    assert texloom.load(model).tile(size=(9, 7)).shape == (7, 9, 3)
    assert untrained(model).field.device == "meta" and meta.convolutions == {"meta"}


@pytest.mark.parametrize(("cuda", "mps", "best"), [(1, 1, "cuda"), (0, 1, "mps"), (0, 0, "cpu")])
def test_auto_takes_a_gpu_if_there_is_one_and_an_absent_one_is_an_error(
    cuda, mps, best, monkeypatch
):
    monkeypatch.setattr(devices, "_may_have_gpu", lambda: True)
    monkeypatch.setattr(torch.cuda, "is_available", lambda: cuda)
    monkeypatch.setattr(torch.backends.mps, "is_available", lambda: mps)
    assert (devices.resolve("auto"), devices.resolve("cpu")) == (best, "cpu")
    if not cuda:
        for ask in (texloom.set_device, lambda name: untrained(stone(), device=name)):
            with pytest.raises(texloom.RequestError, match="no cuda device; use --device cpu"):
                ask("cuda")
    with pytest.raises(texloom.RequestError, match="choose auto, cpu, cuda, mps"):
        texloom.set_device("tpu")
