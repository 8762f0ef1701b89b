"""Progress of slow work deep inside a query or a mix, for a caller that wants to show it."""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar

_listener: ContextVar[Callable[[float], None] | None] = ContextVar("listener", default=None)


@contextlib.contextmanager
def listening(listener: Callable[[float], None]) -> Iterator[None]:
    """Within the block, this thread's syntheses call `listener` with the fraction done."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report(fraction: float) -> None:
    if listener := _listener.get():
        listener(fraction)
