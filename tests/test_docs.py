"""The docs' commands and snippets run, and their links lead somewhere."""

import os
import re
import shlex
import shutil
import subprocess

import numpy as np
import pytest
import trimesh
import trustme
from PIL import Image

from support import COMMAND, ROOT, bumps, serving, stone
from texloom_cli.main import main
from texloom_server import SAMPLES, Catalog, Server

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLE = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)
QUICKER = {
    "--method (gatys|portilla|.*generator)": ["--steps=1"],
    "^bake(?!.*--(resolution|vertex))": ["--resolution=256"],
    "^batch fit": ["--workers=1"],
    "^batch tiles": ["--workers=1", "--size=300"],
}


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """Works in a folder that has the files that the docs name."""
    monkeypatch.chdir(tmp_path)
    for name in ("photo", "end", "side"):
        Image.fromarray(stone(48, 48)).save(f"{name}.jpg")
    Image.fromarray(np.eye(48, dtype=bool)).save("mask.png")
    for name in ("wall", "models"):
        (tmp_path / name).mkdir()
    for name, pixels in bumps(32, 32).items():
        Image.fromarray(pixels.squeeze()).save(f"wall/{name}.png")
    shutil.copytree("wall", "library/wall")
    shutil.copy(SAMPLES / "rust.texloom", "models")
    trimesh.creation.icosphere(1, 0.2).export("statue.obj")
    certificate = trustme.CA().issue_cert("127.0.0.1")
    certificate.cert_chain_pems[0].write_to_path("chain.pem")
    certificate.private_key_pem.write_to_path("key.pem")


def run(line):
    words = shlex.split(line, comments=True)
    words += [flag for about, flags in QUICKER.items() if re.search(about, line) for flag in flags]
    if words[0] == "serve":
        loopback = "--grpc=127.0.0.1:0", "--http=127.0.0.1:0"  # The last of each flag counts.
        with serving(*words[1:], *loopback, env=os.environ | {"TEXLOOM_TOKEN": "secret"}):
            return
    if words[0] == "batch":  # Dask's workers import the main script.
        subprocess.run([*COMMAND, *words], check=True)
    else:
        assert main(words) == 0


@pytest.mark.parametrize(
    "page", [p for p in PAGES if EXAMPLE.search(p.read_text())], ids=lambda p: p.name
)
def test_examples_run(page, desk):
    folder, ran = SAMPLES, 0
    for language, code in EXAMPLE.findall(page.read_text()):
        if language == "python":
            with Server(Catalog.from_folder(folder), "127.0.0.1:0", http="127.0.0.1:0") as server:
                code = code.replace("127.0.0.1:8051", server.http_address)
                exec(code.replace("127.0.0.1:50051", server.address), {})
            ran += 1
        for line in re.findall(r"^texloom (.*)", code, re.MULTILINE):
            run(line)
            folder, ran = line.split()[1] if line.startswith("serve ") else folder, ran + 1
    assert ran


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    for target, anchor in re.findall(r"\]\((?!https:)([^)# ]+)(?:#([^)]*))?\)", page.read_text()):
        assert (page.parent / target).is_file(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(), re.MULTILINE)
            assert anchor in [each.lower().replace(",", "").replace(" ", "-") for each in headings]
