"""The model file: whole or absent when written, and checked when read."""

import json
import os
import pickle
from dataclasses import replace

import numpy as np
import pytest
import safetensors.numpy
from hypothesis import given, settings
from hypothesis import strategies as st

import texloom
from support import random_model, with_tensors
from texloom import model as model_file
from texloom.model import Map

MODEL = random_model(0, 2, 2, 3, "float32", [((5, 5, 1), 0, 1), ((4, 4, 1), 2, 3)])


def layers(*entries):
    entries = [{"shift": shift, "last_level": last} for shift, last in entries]
    return replace(MODEL, parameters={**MODEL.parameters, "layers": entries})


def test_a_saved_model_is_plain_safetensors_and_loads_the_same(tmp_path):
    MODEL.save(tmp_path / "é b.texloom")
    with safetensors.safe_open(tmp_path / "é b.texloom", "numpy") as file:
        assert json.loads(file.metadata()["texloom"])["sha256"] == MODEL.hash
    texture = texloom.load(tmp_path / "é b.texloom")
    assert (texture.info.name, texture.info.hash) == ("é b", MODEL.hash)
    assert texture.info.model_bytes == (tmp_path / "é b.texloom").stat().st_size
    assert texture.model.to_bytes() == MODEL.to_bytes()
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(texture)).tile(), texture.tile())


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    path = tmp_path / "m.texloom"
    path.write_bytes(b"old")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(texloom.OutputError, match="No space left"):
        MODEL.save(path)
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == b"old"


@settings(max_examples=300)
@given(st.integers(0, len(MODEL.to_bytes()) - 1), st.integers(0, 8))
def test_a_flipped_bit_or_a_cut_is_always_noticed(tmp_path_factory, place, bit):
    data = bytearray(MODEL.to_bytes())
    if bit == 8:
        del data[place:]
    else:
        data[place] ^= 1 << bit
    path = tmp_path_factory.getbasetemp() / "damaged.texloom"
    path.write_bytes(data)
    with pytest.raises(texloom.ModelError, match=r"cannot load .*damaged\.texloom"):
        texloom.load(path)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (replace(MODEL, method="future"), "upgrade texloom"),
        (replace(MODEL, method_version=2), "upgrade texloom"),
        (replace(MODEL, dimensions=4), "outside 2 to 3"),
        (replace(MODEL, dimensions=3), "2 to 256 wide"),
        (replace(MODEL, dtype="int8"), "not one of"),
        (replace(MODEL, maps=()), "1 to 64 channels"),
        (replace(MODEL, maps=(Map("color", 4),)), "colour table for each axis"),
        (replace(MODEL, parameters={}), "'layers'"),
        (replace(MODEL, parameters={**MODEL.parameters, "index_shift": 20}), "outside 0 to 8"),
        (layers(), "1 to 9 layers"),
        (layers((2, 3), (0, 1)), "fine to coarse"),
        (layers((0, 30)), "'last_level' is 30"),
        (layers((0, 1), (2, 3), (4, 5)), "texton.2"),
        (with_tensors(MODEL, texton_0=np.zeros((1, 5, 5, 2), np.int32)), "int16"),
        (with_tensors(MODEL, texton_0=np.zeros((1, 5, 5, 1), np.int16)), "same axes"),
        (with_tensors(MODEL, texton_0=np.zeros((2, 5, 5, 2), np.int16)), "flat textons"),
        (with_tensors(MODEL, texton_0=np.zeros((1, 5, 300, 2), np.int16)), "2 to 256 wide"),
        (with_tensors(MODEL, counts_0=np.array([5, 4], np.uint32)), "ascending"),
        (with_tensors(MODEL, counts_0=np.zeros(0, np.uint32)), "counts.0"),
        (with_tensors(MODEL, counts_0=np.zeros(10**5, np.uint32)), "impacts in a cell"),
        (with_tensors(MODEL, colors_1=np.zeros((2, 4, 3), np.int32)), "knots"),
        (with_tensors(MODEL, colors_1=np.zeros((2, 1, 3), np.int32)), "knots"),
        (with_tensors(MODEL, float_range=np.full((2, 3), np.nan, np.float32)), "not finite"),
        (
            with_tensors(MODEL, float_range=np.full((2, 3), 1e37, np.float32)),
            "float range is not finite",
        ),
    ],
)
def test_an_unsound_model_with_a_good_checksum_is_refused(tmp_path, model, message):
    model.save(tmp_path / "m.texloom")
    with pytest.raises(texloom.ModelError, match=message):
        texloom.load(tmp_path / "m.texloom")


def test_a_map_that_no_file_could_hold_cannot_be_made():
    for arguments in (("../x", 3), ("Albedo", 3), ("color", 0), ("color", 3, "lab")):
        with pytest.raises(texloom.ModelError, match="map"):
            Map(*arguments)


def test_other_files_are_told_apart(tmp_path, monkeypatch):
    (tmp_path / "picture").write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(100))
    safetensors.numpy.save_file({"w": np.zeros(3)}, tmp_path / "weights")
    with monkeypatch.context() as patch:
        patch.setattr(model_file, "FORMAT_VERSION", 2)
        replace(MODEL).save(tmp_path / "newer")
    cases = {
        "picture": "not a Texloom model",
        "weights": "safetensors but not a Texloom model",
        "newer": "upgrade texloom",
        "absent": "no such file",
        ".": "not a file",
    }
    for name, message in cases.items():
        with pytest.raises(texloom.ModelError, match=message):
            texloom.load(tmp_path / name)
