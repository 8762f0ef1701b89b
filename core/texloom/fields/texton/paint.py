"""The colour map: a texel is the sum of one table entry for each axis of the noise."""

from typing import Any

import numpy as np
from numpy import uint16, uint64

from texloom.fields.texton.plan import GROUP, LANES, Record
from texloom.fields.texton.spec import FRACTION_BITS, HALF_SPAN, SPAN_BITS
from texloom.jit import inline, int64, step
from texloom.simd import clamp, load, narrow, store

_HALF_CODE = 1 << (FRACTION_BITS - 1)


@step
def sums_buffer(output: Record, count: int) -> np.ndarray:
    """Work space for painting up to `count` texels at a time."""
    return np.empty(count * output.channels + LANES, np.int32)


@step
def paint(
    output: Record,
    table: np.ndarray,
    axes: int,
    space: np.ndarray,
    start: int,
    count: int,
    sums: np.ndarray,
    out: np.ndarray,
    texel: int,
) -> None:
    """Turn `count` texels of noise, which is used up, into those of `out` from `texel` on.

    Up to LANES samples after them are overwritten too.
    """
    shift, channels = output.index_shift, output.channels
    for i in range(start, start + count * axes, LANES):
        noise = clamp(load(space, i, LANES), -HALF_SPAN, HALF_SPAN - 1)
        store(space, i, ((noise + HALF_SPAN) >> shift) * GROUP)

    pitch = GROUP << (SPAN_BITS - shift)
    if axes == 3 and channels == 3:
        _look_up_rgb(table, pitch, space, start, count, sums)
    elif axes == 1 and channels <= GROUP:
        for i in range(count):
            store(sums, i * channels, _entry(table, 0, space, start + i))
    else:
        _look_up(table, pitch, axes, channels, space, start, count, sums)

    top, width, first = output.top, output.bytes, texel * channels
    for i in range(0, count * channels, LANES):
        code = clamp((load(sums, i, LANES) + _HALF_CODE) >> FRACTION_BITS, 0, top)
        if width == 1:
            store(out, first + i, narrow(code, 8))
        elif width == 2:
            store(out, (first + i) * 2, narrow(code, 16))
        else:
            store(out, (first + i) * 4, code)


@inline
def _entry(table: np.ndarray, first: int, space: np.ndarray, at: int) -> Any:
    return load(table, first + int64(uint16(space[uint64(at)])), GROUP)


@inline
def _look_up_rgb(
    table: np.ndarray, pitch: int, space: np.ndarray, start: int, count: int, sums: np.ndarray
) -> None:
    """`_look_up` for the usual case, with its inner loops unrolled."""
    for i in range(count):
        at = start + 3 * i
        total = _entry(table, 0, space, at) + _entry(table, pitch, space, at + 1)
        store(sums, 3 * i, total + _entry(table, 2 * pitch, space, at + 2))


@inline
def _look_up(
    table: np.ndarray,
    pitch: int,
    axes: int,
    channels: int,
    space: np.ndarray,
    start: int,
    count: int,
    sums: np.ndarray,
) -> None:
    """A store may run into the next texel, which is written after it."""
    for i in range(count):
        offsets = start + i * axes
        for group in range((channels + GROUP - 1) // GROUP):
            first = group * axes * pitch
            total = _entry(table, first, space, offsets)
            for axis in range(1, axes):
                total = total + _entry(table, first + axis * pitch, space, offsets + axis)
            store(sums, i * channels + group * GROUP, total)
