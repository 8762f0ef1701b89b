"""Preparing a photo, choosing a method for it, and the sheets that show the result."""

import logging

import numpy as np
import pytest
import skimage.data
from PIL import Image

import texloom
from support import SAVED, blurred, stone
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom_cli.main import main
from texloom_offline import Exemplar, fit
from texloom_offline.preparing import prepared
from texloom_offline.scores import score

GRAIN = (128 + 25 * blurred((256, 256), 1.2)).astype(np.uint8)
STONES = skimage.data.gravel()[:256, :256]


@pytest.fixture
def said(caplog):
    caplog.set_level(logging.INFO)
    return caplog


def test_grain_gets_spot_noise_and_shapes_get_patches(said):
    heard = []
    grain = fit(GRAIN, progress=heard.append)
    assert grain.method == "texton" and "chose texton: spot noise looks close" in said.text
    assert len(grain.to_bytes()) < len(fit(GRAIN, "texton").to_bytes())
    assert heard == sorted(heard) and heard[-1] == 1 and "generator" not in said.text
    assert fit(STONES).method == "patch"
    assert (
        "chose patch: spot noise would lose its shapes" in said.text
        and "--method generator" in said.text
    )


def test_courses_get_patches_and_no_advice_to_train(said):
    lines = GRAIN // 2 + np.where(np.arange(256)[:, None] % 21 < 3, 90, 0).astype(np.uint8)
    assert fit(lines).method == "patch" and "generator" not in said.text


def test_shapes_too_large_for_the_middle_to_show_are_seen_from_afar():
    y, x = np.indices((700, 1400))
    joints = ((y - 60) % 580 < 14) | ((x - 400) % 600 < 14)
    grain = 128 + 8 * blurred(y.shape, 1.2)
    assert not joints[94:606, 444:956].any()
    assert fit(np.where(joints, 20, grain).astype(np.uint8), max_kb=150).method == "patch"


def test_a_limit_bounds_the_model(said):
    for limit, method in ((110, "patch"), (20, "texton")):
        model = fit(STONES, max_kb=limit)
        assert model.method == method and len(model.to_bytes()) <= 1000 * limit
    assert "patches need more room" in said.text
    with pytest.raises(texloom.InputError, match=r"is \d+ KB; raise --max-kb"):
        fit(STONES[:64, :64], max_kb=1)


def test_a_methods_own_option_picks_it_and_a_solid_with_shapes_gets_advice(said):
    assert fit(GRAIN[:64, :64], cell=8).method == "patch"
    assert fit(STONES[:64, :64], support=8).method == "texton"
    with pytest.raises(texloom.RequestError, match="name a --method"):
        fit(GRAIN, support=8, cell=8)
    assert fit(STONES, solid=True, iterations=3, support=12).dimensions == 3
    assert "a solid generator may keep them" in said.text


def test_each_score_notices_its_own_fault_only():
    def scores(picture, exemplar=STONES):
        return score(*(np.atleast_3d(each) / 255 for each in (exemplar, picture, picture)))

    assert max(scores(STONES)) < 1e-6
    brighter, noise = scores(STONES + 20.0), scores(texloom.load(fit(STONES, "rpn")).tile())
    assert brighter.color > 0.4 and brighter.spectrum < 0.01 and brighter.shapes < 0.001
    assert noise.spectrum < 1 and noise.shapes > 0.06
    coarse = scores(128 + 25 * blurred((256, 256), 2, 1), GRAIN)
    assert coarse.color < 0.1 and coarse.spectrum > 3


def test_crop_and_max_size():
    picture = Exemplar.from_array(stone(120, 200))
    np.testing.assert_array_equal(
        prepared(picture, (30, 10, 50, 40), None, False).pixels, picture.pixels[10:50, 30:80]
    )
    assert prepared(picture, None, 500, False) is picture
    checks = Exemplar.from_array((np.indices((120, 200)).sum(0) % 2 * 65535).astype(np.uint16))
    small = prepared(checks, None, 50, False).pixels
    assert (
        small.shape == (30, 50, 1)
        and np.abs(small / 65535 - linear_to_srgb(np.float64(0.5))).max() < 0.01
    )
    for crop in ((180, 0, 50, 40), (-1, 0, 50, 40), (0, 0, 5, 40)):
        with pytest.raises(texloom.RequestError, match="inside the picture's 200 x 120"):
            fit(picture, crop=crop)


def test_a_mask_follows_the_crop_and_the_shrinking():
    holes = np.zeros((128, 160), bool)
    holes[50:80, 90:120] = True
    options = {"mask": holes, "crop": (20, 8, 140, 120), "max_size": 70, "flatten": True}
    clean = stone(128, 160)
    spoiled = np.where(holes[..., None], np.uint8([255, 0, 255]), clean)
    assert fit(spoiled, "rpn", **options).hash == fit(clean, "rpn", **options).hash


def test_uneven_pictures_get_a_warning_and_flatten_removes_the_lighting(caplog):
    y, x = np.indices((256, 256))[..., None] / 256
    lit = linear_to_srgb(srgb_to_linear(stone() / 255) * (0.2 + x) * (1 - (y - 0.5) ** 2)) * 255
    lit = lit.astype(np.uint8)

    def spread(picture):
        return np.ptp(picture.reshape(4, 64, 4, 64, 3).mean((1, 3, 4))) / picture.mean()

    flat = prepared(Exemplar.from_array(lit), None, None, True).pixels
    assert spread(flat) < 1.3 * spread(stone()) < 0.5 * spread(lit)
    assert abs(flat.mean() - lit.mean()) < 4
    fit(stone(), "rpn")
    assert not caplog.text
    fit(lit, "rpn")
    assert "add --flatten" in caplog.text
    fit(np.where(x[..., 0] < 0.6, GRAIN, np.uint8(128)), "rpn")
    assert "--crop it" in caplog.text


def test_preview_shows_near_far_a_cube_and_the_other_maps(tmp_path, textures, server):
    sheet = tmp_path / "s.png"
    assert main(["preview", "solid", "--server", server.address, "-o", str(sheet), "-q"]) == 0
    page, solid = np.asarray(Image.open(sheet)), textures["solid"]
    np.testing.assert_array_equal(page[:512, :512], solid.tile(size=(512, 512)))
    np.testing.assert_array_equal(page[:512, 522:1034], solid.tile(size=(512, 512), level=3))
    cube = page[:512, 1044:]
    assert (cube[:20, :20] == 255).all() and cube[150:350, 100:400].max() < 255
    assert main(["preview", str(SAVED / "patch-1-material.texloom"), "-o", str(sheet), "-q"]) == 0
    heights = textures["material"].tile(size=(251, 251), map="height")
    np.testing.assert_array_equal(np.asarray(Image.open(sheet))[542:793, 522:773, :1], heights)


def test_compare_draws_and_scores_the_quick_methods(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Image.fromarray(STONES).save("a.png")
    assert main(["compare", "a.png", "--max-size", "128"]) == 0
    rows = {
        line.split()[0]: line.split()[1:] for line in capsys.readouterr().out.splitlines()[1:-1]
    }
    assert set(rows) == {"texton", "patch", "gaussian", "rpn", "heeger-bergen"}
    assert min(rows, key=lambda name: float(rows[name][-1])) == "patch"
    assert Image.open("compare.png").size[0] > 1000
    assert main(["compare", "a.png", "-o", "a.png"]) == 1
