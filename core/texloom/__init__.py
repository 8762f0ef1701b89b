"""Endless textures: load a model, then ask for any tile, slice, volume or point of it."""

import os
from typing import TYPE_CHECKING

from texloom.errors import (
    AccessError,
    BusyError,
    InputError,
    ModelError,
    NotFoundError,
    OutputError,
    RequestError,
    ServerError,
    TexloomError,
    TooLargeError,
    TrainingError,
    VersionError,
)

if TYPE_CHECKING:
    from texloom.local import LocalTexture
    from texloom.model import Model

__version__ = "0.1.0"

__all__ = [
    "AccessError",
    "BusyError",
    "InputError",
    "ModelError",
    "NotFoundError",
    "OutputError",
    "RequestError",
    "ServerError",
    "TexloomError",
    "TooLargeError",
    "TrainingError",
    "VersionError",
    "load",
    "set_device",
    "set_threads",
]


def load(path: "str | os.PathLike[str] | Model") -> "LocalTexture":
    """Open a `.texloom` file, or a model just fitted. A bad file raises ModelError."""
    from texloom.local import LocalTexture  # Deferred: `texloom --help` needs no NumPy.
    from texloom.model import Model

    if isinstance(path, Model):
        return LocalTexture(path)
    if not isinstance(path, str | os.PathLike):
        raise RequestError(
            f"the model is a {type(path).__name__}; give the path of a .texloom file"
        )
    return LocalTexture.open(path)


def set_device(device: str) -> None:
    """Set where networks run in textures loaded from now on: auto, cpu, cuda or mps."""
    from texloom import devices

    devices.choose(device)


def set_threads(count: int | None) -> None:
    """Set how many threads share one large request. None means one for each core."""
    from texloom import pool

    pool.resize(count)
