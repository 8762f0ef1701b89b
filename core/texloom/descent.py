"""A tileable picture of low energy, found by L-BFGS from hashed noise. It needs torch."""

from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from texloom import progress

Energy = Callable[[Tensor], tuple[Tensor, Tensor]]
"""From an (h, w, axes) picture to its energy and the gradient of that."""


def descend(
    energy: Energy, noise: np.ndarray, gain: np.ndarray, steps: int, device: str
) -> np.ndarray:
    """The (axes, h, w) picture. `noise` is (h, w, axes), and is what the optimiser moves.

    The picture is the noise filtered by `gain`, a real FFT's shape. That lets broad features, which
    a plain gradient hardly moves, keep up with fine ones.
    """
    height, width, _ = noise.shape
    unknowns = torch.tensor(noise, device=device, requires_grad=True)
    boost = torch.tensor(gain, dtype=torch.float32, device=device)

    def picture() -> Tensor:
        spectrum = torch.fft.rfft2(unknowns, dim=(0, 1)) * boost
        return torch.fft.irfft2(spectrum, (height, width), dim=(0, 1))

    calls = 0

    def evaluate() -> Tensor:
        nonlocal calls
        progress.report(calls / steps)
        calls += 1
        current = picture()
        value, slope = energy(current.detach())
        # L-BFGS's thresholds are absolute, and suit a sum over texels better than a mean.
        (pull,) = torch.autograd.grad(current, unknowns, slope * (height * width))
        unknowns.grad = pull.contiguous()
        return value * (height * width)

    with torch.enable_grad():
        torch.optim.LBFGS(
            [unknowns], 1, steps, steps, 0, 0, history_size=10, line_search_fn="strong_wolfe"
        ).step(evaluate)
    progress.report(1)
    return np.moveaxis(np.nan_to_num(picture().detach().cpu().numpy()), -1, 0)
