"""A model's tables for one mip level, derived in integers and laid out for vector loads."""

import functools
from typing import Any

import numpy as np

from texloom.field import Triple
from texloom.fields.texton.spec import SPAN_BITS, TOP_CODE, Layer, Spec

XYZ: Triple = (0, 1, 2)
LANES = 32
"""Noise values in one vector. Each row in memory is followed by at least this many spare ones."""
ROWS = 8
"""Rows that `spots.gather` sums at once."""
GROUP = 4
"""Output channels that `paint` looks up at once."""
_GATHER_FROM = 16
"""Spots with this many rows are gathered; smaller ones are cheaper to scatter."""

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
        ("lead", "i8"),  # Texels that smoothing added before the texton.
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
        gathered = rows >= _GATHER_FROM

        # Zeros around every row let whole vectors hang over a spot's edge.
        margin = ROWS if gathered else 0
        table = np.zeros((count, planes, margin + rows, columns * axes + LANES), np.int16)
        table[:, :, margin:, :-LANES] = phases.reshape(count, planes, rows, -1)
        phase_pitch, plane_pitch, row_pitch, _ = (each // 2 for each in table.strides)
        start = sum(map(len, tables)) + margin * row_pitch
        tables += [table.ravel(), np.zeros(margin * row_pitch, np.int16)]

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
    return layout, np.array(records, LAYER), np.concatenate(tables), np.concatenate(counts)


def _reduce(layer: Layer, level: int, dimensions: int, order: Triple) -> tuple[np.ndarray, int]:
    """A texton's box averages, for each position of an impact within one texel of `level`.

    Returns (phases, planes, rows, columns, axes) in memory order, and the lead.
    """
    texton = layer.texton.transpose([2 - axis for axis in reversed(order)] + [3]).astype(np.int64)
    factor = 1 << max(level - layer.shift, 0)
    # A coarse layer reaches level 0 by doublings, whose box average is near (1, 4, 1) / 6.
    lead = int(0 < layer.shift <= level)
    for axis in range(3 - dimensions, 3):
        texton = np.moveaxis(texton, axis, 0)
        if lead:
            texton = _convolve(texton, [1, 4, 1])
        texton = _convolve(texton, [1] * factor)
        texton = np.concatenate([texton, np.zeros((-len(texton) % factor, *texton.shape[1:]), int)])
        texton = np.moveaxis(texton, 0, axis)
    divisor = (factor * 6**lead) ** dimensions
    texton = (2 * texton + divisor) // (2 * divisor)

    # Tap j of phase p is entry j * factor + (factor - 1 - p).
    _, height, width, axes = texton.shape
    deep = factor if dimensions == 3 else 1
    split = texton.reshape(-1, deep, height // factor, factor, width // factor, factor, axes)
    phases = split[:, ::-1, :, ::-1, :, ::-1].transpose(1, 3, 5, 0, 2, 4, 6)
    return phases.reshape(-1, *phases.shape[3:]), lead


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


@functools.lru_cache(64)
def scratch_size(shape: Triple, dimensions: int, axes: int) -> int:
    """Room for two of any grid that a (planes, rows, columns) window passes through."""
    # A range of n texels needs at most n / 2 + 2 coarser ones, so none grows past max(n, 4).
    planes, rows, columns = (max(side, 4) for side in shape)
    row = (columns * axes // LANES + 3) * LANES
    return 2 * (planes if dimensions == 3 else 1) * (rows + ROWS) * row
