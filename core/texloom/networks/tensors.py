"""A network's operations in torch: for training, and for serving on a GPU."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from texloom.field import Triple
from texloom.networks.weights import LEAK, Layer


class TorchBackend:
    """Depth is folded into the batch of 2D operations, which are much faster on thin slices."""

    batch = 8

    def __init__(self, device: str) -> None:
        self.device = device

    def put(self, array: np.ndarray) -> Tensor:
        return torch.from_numpy(array).to(self.device)

    def get(self, array: Tensor) -> np.ndarray:
        return array.cpu().numpy()

    def layer(self, x: Tensor, layer: Layer) -> Tensor:
        y = self.convolve(x, *layer)
        for axis, side in enumerate(layer.kernel.shape[:3], 1):
            x = x.narrow(axis, 1, y.shape[axis]) if side > 1 else x
        return x + functional.leaky_relu(y, LEAK)

    def convolve(self, x: Tensor, kernel: Tensor, bias: Tensor | None = None) -> Tensor:
        d, h, w = kernel.shape[:3]
        planes = x.shape[1] - d + 1
        wide = torch.cat([x[:, k : k + planes] for k in range(d)], -1) if d > 1 else x
        if h == w == 1:
            return functional.linear(wide, kernel.flatten(0, 3).T, bias)
        y = functional.conv2d(_planar(wide), kernel.permute(4, 0, 3, 1, 2).flatten(1, 2), bias)
        return y.permute(0, 2, 3, 1).unflatten(0, (len(x), planes))

    def refine(
        self, coarse: Tensor, noise: Tensor, phases: Sequence[Triple], solid: bool
    ) -> Tensor:
        _, depth, height, width, _ = noise.shape
        if solid:
            blends = np.stack([_doubling(depth, coarse.shape[1], z) for _, _, z in phases])
            coarse = (self.put(blends) @ coarse.flatten(2)).unflatten(2, coarse.shape[2:])
        fine = functional.interpolate(_planar(coarse), scale_factor=2, mode="bilinear")
        fine = fine.permute(0, 2, 3, 1).unflatten(0, (len(noise), depth))
        crops = [
            each.narrow(2, 1 + y, height).narrow(3, 1 + x, width)
            for each, (x, y, _) in zip(fine.split(1), phases, strict=True)
        ]
        return torch.cat([crops[0] if len(crops) == 1 else torch.cat(crops), noise], -1)


def _planar(x: Tensor) -> Tensor:
    return x.flatten(0, 1).permute(0, 3, 1, 2)


def _doubling(fine: int, coarse: int, phase: int) -> np.ndarray:
    places = (np.arange(fine)[:, None] + phase) / 2 + 0.25
    return (1 - np.abs(places - np.arange(coarse))).clip(0).astype(np.float32)
