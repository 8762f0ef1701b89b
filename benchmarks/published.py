"""The generator networks as published, in torch, to compare speeds with. Their weights are random.

Ulyanov et al. (2016) in 2D and Gutierrez et al. (2020) in 3D: six scales of three noise channels,
blocks of convolutions 3, 3 and 1, and a width that grows at each finer scale. They are given every
ease of serving: batch norm is folded away, channels come last, and noise is made beforehand.
"""

from collections.abc import Callable

import torch
from torch import Tensor, nn

_SCALES = 6


class Published(nn.Module):
    def __init__(self, dimensions: int) -> None:
        super().__init__()
        self.dimensions, growth = dimensions, 8 if dimensions == 2 else 4
        convolution = nn.Conv2d if dimensions == 2 else nn.Conv3d

        def block(inputs: int, width: int) -> nn.Sequential:
            shapes = ((inputs, width, 3), (width, width, 3), (width, width, 1))
            pairs = [(convolution(*shape), nn.LeakyReLU(inplace=True)) for shape in shapes]
            return nn.Sequential(*(each for pair in pairs for each in pair))

        self.entries = nn.ModuleList(block(3, growth) for _ in range(_SCALES))
        self.joins = nn.ModuleList(block(growth * k, growth * k) for k in range(2, _SCALES + 1))
        self.output = convolution(growth * _SCALES, 3, 1)

    def forward(self, noises: list[Tensor]) -> Tensor:
        x = self.entries[0](noises[0])
        for entry, join, noise in zip(self.entries[1:], self.joins, noises[1:], strict=True):
            own = entry(noise)
            doubled = nn.functional.interpolate(x, scale_factor=2)
            for axis in range(2, own.ndim):
                doubled = doubled.narrow(axis, 0, own.shape[axis])
            x = join(torch.cat([doubled, own], 1))
        return self.output(x)

    def call(self, size: tuple[int, ...]) -> Callable[[int], Tensor]:
        """A forward pass that gives `size` texels, halo included."""
        layout = torch.channels_last if self.dimensions == 2 else torch.channels_last_3d
        self.to(memory_format=layout).requires_grad_(False)  # type: ignore[call-overload]
        noises: list[Tensor] = []
        sides = list(size)
        for scale in range(_SCALES):
            sides = [side + 4 * (scale < _SCALES - 1) for side in sides]
            noise = torch.rand(1, 3, *(side + 4 for side in sides))
            noises.insert(0, noise.contiguous(memory_format=layout))
            sides = [(side + 1) // 2 for side in sides]
        assert self(noises).shape[2:] == size
        return lambda _: self(noises)
