"""Momentum whose update to each matrix is orthogonalised (Muon); biases follow Adam.

A small network's gradient lies mostly along a few directions. Stepping as far along all the others
gets in a few hundred steps to where Adam alone needs thousands. All weights lie in one flat vector,
and nothing is changed in place.
"""

import math
from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor

_MOMENTUM, _SQUARES = 0.8, 0.99
_NEWTON_SCHULZ = (3.4445, -4.7750, 2.0315)
_MATRIX_STEP = 2.4


class Optimiser:
    def __init__(self, shapes: Sequence[tuple[int, ...]], device: str) -> None:
        # The matrices are gathered into one batch, padded with a zero from past the vector's end.
        sizes = [math.prod(shape) for shape in shapes]
        total, starts = sum(sizes), np.cumsum([0, *sizes])
        matrices = [
            np.arange(start, start + size).reshape(-1, shape[-1])
            for shape, start, size in zip(shapes, starts, sizes, strict=False)
            if len(shape) > 1
        ]
        gather = np.full((len(matrices), *np.max([each.shape for each in matrices], axis=0)), total)
        for slot, each in zip(gather, matrices, strict=True):
            slot[: each.shape[0], : each.shape[1]] = each
        scatter = np.full(total + 1, -1)
        scatter[gather.ravel()] = np.arange(gather.size)
        self._gather = torch.tensor(gather, device=device)
        self._scatter = torch.tensor(scatter[:-1], device=device)

    def update(
        self, gradient: Tensor, momentum: Tensor, squares: Tensor, step: int
    ) -> tuple[Tensor, Tensor, Tensor]:
        """The direction to step against, and the new running averages. Steps count from 1."""
        momentum = gradient.lerp(momentum, _MOMENTUM)
        squares = gradient.square().lerp(squares, _SQUARES)
        adam = momentum / ((squares / (1 - _SQUARES**step)).sqrt() + 1e-8)

        ahead = torch.nn.functional.pad(gradient.lerp(momentum, _MOMENTUM), (0, 1))
        x = ahead[self._gather]
        x = x / (x.norm(dim=(1, 2), keepdim=True) + 1e-12)
        a, b, c = _NEWTON_SCHULZ
        for _ in range(5):
            gram = x.mT @ x
            x = torch.baddbmm(x, x, torch.baddbmm(gram, gram, gram, beta=b, alpha=c), beta=a)
        orthogonal = x.flatten()[self._scatter] * _MATRIX_STEP
        return torch.where(self._scatter < 0, adam, orthogonal), momentum, squares
