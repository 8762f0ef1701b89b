"""Optional dependencies, which fail clearly at first use."""

import importlib
from types import ModuleType

from texloom.errors import RequestError

NEURAL_ADVICE = "install Texloom's `neural` extra, as in: pip install '.[neural]'"


def require_torch(purpose: str) -> ModuleType:
    try:
        return importlib.import_module("torch")
    except ImportError:
        raise RequestError(f"{purpose} needs torch; {NEURAL_ADVICE}") from None
