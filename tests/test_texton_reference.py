"""The kernels against a plain reading of docs/texton.md and docs/hash.md."""

import os
import re
import subprocess
import sys

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reference
import texloom
from support import ROOT, random_model
from texloom import hashing
from texloom.local import LocalTexture
from texloom_server import SAMPLES


@numba.njit
def compiled_words(seed, stream, x, y, z):
    key = hashing.absorb(hashing.absorb(hashing.absorb(hashing.stream_key(seed, stream), z), y), x)
    return key, hashing.word(key, 0), hashing.word(key, 1)


def test_the_hash_gives_the_documented_values():
    rows = re.findall(r"^\| \d.*", (ROOT / "docs/hash.md").read_text(), re.MULTILINE)
    assert len(rows) == 3
    for row in rows:
        cells = row.replace("`", "").strip("| ").split(" | ")
        (seed, *rest), expected = map(int, cells[:5]), tuple(int(c, 16) for c in cells[5:])
        key = reference.cell_key(seed, *rest)
        assert (key, reference.word(key, 0), reference.word(key, 1)) == expected
        assert compiled_words(np.uint64(seed), *rest) == expected


def check(texture, origin, size, seed=0, level=0, period=None, samples=12):
    """Compare a box's corners, some texels inside it, and points near them."""
    d = texture.info.dimensions
    plain = reference.Reference(
        texture.model.to_bytes(), seed, level, (*(period or (0,) * d), 0)[:3]
    )
    read = texture.volume if d == 3 else texture.tile
    texels = read(origin[:d], size[:d], seed, level, period=period)
    rng = np.random.default_rng(0)
    last = np.array(size[:d]) - 1
    for place in [last * 0, last, *rng.integers(0, size[:d], (samples, d))]:
        assert texels[tuple(place[::-1])].tolist() == plain.texel(*(place + origin[:d]).tolist())
    positions = origin[:d] + rng.uniform(0, 3, (3, d))
    for dtype in ("uint8", "uint16", "float32"):
        values = texture.points(positions, seed, level, period=period, dtype=dtype)
        assert values.tolist() == [plain.point(each, dtype) for each in positions.tolist()]


@st.composite
def models(draw):
    d, axes = draw(st.sampled_from([2, 2, 3])), draw(st.sampled_from([1, 2, 3, 3, 4, 5, 9]))
    side = st.sampled_from([2, 5, 8, 17, 33] if d == 2 else [2, 3, 8, 17])
    layers = []
    for shift in sorted(draw(st.sets(st.integers(0, 3), min_size=1, max_size=3))):
        sides = (draw(side), draw(side), draw(side) if d == 3 else 1)
        layers.append((sides, shift, shift + min(2, (min(sides[:d]) - 1).bit_length())))
    channels = axes + draw(st.sampled_from([0, 0, 2]))
    dtype = draw(st.sampled_from(["uint8", "uint8", "uint16", "float32"]))
    loudness = draw(st.sampled_from([900, 900, 32000]))  # The loud ones wrap at 16 bits.
    return random_model(draw(st.integers(0, 99)), d, axes, channels, dtype, layers, loudness)


@settings(max_examples=120)
@given(
    models(),
    st.tuples(
        *[st.builds(int.__add__, st.sampled_from([0, 2**31, -(2**40)]), st.integers(-40, 9))] * 3
    ),
    st.tuples(*[st.sampled_from([1, 2, 9, 11, 21, 43])] * 3),
    st.sampled_from([0, 1, 2**63, 2**64 - 1]),
    st.sampled_from([0, 0, 1, 2, 3, 4, 6]),
    st.sampled_from([None, None, (32, 64, 128), (72, 40, 56)]),
)
def test_random_models_match_the_page(model, origin, size, seed, level, period):
    if period and level > 3:
        period = (32, 64, 128)
    check(LocalTexture(model), origin, size, seed, level, period and period[: model.dimensions], 5)


@pytest.mark.parametrize("name", ["rust", "grass", "granite", "oak"])
@pytest.mark.parametrize("level", [0, 2, 5])
def test_the_samples_match_the_page(name, level):
    check(
        texloom.load(SAMPLES / f"{name}.texloom"),
        (-37, 2**40, -5),
        (70, 19, 9),
        5,
        level,
        samples=2,
    )


@pytest.mark.parametrize(
    "setting", [{"NUMBA_BOUNDSCHECK": "1"}, {"NUMBA_CPU_NAME": "generic"}], ids=str
)
def test_the_same_bytes_with_bounds_checks_and_on_a_plain_processor(setting):
    test = f"{__file__}::test_random_models_match_the_page"
    line = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test]
    done = subprocess.run(line, env={**os.environ, **setting}, capture_output=True, text=True)
    assert done.returncode == 0 and "1 passed" in done.stdout, done.stdout
