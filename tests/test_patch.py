"""Patches: whole shapes, unbroken courses, fair shares, and no grid."""

import hashlib
import itertools
import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

import texloom
from support import CASES, ROOT, SAVED, SHARED, blurred, needs_shared, stone, with_tensors
from texloom.local import LocalTexture
from texloom.packing import pack, unpack
from texloom_offline import Exemplar, fit

equal = np.testing.assert_array_equal


def quilted(picture, **options):
    return texloom.load(fit(picture, "patch", **options))


def wall(course=19.3, slope=0.0, length=None, side=300):
    """Bricks of many tones. Without a `length`, each course has joints of its own."""
    rng, (y, x) = np.random.default_rng(0), np.indices((side, side))
    row, down = np.divmod(y - slope * x + 5 * course, course)
    row = row.astype(int)
    lengths = np.full(99, length) if length else rng.uniform(25, 55, 99)
    shifts = np.arange(99) % 2 * length / 2 if length else rng.uniform(0, 50, 99)
    column, across = np.divmod(x + shifts[row], lengths[row])
    tones = rng.uniform(60, 130, (99, 99))[row, column.astype(int)]
    picture = np.where((down < 3) | (across < 3), 220, tones) + 6 * blurred(y.shape, 0.7)
    return ndimage.gaussian_filter(picture, 0.6).astype(np.uint8)


def mortar(texture, origin, axis):
    """The share of each row, or column, of a long strip that is mortar."""
    size = (4000, 400) if axis == 1 else (400, 4000)
    return (texture.tile(origin, size)[..., 0] > 160).mean(axis)


@pytest.mark.parametrize("slope", [0, 0.03])
def test_courses_run_straight_over_any_distance(slope):
    texture = quilted(wall(slope=slope))
    assert (
        texture.info.fit["courses"].endswith("texels down")
        and "across" not in texture.info.fit["courses"]
    )
    home, far = (mortar(texture, (x, -200), 1) for x in (0, 2**40))
    courses = np.flatnonzero((home > 0.95) & (np.roll(home, 1) <= 0.95))
    assert len(courses) >= 20 and np.abs(np.diff(courses) - 19.3).max() < 2
    assert far[home > 0.98].min() > 0.9
    assert mortar(quilted(wall(slope=slope), repeats=False), (0, -200), 1).max() < 0.9


def test_a_bond_keeps_its_joints_in_line_and_wraps_at_whole_cells():
    texture = quilted(wall(course=20, length=50))
    joints = mortar(texture, (-77, 2**33), 0)
    assert (
        np.abs(np.diff(np.flatnonzero((joints > 0.45) & (np.roll(joints, 1) <= 0.45))) - 25).max()
        <= 1
    )
    width, height = texture.info.periods.axis_steps
    period = 3 * width, 5 * height
    equal(
        texture.tile((period[0] - 9, -period[1] - 9), period=period),
        texture.tile((-9, -9), period=period),
    )
    with pytest.raises(texloom.RequestError, match=f"use {3 * width} or {4 * width}$"):
        texture.tile(period=(3 * width + 1, 2 * height))


def test_stones_stay_whole():
    rng, (y, x) = np.random.default_rng(0), np.indices((384, 384))
    centres = []
    for each in rng.uniform(0, 384, (600, 2)):
        if all(np.hypot(*(each - other)) > 26 for other in centres):
            centres.append(each)
    discs = np.any([np.hypot(x - cx, y - cy) < 8 for cx, cy in centres], axis=0)
    picture = (np.where(discs, 60, 190) + 8 * blurred(y.shape, 0.7)).astype(np.uint8)

    def whole(tile):
        labels, _ = ndimage.label(tile < 125)
        inner = np.setdiff1d(labels[20:-20, 20:-20], [0])
        return np.mean(np.abs(np.bincount(labels.ravel())[inner] - 201) < 12)

    texture = quilted(picture)
    assert (
        texture.info.fit["courses"] == "none"
        and whole(texture.tile(size=(1200, 1200))[..., 0]) > 0.9
    )
    blocks = [
        [np.roll(picture, rng.integers(300, size=2), (0, 1))[:64, :64] for _ in range(12)]
        for _ in range(12)
    ]
    assert whole(np.block(blocks)) < 0.75


def test_a_picture_that_does_not_tile_shows_no_steps_and_keeps_its_depth():
    ramp = (
        20_000 + 3000 * blurred((256, 256), 6) + 40 * np.arange(256) + 30 * blurred((256, 256), 0)
    )
    tile = quilted(ramp.astype(np.uint16)).tile(size=(768, 768))[..., 0].astype(float)
    assert len(np.unique(tile)) > 10_000
    pasted = np.tile(ramp[:, :64], 4)
    ours, hard = (np.quantile(np.abs(np.diff(each, 2)), 0.999) for each in (tile, pasted))
    assert ours < 0.3 * hard


@pytest.fixture(scope="module")
def far(textures):
    return textures["quilt"].tile(size=(1024, 1024), level=3)[..., 1].astype(float)


def test_from_afar_no_place_in_a_cell_stands_out_and_nothing_recurs(far):
    def unevenness(picture):
        centred = picture - picture.mean()
        phases = [each.reshape(64, 16, 64, 16).mean((0, 2)) for each in (centred, centred**2)]
        return max(phases[0].std() / picture.std(), phases[1].std() / picture.var() / 2)

    assert unevenness(far) < 0.04
    assert unevenness(far + (np.arange(1024) % 4 == 0) * far.std() / 4) > 0.04
    lags = np.fft.irfft2(np.abs(np.fft.rfft2(far - far.mean())) ** 2) / far.var() / far.size
    assert np.abs(lags[8:-8, :512]).max() < 0.03 and np.abs(lags[:8, 8:512]).max() < 0.03


def test_every_patch_is_used_and_a_window_has_the_exemplars_tone(monkeypatch):
    picture = (128 + 25 * blurred((256, 256), 25) + 10 * blurred((256, 256), 1)).astype(np.uint8)
    texture = quilted(picture)
    picks = texture.field._choose(0, (0, 0), (0, 0), (300, 300))
    uses = np.bincount(picks.ravel(), minlength=texture.info.fit["patches"])
    assert uses.min() / uses.mean() > 0.25 and uses.max() / uses.mean() < 3.5

    def drift(texture):
        means = [texture.tile((77 * s, 0), seed=s).mean() for s in range(40)]
        return np.sqrt(np.mean((np.array(means) - picture.mean()) ** 2))

    monkeypatch.setattr("texloom_offline.patch.balance._CLASS_COST", 0)
    assert drift(texture) < 0.75 * drift(quilted(picture))


@pytest.mark.parametrize("name", [*CASES, "tall"])
def test_any_picture_is_held_without_loss_and_gives_a_sensible_texture(name):
    exemplar = Exemplar.from_array(CASES.get(name, stone(301, 97)))
    pixels, texture = exemplar.pixels, quilted(exemplar)
    assert "without loss" in texture.info.fit["holds_exemplar"]
    if pixels.dtype != np.float32:
        equal(texture.field.spec.codes, pixels)
    spread = pixels.std((0, 1), float)
    for level in (12, 4, 3, 2, 1, 0):
        tile = texture.tile(size=(96, 96), level=level)
        assert tile.dtype == pixels.dtype and (
            name != "grey as RGB" or not np.ptp(tile, axis=2).any()
        )
        assert (np.abs(tile.mean((0, 1), float) - pixels.mean((0, 1), float)) <= 0.5 * spread).all()
    np.testing.assert_allclose(tile.std((0, 1), float), spread, rtol=0.25)
    assert name != "checkerboard" or (tile[1:] != tile[:-1]).all()


def test_a_cut_out_keeps_its_coverage_and_a_mask_is_never_shown():
    picture, solid = stone(160, 160), blurred((160, 160), 3) > 0.3
    cutout = np.dstack([np.where(solid[..., None], picture, (255, 0, 255)), solid * 255]).astype(
        np.uint8
    )
    tile = quilted(cutout).tile(size=(400, 400))
    assert set(np.unique(tile[..., 3])) == {0, 255} and tile[..., 2].max() < 180
    assert (tile[..., 3] > 0).mean() == pytest.approx(solid.mean(), abs=0.04)
    holes = np.zeros((160, 160), bool)
    holes[:40, :40] = True
    origins = quilted(picture, mask=holes).field.spec.origins
    assert (origins.max(axis=1) >= 40).all()


@given(
    st.sampled_from(["uint8", "uint16", "uint32"]),
    st.tuples(st.integers(1, 300), st.integers(1, 260), st.integers(1, 3)),
    st.integers(1, 23),
)
def test_packing_loses_nothing(dtype, shape, bits):
    steps = np.random.default_rng(bits).integers(0, 1 << bits, shape)
    picture = steps.cumsum(bits % 3).astype(dtype)
    model = replace(texloom.load(SAVED / "rpn-1-2d.texloom").model, tensors=pack("a", picture))
    equal(unpack(model, "a", shape, dtype), picture, strict=True)


def test_the_exemplar_is_stored_compactly_and_within_a_limit(textures, caplog):
    packed = sum(
        t.nbytes for name, t in textures["quilt"].model.tensors.items() if "exemplar" in name
    )
    assert packed < 0.8 * 512 * 512 * 3
    assert 90_000 < quilted(stone(), max_kb=130).info.model_bytes <= 130_000
    assert "holds only" not in caplog.text
    quilted(stone(), max_kb=40)
    assert "holds only the picture's middle" in caplog.text
    with pytest.raises(texloom.InputError, match="raise --max-kb"):
        quilted(stone(), max_kb=5)
    with pytest.raises(texloom.RequestError, match="it can be 25"):
        quilted(stone(64, 64), cell=32)


def test_a_misshapen_model_is_refused():
    model = texloom.load(SAVED / "patch-1-material.texloom").model
    changes = [{name: each[: len(each) // 2]} for name, each in model.tensors.items()]
    changes += [{name: model.tensors[name] + 99} for name in ("origins", "shuffles", "light")]
    for change in changes:
        if "shuffles" not in change or change["shuffles"].max() > 99:
            with pytest.raises(texloom.ModelError):
                LocalTexture(replace(model, tensors=model.tensors | change))
    for name, value in (("width", 500), ("overlap", 3), ("node", 5), ("radius", 99)):
        grid = model.parameters["grid"] | {name: value}
        with pytest.raises(texloom.ModelError):
            LocalTexture(replace(model, parameters=model.parameters | {"grid": grid}))


def digest_of_odd_grids():
    """Of tiles at every level, on grids whose sizes suit no vector."""
    digest = hashlib.sha256()
    textures = [
        quilted(stone(*shape), cell=cell, max_kb=90)
        for shape, cell in (((12, 13), None), ((70, 47), 13), ((150, 150), 37))
    ]
    model = textures[-1].model
    for overlap, node, radius in ((37, 1, 37), (35, 5, 3), (18, 1, 11), (4, 1, 1)):
        grid = model.parameters["grid"] | {"overlap": overlap, "node": node, "radius": radius}
        origins = np.minimum(model.tensors["origins"], model.parameters["width"] - 37 - overlap)
        changed = replace(model, parameters=model.parameters | {"grid": grid})
        textures.append(LocalTexture(with_tensors(changed, origins=origins)))
    for texture, level in itertools.product(textures, range(8)):
        tile = texture.tile((-31, 2**40), (77, 41), level=level)
        equal(texture.tile((-14, 2**40 + 5), (19, 33), level=level), tile[5:38, 17:36])
        digest.update(tile)
    return digest.hexdigest()


def test_the_same_bytes_with_bounds_checks_on_a_plain_processor(tmp_path):
    settings = {"NUMBA_BOUNDSCHECK": "1", "NUMBA_CPU_NAME": "generic", "NUMBA_OPT": "0"}
    found = subprocess.check_output(
        [sys.executable, "-c", "import test_patch; print(test_patch.digest_of_odd_grids())"],
        env=os.environ | settings | {"NUMBA_CACHE_DIR": str(tmp_path)},
        cwd=ROOT / "tests",
        text=True,
    )
    assert found.strip() == digest_of_odd_grids()


@needs_shared
@pytest.mark.parametrize(
    ("name", "course"), [("brick_old", 32), ("roof_slate", 512 / 12), ("fabric", 16)]
)
def test_real_courses_are_as_straight_far_away_as_in_the_exemplar(name, course):
    texture = quilted(SHARED / "exemplars" / f"{name}.png")

    def strength(picture):
        rows = picture.mean((1, 2))
        waves = np.exp(2j * np.pi * np.arange(len(rows)) / course)
        return abs((rows - rows.mean()) @ waves) / len(rows)

    own = strength(texture.field.spec.codes)
    assert strength(texture.tile((2**30, 0), (6000, 512))) > 0.8 * own
