"""Real consumers: a server of the samples, Chromium, a site of test pages, and Mesa."""

import functools
import http.server
import shutil
import threading

import moderngl
import pytest
from playwright.sync_api import sync_playwright

from support import ROOT, SAVED
from texloom.local import LocalTexture
from texloom.model import read_model
from texloom_server import SAMPLES, Catalog, Server

_CHROMIUM_FLAGS = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def textures():
    found = Catalog.from_folder(SAMPLES).textures
    odd = "<img src=x onerror=alert(1)> \"é'#%"
    return found | {odd: LocalTexture(read_model(SAVED / "texton-1-solid.texloom"), odd)}


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """Another origin than the server's: its folder and its URL."""
    folder = tmp_path_factory.mktemp("site")
    for name in ("node_modules", "client", "examples", "tests"):
        (folder / name).symlink_to(ROOT / name)

    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as files:
        threading.Thread(target=files.serve_forever, daemon=True).start()
        yield folder, f"http://127.0.0.1:{files.server_port}"
        files.shutdown()


@pytest.fixture(scope="session")
def server(textures, site):
    catalog = Catalog(textures.values(), {"broken": "it is cut short"})
    with Server(catalog, "127.0.0.1:0", http="127.0.0.1:0", cors=[site[1]]) as running:
        running.url = f"http://{running.http_address}"
        yield running


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=_CHROMIUM_FLAGS
        )


@pytest.fixture
def page(browser):
    """The test fails if a script does, or if anything is asked of another machine."""
    context = browser.new_context(
        viewport={"width": 1280, "height": 800}, permissions=["clipboard-read", "clipboard-write"]
    )
    page, faults = context.new_page(), []
    page.set_default_timeout(120_000)
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on(
        "request",
        lambda each: (
            "://127.0.0.1:" in each.url or each.url.startswith("data:") or faults.append(each.url)
        ),
    )
    yield page
    context.close()
    assert not faults


@pytest.fixture(scope="session")
def gl():
    return moderngl.create_standalone_context(backend="egl", require=450)
