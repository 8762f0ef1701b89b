"""The viewer in Chromium."""

import re

import httpx
import numpy as np
import pytest

from screens import decode, gap, shoot
from support import correlation
from texloom_server import Access, Catalog, Server

INSIDE = np.s_[60:-70, 20:-20]
"""Clear of the labels, the controls and the round corners."""


def settle(page):
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    page.locator("body[aria-busy=false]").wait_for()
    assert page.locator("#error").is_hidden(), page.inner_text("#error")


def visit(page, server, address=""):
    page.goto(f"{server.url}/#{address}")
    settle(page)


def snippet(page, language):
    page.get_by_role("button", name=language).click()
    settle(page)
    return page.inner_text("#snippet")


def by_url(page):
    return httpx.get(snippet(page, "URL"), trust_env=False, timeout=60).raise_for_status()


def by_python(page):
    exec(snippet(page, "Python"), names := {})
    return names["texels"]


def halves(page):
    canvas = decode(page.locator("#canvas").screenshot())
    return canvas[:, : canvas.shape[1] // 2], canvas[:, canvas.shape[1] // 2 :]


def test_the_plane_shows_the_servers_texels_beside_one_repeated_tile(page, server, textures):
    visit(page, server, "texture=rust")
    page.fill("#seed", str(2**64 - 1))
    page.press("#seed", "Enter")
    settle(page)
    shoot(page, "plane")
    endless, repeated = halves(page)
    wanted = by_python(page)
    assert gap(endless[INSIDE], wanted[INSIDE]) < 0.1
    np.testing.assert_array_equal(decode(by_url(page).content), wanted)
    assert f"seed={2**64 - 1}" in snippet(page, "URL") and "_seed = -1" in snippet(page, "GDScript")
    assert gap(repeated[INSIDE][:, 128:], repeated[INSIDE][:, :-128]) < 0.1
    assert gap(endless[INSIDE][:, 128:], endless[INSIDE][:, :-128]) > 20

    page.click("#copy")
    page.get_by_text("Copied").wait_for()
    assert page.evaluate("navigator.clipboard.readText()") == page.inner_text("#snippet")


def test_the_plane_pans_zooms_and_goes_far_away(page, server):
    visit(page, server, "texture=moss")
    before, _ = halves(page)
    page.mouse.move(500, 300)
    page.mouse.down()
    page.mouse.move(400, 260, steps=3)
    page.mouse.up()
    settle(page)
    assert gap(halves(page)[0][INSIDE][:-40, :-100], before[INSIDE][40:, 100:]) < 0.1

    page.click("#jump")
    settle(page)
    assert gap(halves(page)[0][INSIDE], by_python(page)[INSIDE]) < 0.1
    assert re.search(r"\d{7}", snippet(page, "URL").partition("origin=")[2].partition("&")[0])
    page.mouse.move(500, 300)
    page.mouse.wheel(0, 800)
    settle(page)
    assert "/tiles/3/" in snippet(page, "URL")
    assert gap(halves(page)[0][INSIDE], by_python(page)[INSIDE]) < 0.1
    shoot(page, "far")


def test_a_plane_cuts_through_a_solid(page, server, textures):
    visit(page, server, "texture=moss")
    assert page.get_by_role("button", name="Solid", exact=True).is_disabled()
    page.get_by_role("button", name="granite").click()
    page.get_by_role("button", name="Solid", exact=True).click()
    settle(page)
    before, first = shoot(page, "solid"), by_python(page)
    np.testing.assert_array_equal(decode(by_url(page).content), first)
    for name, value in (("turn", "0"), ("tilt", "0"), ("depth", "50")):
        page.fill(f"#{name}", value)
    settle(page)
    assert gap(shoot(page, "solid-half")[150:550, 560:960], before[150:550, 560:960]) > 10
    np.testing.assert_array_equal(
        by_python(page), textures["granite"].slice((0, 0, 160), (321, 321))
    )


@pytest.mark.parametrize(("name", "shape"), [("oak", "Knot"), ("bricks", "Vase"), ("rust", "Ball")])
def test_a_lit_mesh_wears_the_texture(page, server, textures, name, shape):
    visit(page, server, f"texture={name}&view=mesh")
    page.get_by_role("button", name=shape).click()
    settle(page)
    middle = shoot(page, f"mesh-{name}")[200:480, 620:900].reshape(-1, 3).astype(float)
    worn = middle[middle[:, 0] > middle[:, 2] + 10]  # The background is bluish.
    assert len(worn) > 0.15 * len(middle) and worn[:, 0].std() > 15
    assert by_url(page).json()["values"] == by_python(page).tolist()


def test_maps_names_and_a_bad_seed(page, server, textures):
    visit(page, server, "texture=nothing&view=nonsense&seed=-3")
    odd = next(name for name in textures if "<" in name)
    assert page.title().startswith(odd) and odd in page.inner_text("#about")
    assert correlation(halves(page)[0][INSIDE][..., 0], by_python(page)[INSIDE][..., 0]) > 0.9
    assert page.get_by_role("button", name="broken").is_disabled()

    page.get_by_role("button", name="bricks").click()
    page.select_option("#map", "normal")
    page.fill("#seed", "1e3")
    page.press("#seed", "Enter")
    settle(page)
    assert "map=normal" in snippet(page, "URL") and "seed=0" in page.url
    assert "whole number" in page.locator("#seed").evaluate("each => each.validationMessage")


def test_it_fits_a_phone(page, server):
    page.set_viewport_size({"width": 375, "height": 740})
    for view in ("plane", "solid"):
        visit(page, server, f"texture=terrazzo&view={view}")
        shoot(page, f"phone-{view}")
        assert page.evaluate("document.documentElement.scrollWidth") == 375
        assert page.locator("#canvas").bounding_box()["height"] > 300
        box = page.locator("#copy").bounding_box()
        assert box["y"] + box["height"] <= 740


def test_it_says_when_its_server_is_gone_and_carries_on_when_it_is_back(page, textures):
    catalog = Catalog([textures["sand"]])
    with Server(catalog, "127.0.0.1:0", http="127.0.0.1:0") as first:
        page.goto(f"http://{first.http_address}/")
        settle(page)
    page.click("#jump")
    page.get_by_text("Cannot reach").wait_for()
    with Server(catalog, "127.0.0.1:0", http=first.http_address):
        page.locator("#error").wait_for(state="hidden")
        settle(page)
        assert gap(halves(page)[0][INSIDE], decode(by_url(page).content)[INSIDE]) < 0.1


def test_it_asks_for_the_token_and_keeps_it_out_of_the_address(page, textures):
    catalog, access = Catalog([textures["sand"]]), Access("open-sesame")
    with Server(catalog, "127.0.0.1:0", http="127.0.0.1:0", access=access) as server:
        page.goto(f"http://{server.http_address}/")
        for token, reason in (("wrong", "needs a token"), ("open-sesame", "is not this server")):
            page.get_by_text(reason).wait_for()
            page.fill("#token", token)
            shoot(page, "token")
            page.press("#token", "Enter")
        settle(page)
        page.locator("#catalog img[src^=blob]").wait_for()
        assert halves(page)[0][INSIDE].std() > 10
        assert "sesame" not in page.url + snippet(page, "URL")
