"""What several commands share: opening a texture, and showing progress."""

import contextlib
import logging
import os
import sys
import threading
import time
from collections.abc import Callable, Iterator

from tqdm import tqdm

import texloom
from texloom.progress import listening
from texloom.texture import Texture
from texloom_cli.arguments.common import path
from texloom_cli.signals import INTERRUPTED, stop_signals


@contextlib.contextmanager
def open_texture(model: str, server: str | None) -> Iterator[Texture]:
    if server is None:
        yield texloom.load(path(model))
        return
    import texloom_client

    with texloom_client.connect(server) as connection:
        yield connection.texture(model)


def first_texel(texture: Texture, read: Callable[[], object], quiet: bool) -> None:
    """Read a local texture's first texel, which may compile kernels or make a whole period."""
    if field := getattr(texture, "field", None):
        with (
            compiling(quiet) if field.compiled else contextlib.nullcontext(),
            progress_bar("synthesising", quiet) as progress,
            listening(progress),
        ):
            read()


class _Printer(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tqdm.write(record.getMessage(), sys.stderr if record.levelno > logging.INFO else sys.stdout)


@contextlib.contextmanager
def showing_notes(quiet: bool) -> Iterator[None]:
    """Print what the offline stage says, clear of any progress bar."""
    logger, printer = logging.getLogger("texloom.offline"), _Printer()
    before = logger.level
    logger.setLevel(logging.ERROR if quiet else logging.INFO)
    logger.addHandler(printer)
    try:
        yield
    finally:
        logger.removeHandler(printer)
        logger.setLevel(before)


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
            desc=label,
            total=1.0,
            bar_format=form,
            delay=1,
            miniters=0,
            leave=False,
            smoothing=0.05,
            disable=quiet,
        ) as bar:

            def draw(fraction: float) -> None:
                bar.update(min(fraction, 1) - bar.n)

            yield draw
        return
    due = time.monotonic() + 1
    first: tuple[float, float] | None = None

    def log(fraction: float) -> None:
        nonlocal due, first
        now = time.monotonic()
        first = first or (now, fraction)
        if now >= due:
            due, line = now + 5, f"{label} {fraction:.0%}"
            if fraction > first[1]:
                left = (1 - fraction) * (now - first[0]) / (fraction - first[1])
                line += f", {tqdm.format_interval(left)} left"
            print(line, file=sys.stderr, flush=True)

    yield log
