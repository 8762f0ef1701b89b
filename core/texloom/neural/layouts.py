"""The pretrained networks whose features describe a texture, as lists of plain convolutions.

None pads, so a feature depends only on real texels and a crop measures like the whole picture.
"""

from typing import NamedTuple


class Convolution(NamedTuple):
    inputs: int
    outputs: int
    side: int = 1
    stride: int = 1
    depthwise: bool = False
    ceiling: float | None = None
    """Outputs are limited to between 0 and this. None leaves them linear."""
    measured: bool = False
    pooled: bool = False
    """Whether its input is first halved, by averaging."""
    shortcut: bool = False
    """Whether the input of the last three convolutions is added to its output."""

    @property
    def shape(self) -> tuple[int, int, int, int]:
        return self.outputs, 1 if self.depthwise else self.inputs, self.side, self.side


def _lite0() -> tuple[Convolution, ...]:
    """EfficientNet-Lite0's stem and first five blocks, measured after each spatial convolution."""
    steps = [Convolution(3, 32, 3, 2, ceiling=6, measured=True)]
    blocks = ((32, 32, 16, 3, 1), (16, 96, 24, 3, 2), (24, 144, 24, 3, 1))
    for inputs, wide, outputs, side, stride in (*blocks, (24, 144, 40, 5, 2), (40, 240, 40, 5, 1)):
        if wide > inputs:
            steps.append(Convolution(inputs, wide, ceiling=6))
        steps.append(Convolution(wide, wide, side, stride, True, 6, measured=True))
        steps.append(Convolution(wide, outputs, shortcut=inputs == outputs))
    return tuple(steps[:-1])


def _vgg19() -> tuple[Convolution, ...]:
    """VGG-19, measured at relu1_1 to relu5_1. It pools by averaging, as Gatys et al. advise."""
    steps, inputs = [], 3
    for width, count in ((64, 2), (128, 2), (256, 4), (512, 4), (512, 1)):
        for index in range(count):
            first = index == 0
            flags = {"measured": first, "pooled": first and width > 64}
            steps.append(Convolution(inputs, width, 3, 1, False, float("inf"), **flags))
            inputs = width
    return tuple(steps)


LAYOUTS = {"lite0": _lite0(), "vgg19": _vgg19()}


def reach(name: str) -> int:
    """How many texels wide the view of a descriptor's deepest features is."""
    width = 1
    for step in reversed(LAYOUTS[name]):
        width = ((width - 1) * step.stride + step.side) * (2 if step.pooled else 1)
    return width
