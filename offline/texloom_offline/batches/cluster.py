"""A Dask cluster, local or given, and jobs run on it a few at a time."""

import contextlib
import itertools
import logging
import tempfile
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

import texloom
from texloom import pool, queries
from texloom.errors import RequestError, ServerError, TexloomError

Job = TypeVar("Job")

_LOOPBACK = "127.0.0.1"
_CONNECT_SECONDS = 10
_DEADLY = "it killed every worker that tried it; it may need more memory"


@dataclass
class Report:
    done: int = 0
    skipped: int = 0
    """Those that an earlier run finished."""
    failed: dict[str, str] = field(default_factory=dict)
    """The reason for each."""


def check(scheduler: str | None, workers: int | None) -> None:
    try:
        import distributed  # noqa: F401
    except ImportError:
        raise RequestError(
            "batches need Dask; install Texloom's `batch` extra, as in: pip install '.[batch]'"
        ) from None
    if scheduler and workers is not None:
        raise RequestError("a scheduler has workers of its own; give --scheduler or --workers")
    if workers is not None:
        queries.whole("workers", workers, 1, 1024)


@contextlib.contextmanager
def connected(scheduler: str | None, workers: int | None) -> Iterator[Any]:
    """A client of `scheduler`, or else of new workers on this machine, on loopback."""
    import distributed

    with contextlib.ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings())
        warnings.filterwarnings("ignore", "Sending large graph")
        target = scheduler or stack.enter_context(_local(workers or pool.cores()))
        try:
            client = distributed.Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError):
            raise ServerError(
                f"no Dask scheduler answers at {scheduler}; give one like tcp://HOST:8786, "
                "or leave out --scheduler to use this machine"
            ) from None
        stack.enter_context(client)
        if scheduler:
            _check_workers(client)
        yield client


@contextlib.contextmanager
def _local(workers: int) -> Iterator[Any]:
    import dask
    import distributed

    # With any host left to it, Dask opens a socket towards a public address to find its own.
    unseen = {"dashboard": False, "dashboard_address": f"{_LOOPBACK}:0"}
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        dask.config.set({"temporary-directory": scratch}),
        distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host=_LOOPBACK,
            protocol="tcp://",
            scheduler_port=0,
            scheduler_kwargs={**unseen, "allowed_failures": 1},
            dashboard_address=None,
            memory_limit=0,
            silence_logs=logging.CRITICAL,
        ) as cluster,
    ):
        yield cluster


def _check_workers(client: Any) -> None:
    try:
        client.wait_for_workers(1, timeout=6 * _CONNECT_SECONDS)
    except TimeoutError:
        raise ServerError("the scheduler has no workers; start some with `dask worker`") from None
    version = "__import__('texloom').__version__"
    if set(map(str, client.run(eval, version, {}, on_error="return").values())) != {
        texloom.__version__
    }:
        raise ServerError(f"a worker lacks Texloom {texloom.__version__}; install it on every one")


def results(
    client: Any, jobs: Iterable[tuple[Job, tuple[Any, ...]]], work: Callable[..., Any]
) -> Iterator[tuple[Job, Any, str | None]]:
    """Each job as it ends, with what `work` made of its arguments, or why that failed.

    Dask gives a dead worker's jobs to another, and gives up on those that keep being there when one
    dies. That includes any queued behind the culprit, so at the end each is tried again alone.
    """
    import distributed

    try:
        suspects = []
        for job, outcome in _run(client, iter(jobs), work):
            if outcome is None:
                suspects.append(job)
            else:
                yield job[0], *outcome
        for suspect in suspects:
            for job, outcome in _run(client, iter([suspect]), work):
                made, error = outcome or (None, _DEADLY)
                yield job[0], made, error
    except (OSError, distributed.CancelledError):
        raise ServerError("lost the Dask scheduler; run the same command again to go on") from None


def _run(
    client: Any, jobs: Iterator[tuple[Job, tuple[Any, ...]]], work: Callable[..., Any]
) -> Iterator[tuple[tuple[Job, tuple[Any, ...]], tuple[Any, str | None] | None]]:
    """Each job as it ends, with its outcome, or None if Dask gave up on it."""
    import distributed

    running: dict[Any, tuple[Job, tuple[Any, ...]]] = {}
    ended = distributed.as_completed(loop=client.loop)

    def submit() -> None:
        room = 2 * max(sum(client.nthreads().values()), 1) - len(running)
        for job in itertools.islice(jobs, max(room, 0)):
            future = client.submit(_guarded, work, *job[1], pure=False)
            running[future] = job
            ended.add(future)

    submit()
    for future in ended:
        try:
            outcome = future.result()
        except distributed.KilledWorker:
            outcome = None
        yield running.pop(future), outcome
        submit()


def _guarded(work: Callable[..., Any], *arguments: Any) -> tuple[Any, str | None]:
    try:
        return work(*arguments), None
    except TexloomError as error:
        return None, str(error)
    except Exception as error:
        return None, f"it failed with {type(error).__name__}: {error}"
