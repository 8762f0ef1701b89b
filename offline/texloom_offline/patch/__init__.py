"""Fit a patch model. docs/patch.md gives the reasons for each step.

repeats  find the exemplar's courses, level them, and say where patches keep their phase
matches  what it costs to put any two patches side by side
balance  give every part of the exemplar its fair share of the texture
"""

from dataclasses import replace

import numpy as np
from scipy import ndimage

from texloom.errors import InputError, RequestError
from texloom.fields.patch import tables
from texloom.fields.patch.spec import CODES, FULL_LIGHT, LARGEST, TOP_CODE, Grid, Spec
from texloom.model import Model, srgb_channels
from texloom.packing import pack
from texloom.pixels import convert, srgb_to_linear
from texloom_offline import notes
from texloom_offline.exemplar import MIN_SIDE
from texloom_offline.job import Job
from texloom_offline.palette import fit_palette
from texloom_offline.patch import balance, matches, repeats

_PATCHES, _LANES = 512, 16
_CELLS_ACROSS, _MOST_DRIFT = 4.2, 0.15
_GUIDE_SPREAD = 36
_EDGE_WEIGHT = 0.2
"""The share of a seam's cost that is left where it follows one of the strongest edges."""


def fit(job: Job) -> Model:
    """Within a limit on its size, the model keeps only as much of the picture's middle as fits."""
    if (limit := job.options["max_kb"]) is None:
        return _fit(job, LARGEST, _PATCHES)
    room, patches = 1000 * limit, int(np.clip(np.sqrt(100 * limit), 32, _PATCHES))
    sample = _codes(job.exemplar.values(256, exact=True), job)[0]
    density = sum(each.nbytes for each in pack("", sample).values()) / sample[..., 0].size
    area, shortest = 0.8 * room / density, min(job.exemplar.pixels.shape[:2])
    while True:
        side = int(np.clip(max(np.sqrt(area), area / shortest), MIN_SIDE, LARGEST))
        model = _fit(replace(job, progress=lambda _: None), side, patches)
        if (size := len(model.to_bytes())) <= room:
            job.progress(1)
            if 2 * side < shortest:
                notes.warn(
                    f"{limit} KB holds only the picture's middle {side} x {side}, so large shapes "
                    "may be lost; raise --max-kb, or shrink the picture with --max-size"
                )
            return model
        if side == MIN_SIDE:
            raise InputError(f"the smallest patch model is {size / 1000:.0f} KB; raise --max-kb")
        area *= min(room / size, 0.9) ** 2


def _fit(job: Job, largest: int, patches: int) -> Model:
    rng = np.random.default_rng(job.seed)
    picture, known = job.exemplar.values(largest, exact=True), job.exemplar.known(largest)
    axes, matrix = _leading_axes(job, picture)
    found = repeats.Repeats()
    if job.options["repeats"]:
        picture, known, found = repeats.find(picture, known, axes)
        axes = axes if axes.shape[:2] == known.shape else _leading_axes(job, picture)[0]
    grid = _grid(_cell(job, axes[..., 0]), found, known.shape)
    origins = _origins(found.in_phase(axes, grid), known, grid, patches, rng)
    job.progress(0.2)

    codes, float_range = _codes(picture, job)
    projection = _projection(matrix, float_range, job.dtype)
    weights = _edge_weights(
        tables.edge_strengths(tables.guide_colors(codes, projection), grid.node)
    )
    guides = tables.guides(codes, grid, projection, weights)
    costs = matches.costs(guides, grid, origins, lambda done: job.progress(0.2 + 0.5 * done))
    choices = balance.choices(costs, origins, balance.shares(axes, origins, grid), rng)
    light = np.rint(srgb_to_linear(np.linspace(0, 1, 256)) * FULL_LIGHT).astype(np.int32)
    spec = Spec(grid, codes, float_range, light, projection, weights, origins, choices)
    report = {
        "holds_exemplar": f"{known.shape[1]} x {known.shape[0]} pixels of it, without loss",
        "cell_size": [grid.width, grid.height],
        "patches": len(origins),
        "courses": found.describe(),
    }
    tensors = spec.tensors()
    job.progress(1)
    return job.model(spec.parameters(), tensors, report)


def _cell(job: Job, leading: np.ndarray) -> int:
    """By default a power of two, so that the periods which engines like are possible."""
    side, cell = min(leading.shape), job.options["cell"]
    if cell and 2.5 * cell > side:
        raise RequestError(f"cell is {cell}; in a picture this small it can be {int(side / 2.5)}")
    if cell:
        return cell
    # Large cells keep large shapes whole. But where tone drifts from one cell to the next by more
    # than any shapes can hide, their squares would show from afar.
    cell = 1 << round(np.log2(side / _CELLS_ACROSS))
    shapes, drift = (
        ndimage.uniform_filter(leading, n).var() for n in (max(cell // _LANES, 1), cell)
    )
    return max(cell // 2 if drift > _MOST_DRIFT * shapes else cell, 4)


def _grid(cell: int, found: repeats.Repeats, shape: tuple[int, ...]) -> Grid:
    width, height = found.cell(cell, shape)
    overlap = min(width, height, max(int(min(shape) / 8), cell // 2, 4))
    node = max(overlap // _LANES, 1)
    overlap -= overlap % node
    return Grid(width, height, overlap, node, max(overlap // 4, 1))


def _leading_axes(job: Job, picture: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The (h, w, 3) principal axes of all maps, with spread 1 in all; and the matrix to them."""
    stride = max(picture.shape[:2]) // 512 + 1
    palette = fit_palette(picture[::stride, ::stride].reshape(-1, picture.shape[2]), job.maps)
    matrix = np.linalg.pinv(palette.axes.astype(np.float64), rcond=1e-12)[:, :3]
    matrix = np.pad(matrix, [(0, 0), (0, 3 - matrix.shape[1])]) / np.linalg.norm(palette.sizes[:3])
    axes = (picture - palette.mean) @ matrix.astype(np.float32)
    return axes, np.vstack([matrix, -palette.mean @ matrix])


def _origins(
    allowed: np.ndarray, known: np.ndarray, grid: Grid, count: int, rng: np.random.Generator
) -> np.ndarray:
    """Evenly spread places among those allowed, and clear of any mask if there is room."""
    rows, columns = allowed.shape
    size = grid.height + grid.overlap, grid.width + grid.overlap
    corner = [-(side // 2) for side in size]
    clear = allowed & ndimage.minimum_filter(known, size, origin=corner)[:rows, :columns]
    allowed = clear if clear.sum() >= max(0.05 * allowed.sum(), 16) else allowed

    # Few patches reach the picture's border, so those that do are drawn more often.
    spans = np.array([columns + grid.width, rows + grid.height])
    places = (np.arange(count)[:, None] * (0.7548776662, 0.5698402910) + rng.random(2)) % 1
    places = places * spans - np.divide(grid[:2], 2)
    inward = rng.random(places.shape) * np.minimum(2 * grid.node, (columns / 2, rows / 2))
    x, y = places.clip(inward, np.subtract((columns, rows), inward + 1e-6)).astype(int).T
    nearest = ndimage.distance_transform_edt(~allowed, return_distances=False, return_indices=True)
    return np.unique(nearest[::-1, y, x].T, axis=0).astype(np.int32)


def _codes(picture: np.ndarray, job: Job) -> tuple[np.ndarray, np.ndarray | None]:
    if job.dtype != "float32":
        return convert(picture, "float32", job.dtype), None
    low, high = picture.min(axis=(0, 1)), picture.max(axis=(0, 1))
    # The curve that mips are averaged through is for codes that span 0 to 1.
    srgb = srgb_channels(job.maps)
    low, high = np.where(srgb, 0, low), np.where(srgb, 1, high)
    step = np.maximum((high - low) / TOP_CODE["float32"], 1e-30).astype(np.float32)
    codes = np.rint((picture - low) / step).clip(0, TOP_CODE["float32"])
    return codes.astype(CODES["float32"]), np.array([low, step], np.float32)


def _projection(matrix: np.ndarray, float_range: np.ndarray | None, dtype: str) -> np.ndarray:
    zeros = np.zeros(len(matrix) - 1)
    low, step = (zeros, zeros + 1 / TOP_CODE[dtype]) if float_range is None else float_range
    rows = np.vstack([matrix[:-1] * step[:, None], matrix[-1] + low @ matrix[:-1]]) * _GUIDE_SPREAD
    rows[-1] += 128.5
    return np.rint(rows * (1 << tables.PROJECTION_BITS)).clip(-(2.0**55), 2.0**55).astype(np.int64)


def _edge_weights(strengths: np.ndarray) -> np.ndarray:
    """Seams get cheaper from the picture's usual contrast up to that of its clear edges."""
    usual, clear = np.quantile(strengths[::2, ::2], (0.5, 0.95))
    shares = np.interp(np.arange(256), (usual, clear + 1), (1, _EDGE_WEIGHT))
    return np.rint(255 * shares).astype(np.uint8)
