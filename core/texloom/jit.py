"""How every Numba kernel is compiled: serial, without the GIL, and cached on disk.

Kernels are serial because overlapping calls to Numba's own parallel loops can abort the process;
`texloom.pool` spreads the work instead.
"""

import contextlib
import functools
import hashlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

from texloom import hashing

Function = TypeVar("Function", bound=Callable[..., Any])

int64 = cast(Callable[[Any], int], np.int64)
"""The cast to a kernel's own integers, which mypy knows as `int`."""


@functools.cache
def _cache_folder() -> str:
    """A folder named after the package's source.

    Numba's own check sees only the file of the function that Python calls, and would go on running
    stale code after a change to a callee or a constant.
    """
    digest = hashlib.sha256(repr(numba.config.BOUNDSCHECK).encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    root = numba.config.CACHE_DIR or os.environ.get("XDG_CACHE_HOME")
    root = root or os.path.expanduser("~/.cache")  # noqa: PTH111  (Path's raises with no home.)
    return str(Path(root) / "texloom" / digest.hexdigest()[:16])


class _QuickCache(FunctionCache):
    """Before it loads a kernel, Numba imports all that it could compile, SciPy included.

    That is half of a short command's time, and stored machine code needs only the allocator.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)


def kernel(function: Function) -> Function:
    """Compile a function that Python calls."""
    compiled = numba.njit(function, nogil=True, error_model="numpy")
    users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, _cache_folder()
    try:
        with contextlib.suppress(RuntimeError):  # No folder is writable: compile at each start.
            compiled._cache = _QuickCache(function)
    finally:
        numba.config.CACHE_DIR = users_folder
    return cast(Function, compiled)


_INTERNAL = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def step(function: Function) -> Function:
    """Compile a function that only other compiled code may call."""
    return cast(Function, numba.extending.register_jitable(**_INTERNAL)(function))


def inline(function: Function) -> Function:
    """Like `step`, and merged into its callers so that constant arguments fold.

    It counts no references, since those calls would spill a hot loop's registers. So it may neither
    make an array nor return one.
    """
    register = numba.extending.register_jitable(forceinline=True, _nrt=False, **_INTERNAL)
    return cast(Function, register(function))


for _function in (hashing.absorb, hashing.stream_key, hashing.word):
    inline(_function)
