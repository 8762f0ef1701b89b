"""Argument checks, and the parts between a query and a field."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import texloom
from texloom import boxes, cache, pool, queries
from texloom.boxes import Box
from texloom.fields.texton import render

NAN = float("nan")


@pytest.mark.parametrize("where", ["local", "remote"])
@pytest.mark.parametrize(
    ("name", "method", "arguments", "message"),
    [
        ("flat", "tile", {"size": (0, 4)}, "width is 0; give a whole number from 1"),
        ("flat", "tile", {"size": 256}, "give 2 values"),
        ("flat", "tile", {"origin": (0.5, 0)}, "origin is 0.5; give a whole number"),
        ("flat", "tile", {"origin": "12"}, "give 2 values"),
        ("flat", "tile", {"size": (2**30, 2**30)}, "do not fit in memory"),
        ("flat", "tile", {"seed": 2**64}, "from 0 to 18446744073709551615"),
        ("flat", "tile", {"seed": None}, "seed is None"),
        ("flat", "tile", {"level": -1}, "from 0 to 40"),
        ("flat", "tile", {"dtype": "int32"}, "choose uint8, uint16, float32"),
        ("flat", "tile", {"dtype": "bytes?"}, "choose uint8"),
        ("flat", "tile", {"map": "normal"}, "no map 'normal'; it has color"),
        ("flat", "tile", {"period": (64, 64, 64)}, "give 1 or 2"),
        ("flat", "slice", {}, "fit it with --solid"),
        ("flat", "volume", {}, "fit it with --solid"),
        ("flat", "points", {"positions": [[0, 0, 0]]}, r"give \(x, y\) positions"),
        ("flat", "points", {"positions": [1, 2]}, r"shape \(2,\)"),
        ("flat", "points", {"positions": [[1, 2], [3]]}, "not an array of numbers"),
        ("flat", "points", {"positions": [["a", "b"]]}, "not an array of numbers"),
        ("flat", "points", {"positions": [[1, 2], [3, NAN]]}, "position 1 is .*finite"),
        ("flat", "points", {"positions": [[-np.inf, 2]]}, "position 0 is .*finite"),
        ("solid", "slice", {"axis": "w"}, "choose x, y or z"),
        ("solid", "slice", {"origin": (0, 0)}, "give 3 values"),
        ("solid", "slice", {"origin": (0, NAN, 0)}, "three finite numbers"),
        ("solid", "slice", {"basis": ((1, 2, 0), (2, 4, 0))}, "span no plane"),
        ("solid", "slice", {"basis": ((0, 0, 0), (0, 1, 0))}, "span no plane"),
        ("solid", "slice", {"basis": ((1e308, 0, 0), (-1e308, 1, 0))}, "keep every coordinate"),
    ],
)
def test_bad_arguments_name_the_fix(textures, connection, where, name, method, arguments, message):
    texture = textures[name] if where == "local" else connection.texture(name)
    with pytest.raises(texloom.TexloomError, match=message):
        getattr(texture, method)(**arguments)


def test_numpy_arguments_and_flat_points_on_a_solid(textures):
    solid = textures["solid"]
    tile = solid.tile(np.array([3, -4], np.int8), [5.0, 6], np.uint64(2), np.int32(0))
    np.testing.assert_array_equal(tile, solid.tile((3, -4), (5, 6), 2))
    np.testing.assert_array_equal(solid.points(np.array([[3, -4]], np.float32), 2), tile[0, :1])


@given(st.tuples(*[st.integers(1, 12)] * 3), st.integers(1, 400))
def test_bands_and_bricks_cover_a_box_once_within_their_budget(size, budget):
    box = Box((-3, 5, -1), size)
    numbers = np.arange(box.texels).reshape(box.shape)
    bands, bricks = list(boxes.bands(box, budget)), list(boxes.bricks(box, budget))
    assert max(each.texels for each in bands + bricks) <= budget
    in_bands, in_bricks = (
        np.concatenate([numbers[each.within(box)].ravel() for each in parts]).tolist()
        for parts in (bands, bricks)
    )
    assert in_bands == sorted(in_bricks) == list(range(box.texels))


def test_a_slice_computes_only_the_blocks_that_its_plane_crosses(textures, monkeypatch):
    texture = textures["solid_blocks"]
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(1 << 28))
    texture.field.asked.clear()
    texture.slice((0, 0, 0), (512, 32), basis=((1, 0, 1), (0, 1, 0)))
    assert len(set(texture.field.asked)) == len(texture.field.asked) < 16 * 2 * 256 / 4


def test_large_requests_use_several_threads_and_the_kernels_release_the_gil(textures, monkeypatch):
    field, together = textures["flat"].field, threading.Barrier(2, timeout=60)
    window = field.window
    monkeypatch.setattr(field, "window", lambda *a: (together.wait(), window(*a))[1])
    texloom.set_threads(2)
    try:
        assert textures["flat"].tile(size=(1024, 512)).std() > 10
    finally:
        texloom.set_threads(None)
    assert render.windows.targetoptions["nogil"] and render.corners.targetoptions["nogil"]


def cached(blocks, key, compute):
    return blocks.get_many([key], lambda _: [compute()])[0]


def test_the_cache_keeps_to_its_limit_and_drops_the_oldest():
    blocks, made = cache.BlockCache(250), []

    def get(key):
        return cached(blocks, key, lambda: (made.append(key), np.zeros(100, np.uint8))[1])

    for key in "abacab":
        assert not get(key).flags.writeable
    assert made == list("abcb") and blocks.bytes == 200


def test_the_cache_computes_a_block_once_and_forgets_a_failure():
    blocks, started, release = cache.BlockCache(1000), threading.Event(), threading.Event()

    def slow():
        started.set()
        release.wait(60)
        return np.ones(3)

    with pytest.raises(ZeroDivisionError):
        cached(blocks, "k", lambda: 1 / 0)
    with ThreadPoolExecutor(4) as threads:
        first = threads.submit(cached, blocks, "k", slow)
        assert started.wait(60)
        others = [threads.submit(cached, blocks, "k", lambda: np.zeros(3)) for _ in range(3)]
        release.set()
        assert all(each.result() is first.result() for each in others)


def test_work_ahead_stays_in_order_and_stops_with_its_reader():
    done = []
    results = pool.ahead(lambda job: (done.append(job), job)[1], range(1000))
    assert [next(results) for _ in range(5)] == list(range(5))
    results.close()
    assert len(done) < 20


@pytest.mark.parametrize("spell", [0, 60])
def test_the_pool_does_each_job_once_and_drops_the_rest_after_an_error(spell, monkeypatch):
    monkeypatch.setattr(pool, "_SPELL_SECONDS", spell)
    done = []
    pool.run(done.append, range(500))
    assert sorted(done) == list(range(500))

    done, failed = [], threading.Event()

    def work(job):
        if job == 0:
            failed.set()
            raise ZeroDivisionError
        failed.wait(60)
        time.sleep(0.001)
        done.append(job)

    with pytest.raises(ZeroDivisionError):
        pool.run(work, range(100_000))
    assert len(done) < 50_000


@given(
    st.tuples(
        *[st.builds(int.__add__, st.sampled_from([-(2**50), 2**50]), st.integers(-3, 3))] * 2
    ),
    st.tuples(*[st.sampled_from([-1, 0, 1, 2, 3, 2**31 - 1, 2**31])] * 2),
)
@settings(max_examples=300)
def test_tuples_are_checked_as_any_other_sequence_is(origin, size):
    def outcome(kind):
        try:
            return queries.box(kind(origin), kind(size), 2, 2)
        except texloom.RequestError as error:
            return str(error)

    assert outcome(tuple) == outcome(list)


def test_options_that_changed_in_place_are_read_again(textures):
    period = [64, 64]
    first = textures["flat"].tile(period=period)
    period[0] = 128
    assert (textures["flat"].tile(period=period) != first).any()


@pytest.mark.parametrize("name", ["flat", "solid", "material", "net"])
@pytest.mark.parametrize("widths", [(40, 40, 40), (3, 3), (40, 7, 40)])
def test_boxes_read_together_are_those_read_alone(textures, name, widths):
    texture = textures[name]
    sampling = queries.sampling(texture.info, 3, 1, None, None, "uint16")
    parts = [Box((-50 * i, 2**33, 0), (width, 21, 1)) for i, width in enumerate(widths)]
    for part, texels in zip(parts, texture.read_boxes(sampling, parts), strict=True):
        np.testing.assert_array_equal(texels, texture.read_box(sampling, part), strict=True)


def test_a_period_is_held_once_and_made_once_for_all_its_levels(textures, monkeypatch):
    texture, made = textures["phase"], []
    monkeypatch.setattr(cache, "SHARED", cache.BlockCache(3 * 128**2 * 3 // 2))
    synthesise = texture.field.synthesise
    monkeypatch.setattr(texture.field, "synthesise", lambda *a: (made.append(a), synthesise(*a))[1])
    for level in (1, 0, 2, 0, 3, 0):
        texture.tile(level=level, period=128)
    assert len(made) == 1
