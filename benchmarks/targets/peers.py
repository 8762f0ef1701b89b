"""What a texton tile is measured against."""

import numpy as np
from scipy import fft, signal

from texloom import heap
from texloom.fields.texton.plan import aligned
from texloom.fields.texton.spec import Spec
from texloom.jit import kernel
from texloom.simd import load, store
from timing import Rival

_LANES = 256


def convolution(spec: Spec, side: int) -> Rival:
    """A tile as SciPy makes it: new noise, convolved with the finest texton. No colour map."""
    texton, rng = _finest(spec), np.random.default_rng(0)
    shape = (1, *(side + each - 1 for each in texton.shape[1:]))
    return lambda _: signal.fftconvolve(
        rng.standard_normal(shape, np.float32), texton, "valid", axes=(1, 2)
    )


def transforms(spec: Spec, side: int) -> Rival:
    """The four transforms that it cannot do without. Noise and spectrum are made beforehand."""
    texton = _finest(spec)
    grid = (fft.next_fast_len(side + texton.shape[-1] - 1, real=True),) * 2
    spectrum = fft.rfft2(texton, grid)
    noise = np.random.default_rng(0).standard_normal(grid, np.float32)
    return lambda _: fft.irfft2(fft.rfft2(noise) * spectrum, grid, overwrite_x=True)


def _finest(spec: Spec) -> np.ndarray:
    heap.keep_pages()  # Page faults would make these peers three times slower.
    return np.moveaxis(spec.layers[0].texton[0], -1, 0).astype(np.float32)


def additions(spec: Spec, side: int) -> Rival:
    """As many 16-bit additions as a tile's spots need, from one aligned table into registers."""
    values = 0.0
    for layer in spec.layers:
        impacts_in_a_cell = (1 - layer.counts / 2**32).sum()
        cells = (side >> layer.shift) ** 2 / 2 ** sum(layer.cell_bits)
        values += impacts_in_a_cell * cells * layer.texton.size
    table, out = aligned(spec.layers[0].texton.size // _LANES * _LANES), aligned(_LANES)
    return lambda _: _add(table, round(values / len(table)), out)


@kernel
def _add(table: np.ndarray, passes: int, out: np.ndarray) -> None:
    total = load(out, 0, _LANES)
    for _ in range(passes):
        for i in range(0, len(table), _LANES):
            total = total + load(table, i, _LANES)
    store(out, 0, total)
