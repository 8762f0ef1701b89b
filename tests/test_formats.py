"""Containers, blocks, mips and borders, read back by other people's decoders."""

import io
import struct

import nrrd
import numpy as np
import OpenImageIO as oiio
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import texloom
from support import fitted, stone
from texloom import formats, queries
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom.windows import Window

equal = np.testing.assert_array_equal


def picture(data):
    return np.atleast_3d(np.asarray(Image.open(io.BytesIO(data))))


def dds_levels(data, folder):
    (folder / "t.dds").write_bytes(data)
    config = oiio.ImageSpec()
    config.attribute("oiio:UnassociatedAlpha", 1)
    file, levels = oiio.ImageInput.open(str(folder / "t.dds"), config), []
    while file.seek_subimage(0, len(levels)):
        levels.append(file.read_image(0, len(levels), 0, 4, "unknown"))
    file.close()
    return levels


def raw_levels(data, size, channels):
    levels, sides = [], np.array(size[::-1])
    while data:
        length = sides.prod() * channels
        levels.append(np.frombuffer(data[:length], np.uint8).reshape(*sides, channels))
        data, sides = data[length:], np.maximum(sides // 2, 1)
    return levels


def error(a, b):
    return np.sqrt(np.mean((a.astype(float) - b) ** 2))


@pytest.mark.parametrize(
    ("name", "map", "compression", "channels", "most"),
    [
        ("flat", "color", "bc1", 3, 9),
        ("flat", "color", "bc7", 3, 6),
        ("cutout", "color", "bc7", 4, 16),
        ("material", "roughness", "bc4", 1, 4),
        ("material", "normal", "bc5", 2, 5),
    ],
)
def test_blocks_decode_to_the_tile(textures, name, map, compression, channels, most):
    texture, where = textures[name], ((-7, 3), (227, 61))
    data = texture.encode("dds", *where, map=map, compression=compression, unorm=True)
    tile = texture.tile(*where, map=map, dtype="uint8")[..., :channels]
    assert error(picture(data)[..., :channels], tile) < most < error(tile[::-1], tile) / 2
    blocks = texture.encode("raw", *where, map=map, compression=compression)
    assert data[148:] == blocks
    assert len(blocks) == 57 * 16 * (8 if compression in ("bc1", "bc4") else 16)


def test_auto_suits_each_map(textures):
    for map, expected in (("color", "bc7"), ("normal_dx", "bc5"), ("roughness", "bc4")):
        a, b = (
            textures["material"].encode("ktx2", map=map, compression=c) for c in ("auto", expected)
        )
        assert a == b


def test_a_chain_holds_the_textures_own_levels(textures, tmp_path):
    texture = textures["cutout"]
    levels = dds_levels(texture.encode("dds", (-64, 128), (64, 64), 5, 1, mips="all"), tmp_path)
    assert len(levels) == 7
    for k, level in enumerate(levels):
        equal(level, texture.tile((-64 >> k, 128 >> k), (64 >> k,) * 2, 5, 1 + k))
    blocks = texture.encode("dds", size=(64, 16), compression="bc7", mips="all")
    assert [each.shape[:2] for each in dds_levels(blocks, tmp_path)][-3:] == [
        (1, 4),
        (1, 2),
        (1, 1),
    ]


def test_levels_that_do_not_line_up_are_averages_in_linear_light(textures):
    data = textures["flat"].encode("raw", (-5, 3), (90, 42), mips="all")
    levels = raw_levels(data, (90, 42), 3)
    assert [each.shape[1] for each in levels] == [90, 45, 22, 11, 5, 2, 1]
    light = srgb_to_linear(levels[0] / 255)
    assert (
        error(levels[1], 255 * linear_to_srgb(light.reshape(21, 2, 45, 2, 3).mean((1, 3)))) < 0.35
    )
    mean = 255 * linear_to_srgb(light.mean((0, 1)))
    assert error(levels[-1], mean) < 1 < error(levels[0].mean((0, 1)), mean) / 2


def test_a_tileable_chain_goes_on_past_the_levels_that_its_period_allows(textures):
    data = textures["flat"].encode("raw", size=(80, 80), period=80, mips="all")
    assert [len(each) for each in raw_levels(data, (80, 80), 3)] == [80, 40, 20, 10, 5, 2, 1]


def test_averaged_normals_keep_unit_length(textures):
    data = textures["material"].encode("raw", (1, 1), (60, 60), map="normal", dtype="uint8", mips=4)
    for level in raw_levels(data, (60, 60), 3):
        assert np.abs(np.linalg.norm(level / 127.5 - 1, axis=-1) - 1).max() < 0.01


@given(
    st.tuples(*[st.integers(-40, 40)] * 2),
    st.tuples(st.integers(1, 40), st.integers(1, 40)),
    st.integers(0, 5),
    st.booleans(),
    st.sampled_from(["flat", "deep", "cutout"]),
)
def test_border_padding_and_row_order(textures, origin, size, border, bottom_up, name):
    texture, (x, y), (w, h) = textures[name], origin, size
    wanted = texture.tile((x - border, y - border), (w + 2 * border, h + 2 * border), dtype="uint8")
    wanted = Image.fromarray(wanted[..., 0] if name == "deep" else wanted).convert("RGBA")
    wanted = np.asarray(wanted)[:: -1 if bottom_up else 1]
    options = {"border": border, "rgba": True, "bottom_up": bottom_up, "dtype": "uint8"}
    assert texture.encode("raw", origin, size, **options) == wanted.tobytes()
    for form in ("png", "dds"):
        equal(picture(texture.encode(form, origin, size, **options)), wanted)


@pytest.mark.parametrize(
    "options",
    [{"format": "png", "bottom_up": True}, {"format": "ktx2", "compression": "bc1", "mips": 9}],
)
def test_no_byte_depends_on_the_bands(textures, options):
    sampling = queries.sampling(textures["flat"].info, 0, 0, None, None, None)
    window = Window(textures["flat"], sampling, queries.box((2, 2), (1030, 702), 2, 0), 2)
    layout, windows = window.planned(formats.Encoding(**options))
    a, b = (
        b"".join(formats.chunks(layout, [each.level() for each in windows], texels))
        for texels in (7000, 1 << 22)
    )
    assert a == b


def test_colour_is_tagged_or_converted_so_that_a_gpu_reads_it_right(textures):
    def vk_format(data):
        return struct.unpack_from("<I", data, 12)[0]

    flat, tile = textures["flat"], textures["flat"].tile(size=(4, 4))
    assert vk_format(flat.encode("ktx2")) == 43 and vk_format(flat.encode("ktx2", unorm=True)) == 37
    assert vk_format(textures["material"].encode("ktx2", map="normal", dtype="uint8")) == 37
    deep = np.frombuffer(flat.encode("ktx2", size=(4, 4), dtype="uint16")[-128:], "<u2")
    assert error(deep.reshape(4, 4, 4)[..., :3], 65535 * srgb_to_linear(tile / 255)) < 1

    light = fitted(srgb_to_linear(stone(32, 32) / 255).astype(np.float32))
    shown = picture(light.encode("dds", compression="bc7"))[..., :3]
    assert error(shown, 255 * linear_to_srgb(light.tile())) < 7


def test_volumes(textures, tmp_path):
    solid, where = textures["solid"], ((4, -8, 12), (12, 8, 4))
    volume = solid.volume(*where)
    assert solid.encode("raw", *where) == volume.tobytes()
    equal(np.load(io.BytesIO(solid.encode("npy", *where))), volume)
    (tmp_path / "v.nrrd").write_bytes(solid.encode("nrrd", *where))
    found, header = nrrd.read(str(tmp_path / "v.nrrd"), index_order="C")
    equal(found, volume)
    assert header["kinds"] == ["RGB-color", "domain", "domain", "domain"]
    data = solid.encode("dds", *where)
    assert data[148:] == solid.encode("raw", *where, rgba=True)
    (found,) = dds_levels(data, tmp_path)  # OpenImageIO reads only a volume's first plane.
    assert found.shape == (4, 8, 12, 4) and (found[0, ..., :3] == volume[0]).all()

    levels = raw_levels(solid.encode("raw", *where, mips="all"), where[1], 3)
    assert [each.shape[:3] for each in levels] == [(4, 8, 12), (2, 4, 6), (1, 2, 3), (1, 1, 1)]
    equal(levels[2], solid.volume((1, -2, 3), (3, 2, 1), level=2))


def test_a_grey_float_picture_as_nrrd(textures, tmp_path):
    (tmp_path / "t.nrrd").write_bytes(textures["deep"].encode("nrrd", size=(5, 3), dtype="float32"))
    found, _ = nrrd.read(str(tmp_path / "t.nrrd"), index_order="C")
    equal(found, textures["deep"].tile(size=(5, 3), dtype="float32")[..., 0])


@pytest.mark.parametrize(
    ("name", "form", "options", "words"),
    [
        ("flat", "gif", {}, "choose raw, png, ktx2"),
        ("flat", "png", {"mips": 2}, "cannot hold mips"),
        ("flat", "png", {"compression": "bc7"}, "cannot hold bc7"),
        ("flat", "dds", {"compression": "bc3"}, "choose bc1, bc4"),
        ("flat", "dds", {"compression": "bc4"}, "bc4 holds one channel"),
        ("flat", "dds", {"compression": "bc5"}, "two channels or a normal"),
        ("cutout", "dds", {"compression": "bc1"}, "with alpha; choose bc7"),
        ("flat", "ktx2", {"size": (16385, 1)}, "at most 16384"),
        ("flat", "raw", {"border": -1}, "from 0 to 256"),
        ("flat", "raw", {"origin": (-(2**52), 0), "border": 1}, "within 2\\^52"),
        ("flat", "raw", {"size": (2, 2, 2)}, "has no volumes"),
        ("solid", "png", {"size": (2, 2, 2)}, "cannot hold a volume"),
        ("material", "dds", {"map": "color,normal"}, "one map at a time"),
    ],
)
def test_refusals(textures, name, form, options, words):
    with pytest.raises(texloom.RequestError, match=words):
        textures[name].encode(form, **options)
