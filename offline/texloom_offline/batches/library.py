"""Fit a model to every picture, zip and folder of maps in a folder."""

import contextlib
import hashlib
import json
import logging
import os
import tempfile
import threading
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from texloom.atomic import make_folder, replacing
from texloom.errors import InputError, ModelError, TexloomError
from texloom.model import SUFFIX, read_model
from texloom_offline import notes
from texloom_offline.batches import cluster
from texloom_offline.batches.cluster import Report
from texloom_offline.fitting import check_options, choose_method, fit
from texloom_offline.job import Progress
from texloom_offline.materials import sources
from texloom_offline.materials.names import PICTURES

_JOURNAL = ".texloom-batch.json"
"""For each model: a hash of its inputs and options, and its own."""

Files = dict[str, bytes]


def fit_library(
    library: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    scheduler: str | None = None,
    workers: int | None = None,
    progress: Progress = lambda _: None,
    **options: Any,
) -> Report:
    """`options` are those of `fit`. A model whose inputs and options have not changed is kept."""
    library, folder, report = Path(library), Path(folder), Report()
    cluster.check(scheduler, workers)
    common = {"method", "solid", "seed", "minutes", "device", "max_size", "flatten"}
    row = choose_method(options.get("method", "auto"), options.get("solid", False))
    check_options(row, {name: value for name, value in options.items() if name not in common})
    entries = _entries(library, folder, report)
    make_folder(folder)
    journal, recipe = _read_journal(folder), json.dumps(options, sort_keys=True, default=str)
    total = len(entries) + len(report.failed)

    def unfinished() -> Iterator[tuple[tuple[str, str], tuple[Any, ...]]]:
        for name, path in entries.items():
            try:
                files = _pack(path)
            except InputError as error:
                report.failed[path.name] = str(error)
                continue
            stamp = _stamp(files, recipe)
            if journal.get(name) == [stamp, _hash(folder / f"{name}{SUFFIX}")]:
                report.skipped += 1
            else:
                yield (name, stamp), (path.name, files, options)

    jobs = unfinished()
    if (first := next(jobs, None)) is None:
        return report
    with cluster.connected(scheduler, workers) as client:
        for (name, stamp), fitted, problem in cluster.results(client, chain([first], jobs), _fit):
            if problem:
                report.failed[entries[name].name] = problem
            else:
                method, data, warnings = fitted
                with replacing(folder / f"{name}{SUFFIX}") as file:
                    file.write(data)
                journal[name] = [stamp, _hash(folder / f"{name}{SUFFIX}")]
                with replacing(folder / _JOURNAL) as file:
                    file.write(json.dumps(journal, indent=1).encode())
                report.done += 1
                notes.say(f"{name}: {method}, {len(data) / 1000:.0f} KB")
                for each in warnings:
                    notes.warn(f"{name}: {each}")
            progress((report.done + report.skipped + len(report.failed)) / total)
    return report


def _entries(library: Path, output: Path, report: Report) -> dict[str, Path]:
    """Each exemplar by its model's name."""
    try:
        found = [
            each for each in sorted(library.iterdir()) if not each.name.startswith((".", "__"))
        ]
    except OSError as error:
        raise InputError(f"cannot read {library}: {error.strerror}; give a folder") from None
    entries: dict[str, Path] = {}
    for path in found:
        wanted = sources.is_collection(path) or path.suffix.lower() in PICTURES
        if wanted and path.resolve() != output.resolve():
            name = path.name if path.is_dir() else path.stem
            if twin := next((v for k, v in entries.items() if k.lower() == name.lower()), None):
                report.failed[path.name] = f"its model would replace that of {twin.name}; rename it"
            else:
                entries[name] = path
    if not entries:
        raise InputError(f"{library} has no pictures, zips or folders of maps; give one that has")
    return entries


def _pack(path: Path) -> Files:
    """An exemplar's files, by their paths from the library."""
    try:
        if not path.is_dir():
            if not path.is_file():
                raise InputError("it is not a file")
            return {path.name: path.read_bytes()}
        with sources.opened(path) as files:
            own = (each for each in files.names if Path(each).suffix.lower() in PICTURES)
            return {f"{path.name}/{name}": files.path(name).read_bytes() for name in own}
    except OSError as error:
        raise InputError(f"{error.strerror}; check its permissions") from None


def _stamp(files: Files, recipe: str) -> str:
    hashes = {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    return hashlib.sha256(json.dumps([hashes, recipe], sort_keys=True).encode()).hexdigest()


def _hash(path: Path) -> str | None:
    try:
        return read_model(path).hash
    except ModelError:
        return None


def _read_journal(folder: Path) -> dict[str, Any]:
    with contextlib.suppress(OSError, ValueError):
        if isinstance(found := json.loads((folder / _JOURNAL).read_bytes()), dict):
            return found
    return {}


class _Warnings(logging.Handler):
    """Those of one thread: a worker may run several fits at once."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.thread, self.found = threading.get_ident(), list[str]()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self.thread:
            self.found.append(record.getMessage().removeprefix("warning: "))


def _fit(entry: str, files: Files, options: dict[str, Any]) -> tuple[str, bytes, list[str]]:
    """Runs on a worker."""
    notes.LOGGER.addHandler(warnings := _Warnings())
    with tempfile.TemporaryDirectory() as scratch:
        try:
            for name, data in files.items():
                Path(scratch, name).parent.mkdir(parents=True, exist_ok=True)
                Path(scratch, name).write_bytes(data)
            if not files:
                raise InputError("it has no pictures")
            model = fit(Path(scratch, entry), **options)
        except TexloomError as error:
            raise InputError(str(error).replace(scratch + os.sep, "")) from None
        finally:
            notes.LOGGER.removeHandler(warnings)
    return model.method, model.to_bytes(), warnings.found
