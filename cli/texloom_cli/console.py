"""What several commands share: opening a texture, and showing progress."""

import contextlib
import os
import sys
import threading
import time
from collections.abc import Callable, Iterator

from tqdm import tqdm

import texloom
from texloom.texture import Texture
from texloom_cli.signals import INTERRUPTED, stop_signals


@contextlib.contextmanager
def open_texture(model: str, server: str | None) -> Iterator[Texture]:
    if server is None:
        yield texloom.load(model)
        return
    import texloom_client

    with texloom_client.connect(server) as connection:
        yield connection.texture(model)


@contextlib.contextmanager
def compiling(quiet: bool = False) -> Iterator[None]:
    """Around a first evaluation, before any file is opened: says why it is slow, if it is."""
    text = "Compiling kernels; this happens once on a machine..."
    notice = threading.Timer(2, lambda: quiet or print(text, file=sys.stderr, flush=True))
    notice.start()
    try:
        # LLVM's callbacks swallow a KeyboardInterrupt, so one cannot be relied on here.
        with stop_signals(lambda *_: os._exit(INTERRUPTED)):
            yield
    finally:
        notice.cancel()


@contextlib.contextmanager
def progress_bar(label: str, quiet: bool) -> Iterator[Callable[[float], None]]:
    """A function to call with the fraction done. Work that ends within a second shows nothing.

    A terminal gets a bar, and a log gets a plain line now and then.
    """
    if quiet or sys.stderr.isatty():
        form = "{desc} {percentage:3.0f}% |{bar:30}| {elapsed}, {remaining} left"
        with tqdm(
            desc=label, total=1.0, bar_format=form, delay=1, miniters=0, leave=False, disable=quiet
        ) as bar:

            def draw(fraction: float) -> None:
                bar.update(min(fraction, 1) - bar.n)

            yield draw
        return
    due = time.monotonic() + 1

    def log(fraction: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + 5
            print(f"{label} {fraction:.0%}", file=sys.stderr, flush=True)

    yield log
