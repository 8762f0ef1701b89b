"""What several commands share: opening a texture, and showing progress."""

import contextlib
import sys
from collections.abc import Callable, Iterator

from tqdm import tqdm

import texloom
from texloom.texture import Texture


@contextlib.contextmanager
def open_texture(model: str, server: str | None) -> Iterator[Texture]:
    if server is None:
        yield texloom.load(model)
        return
    import texloom_client

    with texloom_client.connect(server) as connection:
        yield connection.texture(model)


@contextlib.contextmanager
def progress_bar(label: str, quiet: bool) -> Iterator[Callable[[float], None]]:
    """A function to call with the fraction done. Work that ends within a second shows nothing."""
    terminal = sys.stderr.isatty()
    with tqdm(
        desc=label,
        total=1.0,
        bar_format="{desc} {percentage:3.0f}% |{bar:30}| {elapsed}, {remaining} left",
        delay=1,
        mininterval=0.1 if terminal else 2,
        miniters=0,
        leave=not terminal,
        disable=quiet,
    ) as bar:

        def show(fraction: float) -> None:
            bar.update(min(fraction, 1) - bar.n)

        yield show
