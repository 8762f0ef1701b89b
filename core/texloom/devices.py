"""Where networks run: on the CPU, or on a GPU through torch."""

import contextlib
import sys
import threading
from collections.abc import Iterator
from contextvars import ContextVar
from typing import Any

from texloom.errors import RequestError
from texloom.extras import require_torch

DEVICES = ("auto", "cpu", "cuda", "mps")
_chosen = "auto"
_override: ContextVar[str | None] = ContextVar("device", default=None)
_gpu = threading.Lock()


def choose(device: str) -> None:
    """Set the device of the textures that are loaded from now on."""
    global _chosen
    if device != "auto":
        resolve(device)
    _chosen = device


@contextlib.contextmanager
def using(device: str) -> Iterator[None]:
    """Like `choose`, for this thread and this block only."""
    token = _override.set(device)
    try:
        yield
    finally:
        _override.reset(token)


def turn(device: str) -> contextlib.AbstractContextManager[Any]:
    """Hold this while computing. Threads take turns at a GPU, which is not safe to share on MPS."""
    return contextlib.nullcontext() if device == "cpu" else _gpu


def resolve(device: str | None = None) -> str:
    """cpu, cuda or mps: the device named, or the one chosen before. It must be present."""
    device = (_override.get() or _chosen) if device is None else device
    if device not in DEVICES:
        raise RequestError(f"device is {device!r:.80}; choose {', '.join(DEVICES)}")
    if device == "cpu" or (device == "auto" and not _may_have_gpu()):
        return "cpu"
    torch = require_torch(f"device {device}")
    present = {"cuda": torch.cuda.is_available(), "mps": torch.backends.mps.is_available()}
    if device == "auto":
        return next((name for name in present if present[name]), "cpu")
    if not present[device]:
        raise RequestError(
            f"torch {torch.__version__} finds no {device} device; use --device cpu, "
            f"or install a driver and a build of torch for {device}"
        )
    return device


def _may_have_gpu() -> bool:
    """Importing torch takes seconds, so first see whether it is there and could use a GPU."""
    import importlib.metadata  # Deferred: it would slow `texloom --help`.

    try:
        version = importlib.metadata.version("torch")
    except importlib.metadata.PackageNotFoundError:
        return False
    blocked = sys.modules.get("torch", True) is None
    return not blocked and (sys.platform == "darwin" or not version.endswith("+cpu"))
