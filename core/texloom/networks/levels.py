"""From a network's features to the texels of any mip level, at a bounded cost.

Head 0 turns the finest features into colour. Head k turns features that leave out the k finest
scales into an estimate of level k. Level k + 1 is the average of that over 2 x 2 (x 2) texels,
which shrinks the error, so level 1 is exact. Past the last head, a texture is its mean.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from texloom.errors import ModelError
from texloom.field import Triple, View
from texloom.model import Model, integer, srgb_channels
from texloom.networks.weights import Array, Backend
from texloom.pixels import FULL_SCALE, linear_to_srgb, srgb_to_linear


@dataclass(frozen=True)
class Levels:
    heads: tuple[np.ndarray, ...]
    """Kernels, (d, h, w, features, channels). All but the first give linear light."""
    offsets: np.ndarray
    """(heads, channels): what is added to each head's result."""
    mean: np.ndarray
    """(channels,), in linear light."""
    limits: np.ndarray
    """(2, channels): the least and the most that the exemplar has."""
    srgb: np.ndarray
    dtype: str

    def estimate(
        self, backend: Backend, inputs: Sequence[Array], head: int, view: View
    ) -> np.ndarray:
        """The values that a head gives, less its halo. The inputs' channels lie side by side."""
        terms, first = [], 0
        for part in inputs:
            kernel = self.heads[head][..., first : first + part.shape[-1], view.channels]
            terms.append(backend.get(backend.convolve(part, backend.put(kernel))))
            first += part.shape[-1]
        values = np.empty(terms[0].shape, np.float32)
        for c, offset in enumerate(self.offsets[head, view.channels]):  # Quicker than broadcasting.
            values[..., c] = sum((each[..., c] for each in terms), offset)
        return values

    def halo(self, head: int) -> Triple:
        z, y, x = (side // 2 for side in self.heads[head].shape[:3])
        return x, y, z

    def light(self, values: np.ndarray, head: int, view: View) -> np.ndarray:
        """A head's values in linear light."""
        if head:
            return values
        channels = list(view.channels)
        values = values.clip(*self.limits[:, channels])
        return np.where(self.srgb[channels], srgb_to_linear(values), values)

    def texels(self, values: np.ndarray, view: View) -> np.ndarray:
        """The model's own depth and encoding, from head 0's values or, above level 0, light."""
        channels = list(view.channels)
        if view.level:
            values = np.where(self.srgb[channels], linear_to_srgb(values), values)
        # NumPy is slow along an axis as short as the channels, so this works on whole rows.
        low, high = np.tile(self.limits[:, channels], values.shape[-2])
        rows = np.fmin(np.fmax(values.reshape(-1, len(low)), low), high)
        if self.dtype != "float32":
            rows = rows * np.float32(FULL_SCALE[self.dtype]) + np.float32(0.5)
        return rows.astype(self.dtype).reshape(values.shape)

    def flat(self, shape: tuple[int, ...], view: View) -> np.ndarray | None:
        """The texels of a level that is too far away to show any detail; else None."""
        if view.level <= len(self.heads):
            return None
        return np.tile(self.texels(self.mean[None, view.channels], view)[0], (*shape, 1))

    def tensors(self) -> dict[str, np.ndarray]:
        heads = {f"head.{k}": head for k, head in enumerate(self.heads)}
        return {**heads, "offsets": self.offsets, "mean": self.mean, "limits": self.limits}

    @classmethod
    def read(cls, model: Model, widths: list[int], kernel: Triple) -> "Levels":
        """A model's heads, checked against each one's number of features and largest kernel."""
        count = integer(model.parameters, "heads", 1, len(widths))
        heads = tuple(model.tensor(f"head.{k}", "float32", 5) for k in range(count))
        offsets, limits = (model.tensor(name, "float32", 2) for name in ("offsets", "limits"))
        mean, channels = model.tensor("mean", "float32", 1), model.channels
        shapes = [each.shape[-2:] for each in (*heads, offsets, mean[None], limits)]
        if shapes != [(rows, channels) for rows in (*widths[:count], count, 1, 2)] or any(
            each.shape[:3] not in ((1, 1, 1), kernel) for each in heads
        ):
            raise ModelError("its heads do not fit its network and channels; fit it again")
        if model.dtype != "float32" and not 0 <= limits.min() <= limits.max() <= 1:
            raise ModelError("its limits lie outside 0 to 1; fit it again")
        return cls(heads, offsets, mean, limits, srgb_channels(model.maps), model.dtype)


def halve(light: np.ndarray, axes: range) -> np.ndarray:
    """The average of each pair of neighbours along each of some axes."""
    for axis in axes:
        pairs = np.moveaxis(light, axis, 0)
        light = np.moveaxis((pairs[0::2] + pairs[1::2]) * np.float32(0.5), 0, axis)
    return light
