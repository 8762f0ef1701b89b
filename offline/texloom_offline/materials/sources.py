"""The files of a folder or of a zip archive, by name."""

import contextlib
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from texloom.errors import InputError

_DEPTH, _MOST_BYTES = 3, 2 << 30


class Files(NamedTuple):
    names: list[str]
    path: Callable[[str], Path]
    """Where a file can be read."""


def is_collection(path: Path) -> bool:
    return path.suffix.lower() == ".zip" or path.is_dir()


@contextlib.contextmanager
def opened(source: Path) -> Iterator[Files]:
    try:
        if source.is_dir():
            found = (each for depth in range(_DEPTH) for each in source.glob("*/" * depth + "*"))
            names = [each.relative_to(source).as_posix() for each in found if each.is_file()]
            yield Files(_visible(names), source.joinpath)
            return
        with zipfile.ZipFile(source) as archive, tempfile.TemporaryDirectory() as scratch:

            def extract(name: str) -> Path:
                """A member's own name never becomes a path."""
                if archive.getinfo(name).file_size > _MOST_BYTES:
                    raise InputError(f"{name!r} in {source} is over 2 GB; give a smaller set")
                path = Path(scratch, "map" + PurePosixPath(name).suffix)
                with archive.open(name) as member, path.open("wb") as file:
                    shutil.copyfileobj(member, file)
                return path

            yield Files(_visible([n for n in archive.namelist() if not n.endswith("/")]), extract)
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise InputError(f"{source} is cut short, damaged or no zip; download it again") from None
    except RuntimeError:
        raise InputError(
            f"{source} is locked or packed unusually; unzip it, and give the folder"
        ) from None
    except OSError as error:
        raise InputError(f"cannot read {source}: {error.strerror}; check the path") from None


def _visible(names: list[str]) -> list[str]:
    hidden = (".", "__MACOSX")
    return sorted(n for n in names if not any(p.startswith(hidden) for p in PurePosixPath(n).parts))
