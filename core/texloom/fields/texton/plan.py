"""A model's tables for one mip level, derived in integers and laid out for vector loads."""

from typing import Any

import numpy as np

from texloom.field import Triple
from texloom.fields.texton.spec import SPAN_BITS, TOP_CODE, Layer, Spec

XYZ: Triple = (0, 1, 2)
LANES = 32
"""Noise values in one vector. Each row in memory is followed by at least this many spare ones."""
ROWS = 8
"""Rows that `gather` sums at once."""
GROUP = 4
"""Output channels that `paint` looks up at once."""
_GATHERED_ROWS, _GATHERED_TEXELS = 16, 512
"""Spots with this many rows and texels are gathered; smaller ones are cheaper to scatter."""

Record = Any
"""One row of a structured array, whose fields Numba reads as attributes."""

LAYOUT = np.dtype(
    [
        ("dimensions", "i8"),
        ("axes", "i8"),
        ("slots", "i8", 3),  # Where x, y and z lie in memory: 0 along lanes, 1 rows, 2 planes.
    ]
)
LAYER = np.dtype(
    [
        ("stream", "i8"),
        ("shift", "i8"),
        ("cell_bits", "i8", 3),  # Along x, y and z.
        ("first_count", "i8"),
        ("max_count", "i8"),
        ("grid", "i8"),  # Doublings between this layer and the output.
        ("reduction", "i8"),  # Halvings between the layer's own grid and the output.
        ("lead", "i8", 3),  # Texels by which a spot starts before its impact; in memory order.
        ("taps", "i8", 3),  # The spot's columns, rows and planes.
        ("gathered", "i8"),
        ("start", "i8"),  # Then where its spots lie in the flat table.
        ("row_pitch", "i8"),
        ("plane_pitch", "i8"),
        ("phase_pitch", "i8"),
    ]
)
OUTPUT = np.dtype([("channels", "i8"), ("index_shift", "i8"), ("top", "i8"), ("bytes", "i8")])


def spots(spec: Spec, level: int, order: Triple) -> tuple[np.ndarray, ...]:
    """LAYOUT, a LAYER for each layer visible at `level`, and their flat spots and counts."""
    records, tables, counts = [], [np.zeros(LANES, np.int16)], [np.zeros(0, np.uint32)]
    for stream, layer in enumerate(spec.layers):
        if level > layer.last_level:
            continue
        phases, lead = _reduce(layer, level, spec.dimensions, order)
        count, planes, rows, columns, axes = phases.shape
        gathered = rows >= _GATHERED_ROWS and planes * rows * columns >= _GATHERED_TEXELS

        # Zeros after every row let whole vectors hang over a spot's edge. Scattering reads only
        # aligned ones; gathering reads from any lane, and past the first and last rows.
        margin, width = ROWS * gathered, columns * axes
        pitch = -(-width // LANES) * LANES + LANES * gathered
        pitch = LANES // 2 if width <= LANES // 2 and not gathered else pitch
        table = np.zeros((count, planes, margin + rows, pitch), np.int16)
        table[:, :, margin:, :width] = phases.reshape(count, planes, rows, -1)
        phase_pitch, plane_pitch, row_pitch, _ = (each // 2 for each in table.strides)
        start = sum(map(len, tables)) + margin * row_pitch
        tables += [table.ravel(), np.zeros(margin * row_pitch + table.size % LANES, np.int16)]

        fields = {
            "stream": stream,
            "shift": layer.shift,
            "cell_bits": layer.cell_bits,
            "first_count": sum(map(len, counts)),
            "max_count": len(layer.counts),
            "grid": max(layer.shift - level, 0),
            "reduction": max(level - layer.shift, 0),
            "lead": lead,
            "taps": (columns, rows, planes),
            "gathered": gathered,
            "start": start,
            "row_pitch": row_pitch,
            "plane_pitch": plane_pitch,
            "phase_pitch": phase_pitch,
        }
        records.append(tuple(fields[name] for name in LAYER.names or ()))
        counts.append(layer.counts)
    layout = np.array([(spec.dimensions, spec.axes, [order.index(a) for a in XYZ])], LAYOUT)
    flat = np.concatenate(tables, out=aligned(sum(map(len, tables))))
    return layout, np.array(records, LAYER), flat, np.concatenate(counts)


def aligned(size: int) -> np.ndarray:
    """Zeros that start on a cache line."""
    space = np.zeros(size + LANES, np.int16)
    start = -space.ctypes.data % 64 // 2
    return space[start : start + size]


def _reduce(
    layer: Layer, level: int, dimensions: int, order: Triple
) -> tuple[np.ndarray, list[int]]:
    """A texton's box averages, for each position of an impact within one texel of `level`.

    Returns (phases, planes, rows, columns, axes) in memory order, and the leads.
    """
    texton = layer.texton.transpose([2 - axis for axis in reversed(order)] + [3]).astype(np.int64)
    factor, axes = 1 << max(level - layer.shift, 0), range(3 - dimensions, 3)
    # A coarse layer reaches level 0 by doublings, whose box average is near (1, 4, 1) / 6.
    smooth = int(0 < layer.shift <= level)
    for axis in axes:
        texton = np.moveaxis(texton, axis, 0)
        if smooth:
            texton = _convolve(texton, [1, 4, 1])
        texton = np.moveaxis(_convolve(texton, [1] * factor), 0, axis)
    divisor = (factor * 6**smooth) ** dimensions
    texton = (2 * texton + divisor) // (2 * divisor)

    # A rim that has rounded to zero is cut off, which often saves a row of taps.
    leads = [0, 0, 0]
    for axis in axes:
        texton = np.moveaxis(texton, axis, 0)
        used = np.flatnonzero(texton.any((1, 2, 3))).tolist() or [0]
        texton, leads[2 - axis] = texton[used[0] : used[-1] + 1], smooth - used[0]
        texton = np.concatenate([texton, np.zeros((-len(texton) % factor, *texton.shape[1:]), int)])
        texton = np.moveaxis(texton, 0, axis)

    # Tap j of phase p is entry j * factor + (factor - 1 - p).
    _, height, width, colors = texton.shape
    deep = factor if dimensions == 3 else 1
    split = texton.reshape(-1, deep, height // factor, factor, width // factor, factor, colors)
    phases = split[:, ::-1, :, ::-1, :, ::-1].transpose(1, 3, 5, 0, 2, 4, 6)
    return phases.reshape(-1, *phases.shape[3:]), leads


def _convolve(values: np.ndarray, weights: list[int]) -> np.ndarray:
    """The full convolution along the first axis."""
    result = np.zeros((len(values) + len(weights) - 1, *values.shape[1:]), np.int64)
    for offset, weight in enumerate(weights):
        result[offset : offset + len(values)] += weight * values
    return result


def palette(spec: Spec, level: int, channels: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """OUTPUT, and the flat (groups, axes, entries, GROUP) look-up table of some channels."""
    knots = spec.colors[level][:, :, channels].astype(np.int64)
    spacing = (1 << SPAN_BITS) // (knots.shape[1] - 1)
    width = 1 << spec.index_shift
    knot, past = np.divmod(np.arange(0, 1 << SPAN_BITS, width) + width // 2, spacing)
    table = knots[:, knot] + (knots[:, knot + 1] - knots[:, knot]) * past[:, None] // spacing
    table = np.pad(table, [(0, 0), (0, 0), (0, -len(channels) % GROUP)])
    table = np.moveaxis(table.reshape(*table.shape[:2], -1, GROUP), 2, 0)
    output = (len(channels), spec.index_shift, TOP_CODE[spec.dtype], np.dtype(spec.dtype).itemsize)
    return np.array([output], OUTPUT), table.astype(np.int32).ravel()


def scratch_size(shape: Triple, dimensions: int, axes: int) -> int:
    """Room for two of any grid that a (planes, rows, columns) window passes through."""
    # A range of n texels needs at most n / 2 + 2 coarser ones, so none grows past max(n, 4).
    planes, rows, columns = (max(side, 4) for side in shape)
    row = (columns * axes // LANES + 3) * LANES
    return 2 * (planes if dimensions == 3 else 1) * (rows + ROWS) * row + 2 * LANES
