"""Fit the bundled samples that need no training, and draw the docs' pictures of them."""

from typing import Any

import numpy as np
import skimage.data

import materials
from pictures import save_sheet
from texloom.local import LocalTexture
from texloom.model import Map
from texloom.sheets import Panel, cube
from texloom_offline import Exemplar, fit
from texloom_server import SAMPLES

_SAMPLES: dict[str, dict[str, Any]] = {
    "granite": {"solid": True},
    "grass": {},
    "moss": {},
    "oak": {"solid": True, "grain": "x"},
    "rust": {},
    "sand": {},
}


def fit_bricks() -> None:
    print("fitting bricks", flush=True)
    maps = {name: np.atleast_3d(each) for name, each in materials.bricks().items()}
    forms = (Map(n, each.shape[2], "srgb" if n == "color" else "data") for n, each in maps.items())
    wall = Exemplar(np.dstack(list(maps.values())), tuple(forms))
    fit(wall, "patch").save(SAMPLES / "bricks.texloom")


def main() -> None:
    fit_bricks()
    exemplars = {name: draw() for name, draw in materials.DRAWN.items() if name in _SAMPLES}
    exemplars |= {name: getattr(skimage.data, name)() for name in ("brick", "grass", "gravel")}
    exemplars["histology"] = skimage.data.immunohistochemistry()
    textures = {}
    for name, exemplar in exemplars.items():
        print("fitting", name, flush=True)
        textures[name] = LocalTexture(fit(exemplar, "texton", **_SAMPLES.get(name, {})), name)
        if name in _SAMPLES:
            textures[name].model.save(SAMPLES / f"{name}.texloom")

    def crop(name: str, side: int) -> Panel:
        return f"{name}: exemplar (detail)", exemplars[name][:side, :side]

    def flat(name: str, width: int, side: int) -> Panel:
        kilobytes = textures[name].info.model_bytes / 1000
        return f"endless, from a {kilobytes:.0f} KB model", textures[name].tile(size=(width, side))

    def solid(name: str) -> list[Panel]:
        return [crop(name, 300), ("solid, from that one picture", cube(textures[name], 300))]

    hero = [[crop(name, 300), flat(name, 920, 300)] for name in ("rust", "moss")]
    save_sheet("hero.jpg", [*hero, solid("granite") + solid("oak")])
    pairs = [("sand", "grass"), ("histology", "gravel")]
    rows = [
        [panel for name in pair for panel in (crop(name, 300), flat(name, 300, 300))]
        for pair in pairs
    ]
    rows.append([crop("brick", 300), flat("brick", 920, 300)])
    save_sheet("range.jpg", rows)


if __name__ == "__main__":
    main()
