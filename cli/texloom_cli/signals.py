"""The ways in which a user or a system asks a command to stop."""

import contextlib
import signal
import threading
from collections.abc import Callable, Iterator
from typing import Any

INTERRUPTED = 130
"""The exit status of a command that was stopped."""


@contextlib.contextmanager
def stop_signals(handler: Callable[..., Any]) -> Iterator[None]:
    """Handle Ctrl-C, `kill` and a closed terminal alike. Any that nohup ignores stays so."""
    previous = {}
    if threading.current_thread() is threading.main_thread():
        for name in ("SIGINT", "SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) != signal.SIG_IGN:
                previous[number] = signal.signal(number, handler)
    try:
        yield
    finally:
        for number, before in previous.items():
            signal.signal(number, before)
