"""Sheets of captioned panels, for the docs."""

from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from texloom.local import LocalTexture

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "images"
_GAP, _CAPTION = 10, 30
Panel = tuple[str, np.ndarray]


def cube(texture: LocalTexture, side: int) -> np.ndarray:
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


def save_sheet(name: str, rows: list[list[Panel]]) -> None:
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
    sheet.save(FOLDER / name, quality=88, subsampling=0)
