"""Models saved by a release keep their pixels in every later one.

Never regenerate or edit a file in tests/saved. A new method or version adds a pair of its own.
"""

from pathlib import Path

import numpy as np
import pytest

import texloom
from texloom.methods import METHODS

SAVED = sorted((Path(__file__).parent / "saved").glob("*.texloom"))


def outputs(texture):
    d = texture.info.dimensions
    results = {
        f"level {level}": texture.tile((-9, 2**33), (16, 12), 2**64 - 1, level)
        for level in range(8)
    }
    results["period"] = texture.tile((-9, 25), (16, 12), 1, period=64)
    if len(texture.info.maps) > 1:
        results["maps"] = texture.tile((3, -4), (9, 7), map="all")
    results["points"] = texture.points(
        np.arange(10 * d).reshape(10, d) * 7.375 - 99, dtype="float32"
    )
    if d == 3:
        results["volume"] = texture.volume((-3, -4, -5), (6, 7, 8))
        results["slice"] = texture.slice((0.5, 0, -1), (9, 7), basis=((1, 0.5, 0.25), (0, -1, 2)))
    return results


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_saved_model_gives_its_saved_output(path):
    texture = texloom.load(path)
    with np.load(path.with_suffix(".npz")) as expected:
        assert texture.info.hash == expected["hash"]
        for name, result in outputs(texture).items():
            # Float methods may differ by one 8-bit level between machines.
            level = 1 if result.dtype == np.uint8 else 1.001 / 255
            slack = 0 if texture.info.method in ("texton", "patch") else level
            assert (result.dtype, result.shape) == (expected[name].dtype, expected[name].shape)
            assert np.abs(result.astype(float) - expected[name]).max() <= slack, name


def test_every_version_of_every_method_has_a_saved_model():
    models = [texloom.load(path).model for path in SAVED]
    assert {(m.method, m.method_version, m.dimensions) for m in models} == {
        (name, version, d)
        for name, row in METHODS.items()
        for version in range(1, row.version + 1)
        for d in row.dimensions
    }
