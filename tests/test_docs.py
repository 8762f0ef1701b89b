"""The docs' commands and snippets run, and their links lead somewhere."""

import re
import shlex

import numpy as np
import pytest
import trimesh
from PIL import Image

from support import ROOT, bumps, stone
from texloom_cli.main import main
from texloom_server import SAMPLES, Catalog, Server

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLE = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if EXAMPLE.search(p.read_text())], ids=lambda p: p.name
)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("photo", "end", "side"):
        Image.fromarray(stone(48, 48)).save(f"{name}.jpg")
    Image.fromarray(np.eye(48, dtype=bool)).save("mask.png")
    (tmp_path / "wall").mkdir()
    for name, pixels in bumps(32, 32).items():
        Image.fromarray(pixels.squeeze()).save(f"wall/{name}.png")
    (tmp_path / "models").mkdir()
    trimesh.creation.icosphere(1, 0.2).export("statue.obj")
    folder, ran = SAMPLES, 0
    for language, code in EXAMPLE.findall(page.read_text()):
        if language == "python":
            with Server(Catalog.from_folder(folder), "127.0.0.1:0", http="127.0.0.1:0") as server:
                code = code.replace("127.0.0.1:8051", server.http_address)
                exec(code.replace("127.0.0.1:50051", server.address), {})
            ran += 1
        for line in re.findall(r"^texloom (.*)", code, re.MULTILINE):
            if line.startswith("serve "):
                folder = line.split()[1]
            else:
                quick = (
                    ["--steps", "1"]
                    if re.search("--method (gatys|portilla|.*generator)", line)
                    else []
                )
                assert main([*shlex.split(line, comments=True), *quick]) == 0
                ran += 1
    assert ran


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    for target, anchor in re.findall(r"\]\((?!https:)([^)# ]+)(?:#([^)]*))?\)", page.read_text()):
        assert (page.parent / target).is_file(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(), re.MULTILINE)
            assert anchor in [each.lower().replace(",", "").replace(" ", "-") for each in headings]
