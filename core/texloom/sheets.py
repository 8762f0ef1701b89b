"""Pictures for people to look at: a texture near and far, a cut cube, and sheets with captions."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from texloom import maps
from texloom.atomic import check_writable, replacing
from texloom.errors import OutputError
from texloom.model import Map
from texloom.pixels import convert, linear_to_srgb
from texloom.texture import Texture

Panel = tuple[str, np.ndarray]
"""A caption, which may have several lines, and an (h, w, 3) uint8 picture."""
_GAP, _LINE = 10, 20
_SIDE, _FAR_LEVEL = 512, 3


def shown(texels: np.ndarray, map: Map) -> np.ndarray:
    """A map's texels as 8-bit RGB, over white."""
    values = convert(texels, texels.dtype.name, "float32")
    rgb = values[..., :3] if map.channels > 2 else values[..., [0, 0, 0]]
    rgb = linear_to_srgb(rgb) if map.color_space == "linear" else rgb
    return convert(1 + (rgb - 1) * values[..., -1:] if map.alpha else rgb, "float32", "uint8")


def preview(texture: Texture, seed: int = 0) -> list[list[Panel]]:
    """Rows of panels: the texture near and far, a solid's cube, and any other maps."""
    main, far = maps.select(texture.info, None).map, _SIDE << _FAR_LEVEL

    def tile(map: Map, side: int, level: int = 0) -> np.ndarray:
        return shown(texture.tile((0, 0), (side, side), seed, level, map=map.name), map)

    first = [
        (f"near: {_SIDE} texels", tile(main, _SIDE)),
        (f"far: {far} texels", tile(main, _SIDE, _FAR_LEVEL)),
    ]
    if texture.info.solid:
        first.append(("a cube, with one corner cut out", cube(texture, _SIDE, seed)))
    others = [
        (each.name, tile(each, _SIDE // 2 - _GAP // 2))
        for each in texture.info.maps
        if each != main
    ]
    return [first, *(others[i : i + 2 * len(first)] for i in range(0, len(others), 2 * len(first)))]


def cube(texture: Texture, side: int, seed: int = 0) -> np.ndarray:
    """A cube seen from above its nearest corner, of which an eighth is cut away."""
    edge, main = side // 2 - 1, maps.select(texture.info, None).map
    across, down = np.meshgrid(*[np.arange(side) - side / 2 + 0.5] * 2)
    screen = np.array([[0.866, 0, -0.866], [0.5, 1, 0.5]])  # Where x, y and z point.
    picture = np.full((side, side, 3), 255, np.uint8)
    whole, notch = ((0, 0, 0), (edge,) * 3), ((edge // 2, 0, edge // 2), (edge, edge // 2, edge))
    for (low, high), depths in ((whole, (edge, 0, edge)), (notch, (edge // 2,) * 3)):
        for fixed, shade in enumerate((0.7, 1.0, 0.86)):
            free = [axis for axis in range(3) if axis != fixed]
            offset = np.stack([across, down + edge], -1) - screen[:, fixed] * depths[fixed]
            u, v = np.moveaxis(np.rint(offset @ np.linalg.inv(screen[:, free]).T), -1, 0).astype(
                int
            )
            inside = (
                (u >= low[free[0]])
                & (u <= high[free[0]])
                & (v >= low[free[1]])
                & (v <= high[free[1]])
            )
            origin = [depths[fixed] * (axis == fixed) for axis in range(3)]
            face = shown(texture.slice(origin, (edge + 1, edge + 1), "xyz"[fixed], seed), main)
            picture[inside] = face[v[inside], u[inside]] * shade
    return picture


def sheet(rows: Sequence[Sequence[Panel]]) -> Image.Image:
    width = max(sum(panel.shape[1] + _GAP for _, panel in row) for row in rows) - _GAP
    heights = [
        max(len(p) + _LINE * len(text.splitlines()) for text, p in row) + _GAP for row in rows
    ]
    page = Image.new("RGB", (width, sum(heights)), "white")
    pen, font = ImageDraw.Draw(page), ImageFont.load_default(16)
    for row, top in zip(rows, np.cumsum([0, *heights]).tolist(), strict=False):
        left = 0
        for caption, panel in row:
            page.paste(Image.fromarray(panel.squeeze()), (left, top))
            pen.text((left + 2, top + len(panel) + 4), caption, "#333", font)
            left += panel.shape[1] + _GAP
    return page


def check_sheet(path: Path) -> None:
    if path.suffix.lower() != ".png":
        raise OutputError(f"the sheet's name {path} must end in .png")
    check_writable(path)


def save_sheet(path: Path, rows: Sequence[Sequence[Panel]]) -> None:
    with replacing(path) as file:
        sheet(rows).save(file, "PNG", compress_level=3)
