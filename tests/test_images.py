"""Pictures load as they are displayed, at their own depth."""

import numpy as np
import OpenImageIO as oiio
import pytest
from PIL import Image, ImageCms

import texloom
from support import SHARED, needs_shared, stone
from texloom import export
from texloom.boxes import Box
from texloom.model import Map
from texloom.pixels import convert, srgb_to_linear
from texloom_offline import Exemplar, images, read_exemplar

PICTURE = stone(24, 40)
equal = np.testing.assert_array_equal


def write_deep(path, pixels, **attributes):
    spec = oiio.ImageSpec(
        pixels.shape[1],
        pixels.shape[0],
        pixels.shape[2],
        pixels.dtype.name.replace("float32", "float"),
    )
    for name, value in attributes.items():
        spec.attribute(name.replace("oiio_", "oiio:"), value)
    output = oiio.ImageOutput.create(str(path))
    assert output.open(str(path), spec) and output.write_image(pixels) and output.close()
    return path


@pytest.mark.parametrize("name", ["a.png", "é b.PNG", "a.tga", "a.bmp", "a.tif", "a.webp", "a.dds"])
def test_lossless_formats(tmp_path, name):
    Image.fromarray(PICTURE).save(tmp_path / name, lossless=True)
    equal(read_exemplar(tmp_path / name).pixels, PICTURE, strict=True)


def test_the_content_decides_the_format(tmp_path):
    deep = PICTURE.astype(np.uint16) * 200
    path = write_deep(tmp_path / "a.png", deep).rename(tmp_path / "photo.jpg")
    equal(read_exemplar(path).pixels, deep, strict=True)


@pytest.mark.parametrize("suffix", ["png", "tif"])
@pytest.mark.parametrize("channels", [1, 2, 3, 4])
def test_sixteen_bits_are_kept_and_alpha_is_not_multiplied_in(tmp_path, suffix, channels):
    pixels = np.random.default_rng(0).integers(0, 65536, (20, 30, channels), np.uint16)
    exemplar = read_exemplar(write_deep(tmp_path / f"a.{suffix}", pixels, oiio_UnassociatedAlpha=1))
    equal(exemplar.pixels, pixels, strict=True)
    assert exemplar.maps[0].alpha == (channels in (2, 4))


def test_big_and_premultiplied_tiffs(tmp_path):
    pixels = np.full((20, 20, 4), [100, 2000, 9000, 13107], np.uint16)
    path = write_deep(tmp_path / "a.tif", pixels, **{"tiff:bigtiff": 1})
    assert path.read_bytes()[2:4] in (b"+\0", b"\0+")
    assert read_exemplar(path).pixels[0, 0].tolist() == [500, 10000, 45000, 13107]


def test_exr_is_linear_and_unpremultiplied(tmp_path):
    pixels = np.full((20, 20, 4), [4, 1, 0.25, 0.5], np.float32)
    exemplar = read_exemplar(write_deep(tmp_path / "a.exr", pixels))
    assert exemplar.pixels[0, 0].tolist() == [8, 2, 0.5, 0.5]
    assert exemplar.maps[0].color_space == "linear"


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_orientation_at_both_depths(tmp_path, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    Image.fromarray(PICTURE).save(tmp_path / "a.png", exif=exif)
    shown = read_exemplar(tmp_path / "a.png").pixels
    if orientation == 6:
        equal(shown, np.rot90(PICTURE, -1))
    deep = write_deep(tmp_path / "a.tif", PICTURE.astype(np.uint16), Orientation=orientation)
    equal(read_exemplar(deep).pixels, shown)


def test_palettes_cmyk_and_opaque_alpha_become_rgb(tmp_path):
    paletted = Image.fromarray(PICTURE).quantize(16)
    paletted.save(tmp_path / "p.png")
    equal(read_exemplar(tmp_path / "p.png").pixels, np.asarray(paletted.convert("RGB")))
    for mode, name in (("CMYK", "c.tif"), ("RGBA", "o.png")):
        Image.fromarray(PICTURE).convert(mode).save(tmp_path / name)
        equal(read_exemplar(tmp_path / name).pixels, PICTURE)
    paletted.save(tmp_path / "t.png", transparency=0)
    equal(read_exemplar(tmp_path / "t.png").pixels[..., 3] == 0, np.asarray(paletted) == 0)


def test_an_icc_profile_is_applied_and_a_broken_one_ignored(tmp_path):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    for icc, expected in ((swapped, PICTURE[..., ::-1]), (b"junk" * 40, PICTURE)):
        Image.fromarray(PICTURE).save(tmp_path / "a.png", icc_profile=icc)
        np.testing.assert_allclose(read_exemplar(tmp_path / "a.png").pixels / 1.0, expected, atol=1)


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.tif", "deep.png", "deep.tif", "deep.exr"])
def test_a_truncated_file_is_refused(tmp_path, name, capfd):
    path = tmp_path / name
    if name.startswith("deep"):
        write_deep(path, stone().astype(np.uint16))
    else:
        Image.fromarray(stone()).save(path)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(texloom.InputError, match="cut short or damaged"):
        read_exemplar(path)
    assert capfd.readouterr() == ("", "")


def test_other_bad_files_are_refused(tmp_path, monkeypatch):
    (tmp_path / "text.png").write_text("not a picture")
    (tmp_path / "empty.png").touch()
    Image.fromarray(stone()).save(tmp_path / "large.png")
    write_deep(tmp_path / "large.tif", stone().astype(np.uint16))
    monkeypatch.setattr(images, "MAX_PIXELS", 1000)
    cases = {
        "text.png": "not a picture",
        "empty.png": "not a picture",
        "absent.png": "no such file",
        ".": "not a file",
        "large.png": "crop or shrink",
        "large.tif": "crop or shrink",
    }
    for name, message in cases.items():
        with pytest.raises(texloom.InputError, match=message):
            read_exemplar(tmp_path / name)


@pytest.mark.parametrize(
    ("suffix", "dtype", "channels"),
    [
        *(("TIF", dtype, n) for dtype in ("uint8", "uint16", "float32") for n in (1, 3, 4)),
        *(("exr", "float32", n) for n in (1, 2, 3, 4)),
        *((suffix, "uint8", n) for suffix in ("tga", "bmp") for n in (1, 3)),
        ("tga", "uint8", 4),
        ("hdr", "float32", 3),
    ],
)
def test_what_is_written_reads_back_at_its_depth(suffix, dtype, channels, tmp_path, monkeypatch):
    monkeypatch.setattr(export, "_BAND_TEXELS", 200)
    values = np.random.default_rng(0).uniform(0.1, 0.9, (1, 21, 33, channels))
    values[..., : 1 if channels < 3 else 3] *= 50 if dtype == "float32" else 1
    pixels, path, box = (
        convert(values, "float32", dtype),
        tmp_path / f"é b.{suffix}",
        Box((0, 0, 0), (33, 21, 1)),
    )
    (form,) = Exemplar.from_array(pixels[0]).maps
    level = export.Level(box, lambda band: pixels[band.within(box)])
    export.export([export.Output(path, export.plan_file(path, form, dtype, box, 2), [level])])
    found = read_exemplar(path)
    assert (found.dtype, found.maps) == (dtype, (form,)) and list(tmp_path.iterdir()) == [path]
    np.testing.assert_allclose(found.pixels, pixels[0], 1e-6, 0.26 * (suffix == "hdr"))


def test_exr_gets_linear_light_and_a_format_that_cannot_hold_a_result_says_so(tmp_path):
    box = Box((0, 0, 0), (40, 24, 1))

    def write(name, dtype="uint8"):
        layout = export.plan_file(tmp_path / name, Map("color", 3), dtype, box, 2)
        level = export.Level(box, lambda _: PICTURE[None])
        export.export([export.Output(tmp_path / name, layout, [level])])

    write("a.exr")
    np.testing.assert_allclose(
        read_exemplar(tmp_path / "a.exr").pixels, srgb_to_linear(PICTURE / 255), 1e-5
    )
    with pytest.raises(texloom.OutputError, match=r"cannot hold 3 x uint16; write \.tif"):
        write("a.tga", "uint16")


@needs_shared
def test_every_picture_of_the_format_collection_loads_as_another_reader_shows_it():
    paths = [each for each in sorted((SHARED / "formats").rglob("*")) if each.is_file()]
    assert len(paths) > 50
    for path in paths:
        pixels = read_exemplar(path).pixels
        if path.suffix in (".exr", ".hdr"):
            assert pixels.dtype == np.float32 and pixels.std() > 0
        elif path.parent.name == "pngsuite":
            with Image.open(path) as image:
                other = (
                    np.asarray(image)
                    if image.mode == "I;16"
                    else np.asarray(image.convert("RGBA"))[..., 0]
                )
            ours = pixels[..., 0] >> 8 if pixels.dtype != other.dtype else pixels[..., 0]
            equal(ours, other, err_msg=path.name)
    upright, *turned = (read_exemplar(p).pixels / 1.0 for p in paths if p.parent.name == "exif")
    assert len(turned) == 2 and all(np.abs(each - upright).mean() < 3 for each in turned)
