"""Fit the bundled samples and draw the docs' pictures. Run by `make samples`."""

from pathlib import Path
from typing import Any

import numpy as np
import skimage.data
from PIL import Image, ImageDraw, ImageFont

import materials
from texloom.local import LocalTexture
from texloom_offline import fit
from texloom_server import SAMPLES

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "images"
_SAMPLES: dict[str, dict[str, Any]] = {
    "granite": {"solid": True},
    "grass": {},
    "moss": {},
    "oak": {"solid": True, "grain": "x"},
    "rust": {},
    "sand": {},
}
_GAP, _CAPTION = 10, 30
Panel = tuple[str, np.ndarray]


def main() -> None:
    exemplars = {name: draw() for name, draw in materials.DRAWN.items()}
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
        return [crop(name, 300), ("solid, from that one picture", _cube(textures[name], 300))]

    PICTURES.mkdir(exist_ok=True)
    hero = [[crop(name, 300), flat(name, 920, 300)] for name in ("rust", "moss")]
    _sheet([*hero, solid("granite") + solid("oak")]).save(
        PICTURES / "hero.jpg", quality=88, subsampling=0
    )
    pairs = [("sand", "grass"), ("histology", "gravel")]
    rows = [
        [panel for name in pair for panel in (crop(name, 300), flat(name, 300, 300))]
        for pair in pairs
    ]
    rows.append([crop("brick", 300), flat("brick", 920, 300)])
    _sheet(rows).save(PICTURES / "range.jpg", quality=88, subsampling=0)


def _cube(texture: LocalTexture, side: int) -> np.ndarray:
    """Three faces of a cube, by asking for the colour at each visible point."""
    edge = side / 2 - 1
    across, down = np.meshgrid(*[np.arange(side) - side / 2 + 0.5] * 2)
    screen = np.array([[0.866, 0, -0.866], [0.5, 1, 0.5]])  # Where x, y and z point.
    picture = np.full((side, side, 3), 255, np.uint8)
    for fixed, depth, shade in ((1, 0, 1.0), (2, edge, 0.86), (0, edge, 0.7)):
        free = [axis for axis in range(3) if axis != fixed]
        offset = np.stack([across, down + edge], -1) - screen[:, fixed] * depth
        on_face = offset @ np.linalg.inv(screen[:, free]).T
        inside = ((on_face >= 0) & (on_face <= edge)).all(-1)
        points = np.insert(on_face[inside], fixed, depth, axis=1)
        picture[inside] = texture.points(points * 1.2) * shade
    return picture


def _sheet(rows: list[list[Panel]]) -> Image.Image:
    width = max(sum(panel.shape[1] + _GAP for _, panel in row) for row in rows) - _GAP
    height = rows[0][0][1].shape[0] + _CAPTION
    sheet = Image.new("RGB", (width, height * len(rows)), "white")
    pen, font = ImageDraw.Draw(sheet), ImageFont.load_default(16)
    for index, row in enumerate(rows):
        left = 0
        for caption, panel in row:
            sheet.paste(Image.fromarray(panel.squeeze()), (left, index * height))
            pen.text((left + 2, (index + 1) * height - _CAPTION + 4), caption, "#333", font)
            left += panel.shape[1] + _GAP
    return sheet


if __name__ == "__main__":
    main()
