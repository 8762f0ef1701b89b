"""Endless textures: load a model, then ask for any tile, slice, volume or point of it."""

import os
from typing import TYPE_CHECKING

from texloom.errors import (
    InputError,
    ModelError,
    NotFoundError,
    OutputError,
    RequestError,
    ServerError,
    TexloomError,
    TooLargeError,
    VersionError,
)

if TYPE_CHECKING:
    from texloom.local import LocalTexture

__version__ = "0.1.0"

__all__ = [
    "InputError",
    "ModelError",
    "NotFoundError",
    "OutputError",
    "RequestError",
    "ServerError",
    "TexloomError",
    "TooLargeError",
    "VersionError",
    "load",
    "set_threads",
]


def load(path: str | os.PathLike[str]) -> "LocalTexture":
    """Open a `.texloom` model as a texture. Raises ModelError if it is missing or damaged."""
    from texloom.local import LocalTexture  # Deferred: `texloom --help` needs no NumPy.

    return LocalTexture.open(path)


def set_threads(count: int | None) -> None:
    """Set how many threads share one large request. None means one for each core."""
    from texloom import pool

    pool.resize(count)
