"""The textures that a server offers: the model files of one folder, as it changes."""

import contextlib
import difflib
import hashlib
import logging
import os
import time
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TypeVar

from texloom import tasks
from texloom.errors import (
    ModelError,
    NotFoundError,
    RequestError,
    ServerError,
    TexloomError,
    VersionError,
)
from texloom.local import LocalTexture
from texloom.model import SUFFIX, read_model
from texloom_server import logs

SAMPLES = Path(__file__).parent / "samples"
_KEPT_SECONDS = 600
"""For this long, a replaced model still answers the requests that are pinned to it."""

_RETRY_SECONDS = 30
"""Rejected files are tried again this often, as the fault may have been the disk's."""

Value = TypeVar("Value")
Stamp = tuple[tuple[Path, int, int, int, int], ...]
"""The files of one name, with all that changes when one is written."""


class Catalog:
    """Textures by name. A request's name is only ever looked up here, never made into a path.

    One thread at a time may change it. It replaces its dictionaries whole, so readers need no lock.
    """

    def __init__(
        self, textures: Iterable[LocalTexture], problems: Mapping[str, str] | None = None
    ) -> None:
        self.textures = dict(sorted({each.info.name: each for each in textures}.items()))
        self.problems = dict(problems or {})
        """For each model file that could not be loaded, the reason. An older one may be served."""
        self.folder: Path | None = None
        self._stamps: dict[str, Stamp] = {}
        self._missed: set[str] = set()
        self._replaced: dict[str, tuple[LocalTexture, float]] = {}
        self._unreadable = False
        self._spares: Path | None = None
        self._next_retry = time.monotonic() + _RETRY_SECONDS

    @classmethod
    def from_folder(
        cls, folder: str | os.PathLike[str] = SAMPLES, spares: Path | None = None
    ) -> "Catalog":
        """Load every model in a folder, or one model file. Damaged ones go to `problems`.

        In `spares`, workers keep each served model for one that starts while its file is damaged.
        """
        catalog = cls(())
        catalog.folder, catalog._spares = Path(folder).absolute(), spares
        try:
            catalog._stamps = _survey(catalog.folder)
        except OSError as error:
            raise ServerError(
                f"cannot read {folder}: {error.strerror}; give a folder of {SUFFIX} files"
            ) from None
        for name, stamp in catalog._stamps.items():
            catalog._take(name, stamp, lambda _: None)
        if not catalog.textures:
            reasons = "".join(f"\n  {name}: {reason}" for name, reason in catalog.problems.items())
            raise ServerError(
                f"{folder} has no usable {SUFFIX} model; make one with `texloom fit`, "
                f"or give no folder to serve the samples{reasons}"
            )
        return catalog

    def find(self, name: str, model_hash: str = "") -> LocalTexture:
        """The texture of this name, which must have `model_hash` if that is given."""
        if not name:
            raise RequestError(
                "the request names no texture; set `texture` to one from ListTextures"
            )
        texture = self.textures.get(name)
        if texture is None and (problem := self.problems.get(name)):
            raise ModelError(f"the server could not load {name!r}: {problem}")
        if texture is None:
            near = difflib.get_close_matches(name[:200], self.textures, n=8, cutoff=0)
            advice = f"try {', '.join(near):.400}" if near else "the server has none"
            raise NotFoundError(f"there is no texture {name!r:.80}; {advice}")
        if not model_hash or model_hash == texture.info.hash:
            return texture
        if (older := self._replaced.get(name)) and older[0].info.hash == model_hash:
            return older[0]
        raise VersionError(
            f"{name!r} is now model {texture.info.hash}, not {model_hash:.80}; "
            "describe it again, or send no hash"
        )

    def warm(self) -> None:
        """Prepare every texture. One that fails becomes a problem."""
        for name, texture in self.textures.items():
            if problem := _attempt(texture.warm):
                self.textures = _without(self.textures, name)
                self.problems = self.problems | {name: problem}

    def refresh(self) -> list[str]:
        """Follow the folder: check each new file, warm it, and only then serve it.

        Returns what came of each change: added, replaced, removed or rejected.
        """
        if self.folder is None or (found := self._look(self.folder)) is None:
            return []
        # A file that is deleted and then copied anew is missed once at most.
        missed, now = self._stamps.keys() - found.keys(), time.monotonic()
        results = [self._report(name, self._remove(name)) for name in missed & self._missed]
        self._missed = missed
        if retry := now > self._next_retry:
            self._next_retry = now + _RETRY_SECONDS
        for name, stamp in found.items():
            changed = stamp != self._stamps.get(name)
            if changed or (retry and name in self.problems):
                result, self._stamps[name] = self._take(name, stamp, LocalTexture.warm), stamp
                if result and (changed or result != "rejected"):
                    results.append(self._report(name, result))
        self._replaced = {
            name: each
            for name, each in self._replaced.items()
            if name in self.textures and time.monotonic() < each[1]
        }
        return results

    def _report(self, name: str, result: str) -> str:
        if result == "rejected":
            logs.event("model", self.problems[name], logging.WARNING, texture=name, result=result)
        else:
            served = self.textures[name].info.hash if name in self.textures else None
            logs.event("model", f"a model was {result}", texture=name, result=result, hash=served)
        return result

    def _remove(self, name: str) -> str:
        del self._stamps[name]
        self.textures, self.problems = _without(self.textures, name), _without(self.problems, name)
        if spare := self._spare(name):
            spare.unlink(missing_ok=True)
        return "removed"

    def _spare(self, name: str) -> Path | None:
        return self._spares / hashlib.sha256(name.encode()).hexdigest() if self._spares else None

    def _look(self, folder: Path) -> dict[str, Stamp] | None:
        """A folder that cannot be read, as when a mount drops, changes nothing."""
        try:
            found = _survey(folder)
        except OSError as error:
            if not self._unreadable:
                logs.event("folder", f"cannot read the folder: {error.strerror}", logging.WARNING)
            found = None
        self._unreadable = found is None
        return found

    def _take(self, name: str, stamp: Stamp, prepare: Callable[[LocalTexture], None]) -> str:
        """Serve the first sound file of a name, if it has one. Returns what that changed."""
        old, spare, problem = self.textures.get(name), self._spare(name), None

        def load(path: Path) -> None:
            new = LocalTexture(read_model(path), name)
            if old and new.field.refusal and not old.field.refusal:
                raise ModelError(new.field.refusal)
            if old and old.info.hash == new.info.hash:
                return
            prepare(new)
            if old:
                self._replaced = self._replaced | {name: (old, time.monotonic() + _KEPT_SECONDS)}
            self.textures = dict(sorted((self.textures | {name: new}).items()))
            if spare and path != spare:
                with contextlib.suppress(TexloomError):
                    new.model.save(spare)

        for path, *_ in stamp:
            if not (problem := _attempt(load, path)):
                break
        if problem:
            if spare and not old:
                _attempt(load, spare)
            self.problems = self.problems | {name: problem}
            return "rejected"
        twins = {name: "another file has the same name; rename one"} if stamp[1:] else {}
        self.problems = _without(self.problems, name) | twins
        return "" if self.textures[name] is old else "replaced" if old else "added"


def _attempt(step: Callable[..., None], *arguments: object) -> str | None:
    """What went wrong, if anything did. No model may bring the server down."""
    try:
        step(*arguments)
    except tasks.AbandonedError:
        raise
    except TexloomError as error:
        return str(error)
    except Exception as error:
        logs.LOGGER.error("a model failed to load", exc_info=error)
        return "it failed as it was loaded; see the server's log"
    return None


def _survey(folder: Path) -> dict[str, Stamp]:
    found: dict[str, Stamp] = {}
    for path in [folder] if folder.is_file() else sorted(folder.iterdir()):
        if path.suffix.lower() == SUFFIX and not path.name.startswith("."):
            name = os.fsencode(path.stem).decode(errors="replace")  # Protobuf needs valid UTF-8.
            try:
                state = path.stat()
                stamp = path, state.st_ino, state.st_size, state.st_mtime_ns, state.st_ctime_ns
            except OSError:  # A link to nothing, or a file just deleted. Loading says which.
                stamp = path, 0, 0, 0, 0
            found[name] = (*found.get(name, ()), stamp)
    return found


def _without(table: Mapping[str, Value], name: str) -> dict[str, Value]:
    return {key: each for key, each in table.items() if key != name}
