"""The colour map: a texel is the sum of one table entry for each axis of the noise."""

import numpy as np
from numpy import int64, uint64

from texloom.fields.texton.plan import GROUP, LANES, Record
from texloom.fields.texton.spec import FRACTION_BITS, SPAN_BITS
from texloom.jit import inline, step
from texloom.simd import clamp, load, narrow, store

_HALF_SPAN = 1 << (SPAN_BITS - 1)
_HALF_CODE = 1 << (FRACTION_BITS - 1)


@step
def paint(
    output: Record,
    table: np.ndarray,
    axes: int,
    space: np.ndarray,
    start: int,
    count: int,
    out: np.ndarray,
    texel: int,
) -> None:
    """Turn a run of `count` texels of noise, which is used up, into texels of `out` from `texel` on."""
    for i in range(start, start + count * axes, LANES):
        noise = clamp(load(space, i, LANES), -_HALF_SPAN, _HALF_SPAN - 1)
        store(space, i, (noise + _HALF_SPAN) >> output.index_shift)
    # The usual cases are spelt out so that their inner loops unroll.
    if output.bytes == 1 and axes == 3 and output.channels == 3:
        _look_up(output, table, 3, 3, 1, space, start, count, out, texel)
    elif output.bytes == 1 and axes == 1 and output.channels <= GROUP:
        _look_up(output, table, 1, min(output.channels, GROUP), 1, space, start, count, out, texel)
    else:
        _look_up(
            output, table, axes, output.channels, output.bytes, space, start, count, out, texel
        )


@inline
def _look_up(
    output: Record,
    table: np.ndarray,
    axes: int,
    channels: int,
    sample_bytes: int,
    space: np.ndarray,
    start: int,
    count: int,
    out: np.ndarray,
    texel: int,
) -> None:
    """A store may run into the next texel, which is written after it."""
    entries, top = 1 << (SPAN_BITS - output.index_shift), output.top
    for i in range(count):
        indices = start + i * axes
        for group in range((channels + GROUP - 1) // GROUP):
            first = group * axes * entries
            total = load(table, (first + int64(space[uint64(indices)])) * GROUP, GROUP)
            for axis in range(1, axes):
                entry = first + axis * entries + int64(space[uint64(indices + axis)])
                total = total + load(table, entry * GROUP, GROUP)
            code = clamp((total + _HALF_CODE) >> FRACTION_BITS, 0, top)
            at = ((texel + i) * channels + group * GROUP) * sample_bytes
            if sample_bytes == 1:
                store(out, at, narrow(code, 8))
            elif sample_bytes == 2:
                store(out, at, narrow(code, 16))
            else:
                store(out, at, code)
