"""Files that appear whole or not at all."""

import contextlib
import os
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from texloom.errors import OutputError


def check_writable(path: Path) -> None:
    """Raise now the error that writing `path` would raise after a long job."""
    try:
        if path.is_dir():
            raise OutputError(f"cannot write {path}: it is a folder; give a file name")
        if path.exists() and not path.is_file():
            raise OutputError(f"cannot write {path}: it is a device or a pipe; give a file name")
        if not path.parent.is_dir():
            raise OutputError(f"cannot write {path}: there is no folder {path.parent}; create it")
    except OSError as error:
        raise _failure(path, error) from None
    if not os.access(path.parent, os.W_OK):
        raise OutputError(f"cannot write {path}: its folder is read-only; choose another")


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(
            f"cannot make the folder {folder}: {error.strerror}; choose another"
        ) from None


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Open a hidden file beside `path` that replaces it only if the block ends without error."""
    with drafting(path) as draft, draft.open("xb") as file:
        yield file


@contextlib.contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Like `replacing`, for a library that opens the file itself."""
    check_writable(path)
    target = path.resolve()  # Write through a link, as a plain open() would.
    draft = target.with_name(f".texloom-{secrets.token_hex(6)}.part")
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise _failure(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _failure(path: Path, error: OSError) -> OutputError:
    reason = error.strerror or str(error)
    return OutputError(f"cannot write {path}: {reason}; check the path and the free space")
