"""Draw every method on the same exemplars, patches, a mix and a fill. Run by `make comparison`.

usage: comparison.py [FOLDER]   keeps the panels there, so that a second run draws only new ones
"""

import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import skimage.data

import materials
import texloom
from pictures import save_sheet
from texloom.methods import METHODS
from texloom_offline import fit, inpaint, mix

_SIDE = 256
_OPTIONS: dict[str, dict[str, Any]] = {
    "generator": {"steps": 800},
    "point-generator": {"steps": 500},
    "gatys": {"steps": 150},
}


def methods(folder: Path) -> None:
    exemplars = {name: materials.DRAWN[name]() for name in ("moss", "terrazzo")}
    exemplars["brick"] = skimage.data.brick()
    rows = []
    for name, exemplar in exemplars.items():
        panels = [(f"{name}: exemplar (detail)", exemplar[:_SIDE, :_SIDE])]
        for method in METHODS:
            path = folder / f"{name}-{method}.npy"
            if not path.exists():
                print("drawing", name, method, flush=True)
                texture = texloom.load(fit(exemplar, method, **_OPTIONS.get(method, {})))
                period = _SIDE if texture.info.periods.default else None
                np.save(path, texture.tile(size=(_SIDE, _SIDE), period=period))
            panels.append((method, np.load(path)))
        half = -(-len(panels) // 2)
        rows += [panels[:half], panels[half:]]
    save_sheet("methods.jpg", rows)


def patches() -> None:
    rows = []
    for name, exemplar in (("pebbles", materials.pebbles()), ("gravel", skimage.data.gravel())):
        texture = texloom.load(fit(exemplar, "patch"))
        near, far = texture.tile(size=(600, 300)), texture.tile(size=(300, 300), level=3)
        rows.append(
            [
                (f"{name}: exemplar (detail)", exemplar[:300, :300]),
                ("patches", near),
                ("from afar", far),
            ]
        )
    save_sheet("patches.jpg", rows)


def editing() -> None:
    first, second = (fit(materials.DRAWN[name](), "texton") for name in ("moss", "sand"))
    strip = [
        (f"weight {weight}", texloom.load(mix(first, second, weight)).tile(size=(_SIDE, _SIDE)))
        for weight in (0, 0.25, 0.5, 0.75, 1)
    ]
    save_sheet("mixing.jpg", [strip])
    y, x = np.indices((320, 320))
    holes = (np.hypot(x - 130, y - 170) < 70) | (np.abs(x - y / 3 - 200) < 6)
    panels = []
    for name in ("oak", "sand"):
        holed = np.where(holes[..., None], np.uint8(255), materials.DRAWN[name]()[:320, :320])
        panels += [(f"{name}, with holes", holed), ("filled", inpaint(holed, holes))]
    save_sheet("inpainting.jpg", [panels])


if __name__ == "__main__":
    patches()
    editing()
    with tempfile.TemporaryDirectory() as scratch:
        methods(Path(sys.argv[1] if sys.argv[1:] else scratch))
