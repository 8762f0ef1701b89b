"""The five promises, for every field, in this process and through a real gRPC server."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import texloom
from support import correlation
from texloom import cache
from texloom.methods import METHODS
from texloom.pixels import convert, linear_to_srgb, srgb_to_linear

SOLIDS = ["solid", "solid_blocks", "solid_net", "point_net"]
ENDLESS = ["flat", "deep", "cutout", "blocks", "net", "gauss", "quilt", *SOLIDS]
PERIODIC = ["periodic", "phase", "pyramid"]
ALL = [*ENDLESS, *PERIODIC]
CONTINUOUS = "point_net"
"""It has values of its own between texels; the others blend linearly."""
FAR = [0, 2**24, -(2**24), 2**31, -(2**31), 2**40, -(2**40)]
TILT = ((0.8, 0.36, 0.48), (-0.6, 0.48, 0.64))
equal = np.testing.assert_array_equal


def over(names):
    def decorate(test):
        cases = [(name, where) for name in names for where in ("local", "remote")]
        return pytest.mark.parametrize("tex", cases, indirect=True, ids="-".join)(test)

    return decorate


@pytest.fixture(scope="session")
def tex(request, textures, connection):
    name, where = request.param
    return textures[name] if where == "local" else connection.texture(name)


def grey(tex, origin=(0, 0), size=(192, 192), **options):
    return tex.tile(origin, size, dtype="float32", **options)[..., 0].astype(float)


def detail(picture):
    """Differences between neighbours, which have many independent samples."""
    return np.diff(picture, axis=1)


def test_every_method_is_in_this_suite(textures):
    assert set(textures) == {*ALL, "material"}
    covered = {(each.info.method, each.info.dimensions) for each in textures.values()}
    # These are not served; their own test files have the promises that they keep.
    covered |= {("gatys", 2), ("portilla-simoncelli", 2)}
    assert covered >= {(name, d) for name, row in METHODS.items() for d in row.dimensions}


# 1. No seams


@over(ALL)
@given(
    st.sampled_from(FAR),
    st.integers(0, 4),
    st.tuples(st.integers(0, 90), st.integers(0, 60)),
    st.tuples(st.sampled_from([1, 3, 33, 227]), st.integers(1, 40)),
)
def test_a_window_equals_its_cut_from_a_larger_one(tex, far, level, corner, size):
    (x, y), (w, h) = corner, size
    large = tex.tile((far - 70, -far - 50), (320, 100), 7, level)
    small = tex.tile((far - 70 + x, -far - 50 + y), size, 7, level)
    assert small.flags.c_contiguous and small.flags.writeable and small.dtype == tex.info.dtype
    equal(small, large[y : y + h, x : x + w], strict=True)


@over(ALL)
def test_order_threads_cache_and_transport_change_nothing(tex, textures, monkeypatch):
    whole = textures[tex.info.name].tile((-300, -200), (600, 400), seed=3)
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(100_000))
    corners = [(x, y) for x in range(0, 600, 150) for y in range(0, 400, 100)][::-1]
    with ThreadPoolExecutor(4) as threads:
        tiles = threads.map(lambda c: tex.tile((c[0] - 300, c[1] - 200), (150, 100), 3), corners)
        for (x, y), tile in zip(corners, tiles, strict=True):
            equal(tile, whole[y : y + 100, x : x + 150])
    for count in (1, 3, None):
        texloom.set_threads(count)
        equal(tex.tile((-300, -200), (600, 400), seed=3), whole)


@over(SOLIDS)
@pytest.mark.parametrize("level", [0, 1, 3])
def test_slices_and_tiles_are_cuts_of_the_volume(tex, level):
    volume = tex.volume((-9, -6, -4), (37, 22, 19), 1, level)
    assert volume.shape == (19, 22, 37, 3)
    equal(tex.slice((-9, -6, 3), (37, 22), "z", 1, level), volume[7])
    equal(tex.slice((-9, 2, -4), (37, 19), "y", 1, level), volume[:, 8])
    equal(tex.slice((5, -6, -4), (22, 19), "x", 1, level), volume[:, :, 14])
    equal(tex.tile((-9, -6), (37, 22), 1, level), volume[4])
    equal(tex.volume((0, 0, 0), (3, 12, 11), 1, level), volume[4:15, 6:18, 9:12])
    backwards = tex.slice(
        (27, -6, 14), (37, 19), basis=((-1, 0, 0), (0, 0, -1)), seed=1, level=level
    )
    equal(backwards, volume[::-1, 0, ::-1])


@over(SOLIDS)
def test_an_oblique_slice_is_its_points(tex):
    origin = np.array([2**31 + 0.25, -3.5, 7.125])
    rows, columns = np.mgrid[
        :140,
        :150,
    ][..., None]
    positions = (origin + columns * np.array(TILT[0])) + rows * np.array(TILT[1])
    expected = tex.points(positions.reshape(-1, 3)).reshape(140, 150, 3)
    equal(tex.slice(origin, (150, 140), basis=TILT), expected)
    equal(tex.slice(origin, (150, 140), TILT), expected)


@over(ALL)
@pytest.mark.parametrize("far", [0, -(2**40)])
def test_points_hit_texel_centres_and_interpolate_between(tex, far):
    tile = tex.tile((far - 40, -30), (81, 61), seed=2)
    rng = np.random.default_rng(0)
    x, y = rng.integers(0, 80, 500), rng.integers(0, 60, 500)
    centres = np.stack([x + far - 40.0, y - 30.0], 1)
    equal(tex.points(centres, seed=2), tile[y, x], strict=True)

    t = convert(tile, tex.info.dtype, "float32")
    top, bottom = (0.75 * t[row, x] + 0.25 * t[row, x + 1] for row in (y, y + 1))
    between = tex.points(centres + np.array([0.25, 0.5]), seed=2, dtype="float32")
    if tex.info.name == CONTINUOUS:
        assert correlation(between, top + bottom) > 0.9
        for nudge in (-1e-3, 1e-3):
            assert np.abs(tex.points(centres + nudge, seed=2).astype(int) - tile[y, x]).max() <= 1
    else:
        np.testing.assert_allclose(between, (top + bottom) / 2, atol=1e-6)


@over([name for name in SOLIDS if name != CONTINUOUS])
def test_points_in_a_solid_interpolate_in_depth(tex):
    v = tex.volume((4, -3, 15), (2, 2, 2), dtype="float32")
    expected = np.einsum("z,y,x,zyxc->c", [0.125, 0.875], [0.5, 0.5], [0.75, 0.25], v)
    np.testing.assert_allclose(
        tex.points([[4.25, -2.5, 15.875]], dtype="float32")[0], expected, atol=1e-6
    )


@over(ALL)
def test_points_do_not_depend_on_their_company(tex):
    positions = np.random.default_rng(1).normal(0, 25, (20_000, tex.info.dimensions))
    together = tex.points(positions)
    equal(tex.points(positions[::-1]), together[::-1])
    equal(tex.points(positions[[5, 5, 900]]), together[[5, 5, 900]])
    assert tex.points(positions[:0]).shape == (0, together.shape[1])


@over(ALL)
def test_other_depths_scale_the_same_values(tex):
    own = tex.tile(size=(40, 30)).astype(float) / {"uint8": 255, "uint16": 65535}.get(
        tex.info.dtype, 1
    )
    for dtype, scale, error in (
        (np.uint8, 255, 0.5),
        ("uint16", 65535, 0.5),
        (np.float32, 1, 1e-7),
    ):
        tile = tex.tile(size=(40, 30), dtype=dtype)
        assert tile.dtype == dtype
        assert np.abs(tile - own * scale).max() <= error + 1e-9


@over(["blocks"])
def test_maps_are_picked_by_name_and_stay_aligned(tex):
    height, color = tex.tile(map="height"), tex.tile()
    assert (height.shape[2], color.shape[2]) == (1, 3)
    np.testing.assert_allclose(linear_to_srgb(height[..., 0]), color[..., 0], atol=1e-6)


# 2. Same everywhere: see test_texton_reference.py and test_compatibility.py.

# 3. No edge


@over(ENDLESS)
def test_far_places_look_alike_and_are_unrelated(tex):
    home = grey(tex, (-96, -96))
    for far in [*FAR[1:], 2**32, 2**38, 2**52 - 200]:
        for origin in ((far - 96, -96), (-96, far - 96)):
            there = grey(tex, origin)
            assert abs(there.mean() - home.mean()) < 0.5 * home.std()
            assert 0.8 < detail(there).std() / detail(home).std() < 1.25
            assert abs(correlation(detail(there), detail(home))) < 0.1


def peak_correlation(a, b, ignore=0):
    """The highest correlation of two pictures' detail over all shifts longer than `ignore`."""
    a, b = detail(a), detail(b)
    product = np.fft.irfft2(np.fft.rfft2(a) * np.fft.rfft2(b).conj(), a.shape)
    lags = np.ix_(*(np.abs(np.fft.fftfreq(n, 1 / n)) for n in a.shape))
    return np.abs(product)[np.maximum(*lags) >= ignore].max() / (a.size * a.std() * b.std())


@over(ALL)
def test_seeds_are_equally_good_and_not_shifted_copies(tex):
    pictures = [grey(tex, size=(320, 320), seed=s) for s in (0, 1, 2**31, 2**32, 2**63, 2**64 - 1)]
    for index, picture in enumerate(pictures):
        assert 0.85 < detail(picture).std() / detail(pictures[0]).std() < 1.18
        assert all(peak_correlation(picture, other) < 0.1 for other in pictures[:index])
    assert peak_correlation(pictures[0], grey(tex, (31, 17), (320, 320))) > 0.7


@over(ENDLESS)
def test_a_large_surface_never_repeats(tex):
    surface = grey(tex, size=(1100, 1100))
    assert peak_correlation(surface, surface, ignore=64) < 0.03
    tiled = grey(tex, size=(1100, 1100), period=512)
    assert peak_correlation(tiled, tiled, ignore=64) > 0.3


@over(ALL)
def test_past_the_limit_is_a_clear_error(tex):
    for origin, level in (((2**52, 0), 0), ((0, -(2**63)), 0), ((2**70, 0), 0), ((2**43, 0), 10)):
        with pytest.raises(texloom.RequestError, match="keep every coordinate within"):
            tex.tile(origin, (2, 2), level=level)
    with pytest.raises(texloom.RequestError, match="keep every coordinate within"):
        tex.points([[0, 1e300]])


# 4. True mips


def box_average(tex, texels, level):
    values = convert(texels, tex.info.dtype, "float32")[..., 0].astype(float)
    split = [n for side in values.shape for n in (side >> level, 1 << level)]
    return linear_to_srgb(
        srgb_to_linear(values).reshape(split).mean(tuple(range(1, len(split), 2)))
    )


@over(ALL)
@pytest.mark.parametrize("level", [1, 2, 3, 4, 5])
def test_a_level_is_the_box_average_in_linear_light(tex, level):
    d, side = (3, 96) if tex.info.solid else (2, 512)
    read = tex.volume if tex.info.solid else tex.tile
    base = read((-64,) * d, (side,) * d)
    expected = box_average(tex, base, level)
    mip = box_average(tex, read((-64 >> level,) * d, (side >> level,) * d, level=level), 0)
    contrast = box_average(tex, base, 0).std()
    assert abs(mip.mean() - expected.mean()) < 0.03 * contrast
    trained = "generator" in tex.info.method
    assert (mip - expected).std() < (0.2 if trained else 0.12) * contrast
    if (trained or tex.info.method in METHODS) and level <= 3:
        assert correlation(mip, expected) > (0.93 if trained else 0.95)


@over(ENDLESS)
def test_far_levels_become_the_mean_without_darkening(tex):
    base = np.stack([grey(tex, size=(384, 384), seed=seed) for seed in range(6)])
    mean = linear_to_srgb(srgb_to_linear(base).mean())
    for level in (12, 20, 40):
        assert np.abs(grey(tex, size=(64, 64), level=level) - mean).max() < 0.01
    assert mean - base.mean() > 0.015  # So averaging the encoded values would have failed.


# 5. Tileable on request


@over(ALL)
@pytest.mark.parametrize("period", [64, 160, 256])
def test_a_period_wraps_smoothly_at_full_contrast(tex, period):
    size = (period, period)
    tiles = np.stack([grey(tex, size=size, period=period, seed=seed) for seed in range(24)])
    crops = np.stack([grey(tex, size=size, seed=seed) for seed in range(24)])
    for axis in (1, 2):
        across = tiles.take(0, axis) - tiles.take(-1, axis)
        assert 0.85 < across.std() / np.diff(tiles, axis=axis).std() < 1.15
    assert 0.9 < tiles.std((1, 2)).mean() / crops.std((1, 2)).mean() < 1.1

    assert tiles.mean((1, 2)).std() < 1.5 * crops.mean((1, 2)).std() + 0.01

    # Each of these is computed where it lies, so they show that the field itself repeats.
    for origin in ((-period, 3 * period), (period << 33, 0)):
        equal(grey(tex, origin, size, period=period), tiles[0])
    shifted = grey(tex, (-7, 5), (3 * period + 1, 2 * period), period=period)
    equal(shifted, np.tile(np.roll(tiles[0], (-5, 7), (0, 1)), (2, 4))[:, : 3 * period + 1])


@over(ALL)
def test_periods_hold_for_mips_points_and_each_axis(tex):
    period = (128, 64, 256)[: tex.info.dimensions]
    for level in (1, 3, 6, 7, 9):
        first = tex.tile((0, 0), (9, 5), level=level, period=period)
        step = [max(each >> level, 1) for each in period]
        equal(tex.tile((-3 * step[0], step[1]), (9, 5), level=level, period=period), first)
    positions = np.random.default_rng(0).integers(-400, 400, (50, len(period))) / 4
    equal(tex.points(positions + period, period=period), tex.points(positions, period=period))
    assert (
        tex.tile((64, 0), (9, 5), period=period) != tex.tile((0, 0), (9, 5), period=period)
    ).any()


@over(ALL)
def test_an_impossible_period_is_refused_with_the_nearest(tex):
    rule = tex.info.periods
    cases = ((100, 0, f"96 or {96 + rule.step}"), (8, 0, "64"), (-64, 0, "64"))
    if rule.step == 1:
        cases = (
            (rule.minimum - 1, 0, rule.minimum),
            (-64, 0, rule.minimum),
            (10**6, 0, rule.maximum),
        )
    for period, level, advice in (*cases, (240, 5, "224 or 256")):
        with pytest.raises(texloom.RequestError, match=f"use {advice}$"):
            tex.tile(period=period, level=level)


@over(PERIODIC)
def test_a_periodic_field_repeats_as_it_says(tex):
    assert tex.info.periods.default == (384, 320)
    equal(tex.tile((384, -320)), tex.tile())
    with pytest.raises(texloom.RequestError, match=f"use {tex.info.periods.maximum}$"):
        tex.tile(period=16384)
