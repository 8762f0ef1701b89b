"""Pictures of integers, packed without loss into a model's tensors."""

import zlib

import numpy as np

from texloom.errors import ModelError
from texloom.model import Model

_ACROSS, _DOWN, _FROM_LAST = 1, 2, 4
"""A channel's mode says which differences are taken: along rows, columns, and between channels."""
_TRIAL_ROWS = 48


def pack(name: str, picture: np.ndarray) -> dict[str, np.ndarray]:
    """The tensors of an (h, w, c) picture of unsigned integers."""
    tensors, last = {}, np.zeros(picture.shape[:2], np.uint8)
    for channel in range(picture.shape[2]):
        # Ranks make an 8-bit map cost no more when it shares a model with a deeper one.
        values, places = np.unique(picture[..., channel], return_inverse=True)
        ranks: np.ndarray = places.reshape(last.shape).astype(_rank_type(len(values)))
        trial = slice(len(ranks) // 2, len(ranks) // 2 + _TRIAL_ROWS)
        mode = int(np.argmin([len(_deflate(ranks[trial], last[trial], m)) for m in range(8)]))
        data = bytes([mode]) + _deflate(ranks, last, mode)
        tensors[f"{name}.{channel}.values"] = values
        tensors[f"{name}.{channel}.ranks"] = np.frombuffer(data, np.uint8)
        last = ranks
    return tensors


def unpack(model: Model, name: str, shape: tuple[int, int, int], dtype: str) -> np.ndarray:
    picture, last = np.empty(shape, dtype), np.zeros(shape[:2], np.uint8)
    for channel in range(shape[2]):
        values = model.tensor(f"{name}.{channel}.values", dtype, 1)
        data, kind = model.tensor(f"{name}.{channel}.ranks", "uint8", 1), _rank_type(len(values))
        size = last.size * kind.itemsize
        try:
            planes = np.frombuffer(
                zlib.decompressobj().decompress(data[1:].data, size + 1), np.uint8
            )
            folded = (
                planes.reshape(kind.itemsize, last.size).T.copy().view(kind).reshape(last.shape)
            )
            ranks = folded >> 1 ^ -(folded & 1)
            for axis, flag in enumerate((_DOWN, _ACROSS)):
                ranks = ranks.cumsum(axis, kind) if data[0] & flag else ranks
            last = ranks + last.astype(kind) if data[0] & _FROM_LAST else ranks
            picture[..., channel] = values[last]
        except (zlib.error, ValueError, IndexError):
            raise ModelError(f"its packed {name} is damaged; fit it again") from None
    return picture


def _rank_type(count: int) -> np.dtype:
    return np.min_scalar_type(count - 1).newbyteorder("<")


def _deflate(ranks: np.ndarray, last: np.ndarray, mode: int) -> bytes:
    """Differences wrap, and are folded so that small ones of either sign have zero high bytes."""
    kind = ranks.dtype
    rest = ranks - last.astype(kind) if mode & _FROM_LAST else ranks
    for axis, flag in enumerate((_DOWN, _ACROSS)):
        rest = np.diff(rest, axis=axis, prepend=kind.type(0)) if mode & flag else rest
    folded = (rest << 1 ^ -(rest >> (8 * kind.itemsize - 1))).astype(kind)
    deflate = zlib.compressobj(strategy=zlib.Z_FILTERED)
    return deflate.compress(folded.reshape(-1, 1).view(np.uint8).T.tobytes()) + deflate.flush()
