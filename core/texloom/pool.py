"""The one pool of threads that large requests are spread over."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from texloom.errors import RequestError

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_AHEAD = 8

_lock = threading.Lock()
_executor: ThreadPoolExecutor | None = None
_threads: int | None = None
_this_thread = threading.local()


def resize(count: int | None) -> None:
    """Use `count` threads from now on; None means one for each core."""
    global _threads, _executor
    if count is not None and (not isinstance(count, int) or not 1 <= count <= 1024):
        raise RequestError(f"threads is {count!r}; give a whole number from 1 to 1024")
    with _lock:
        # Requests under way finish on the old pool, whose threads end once it is collected.
        _threads, _executor = count, None


def run(work: Callable[[Job], None], jobs: Sequence[Job]) -> None:
    """Do every job and wait. After an error, jobs that have not started are dropped."""
    # A worker that waited for other workers could wait for ever.
    if len(jobs) <= 1 or _threads == 1 or hasattr(_this_thread, "is_worker"):
        for job in jobs:
            work(job)
    else:
        # Only a few are queued at a time, so that other requests get their turns.
        for _ in ahead(work, jobs, 2 * (_threads or _cores())):
            pass


def run_apart(work: Callable[[Job], None], jobs: Sequence[Job]) -> None:
    """Like `run`, on threads of its own: for work that the pool's threads may be waiting for."""
    executor = ThreadPoolExecutor(_threads or _cores(), "texloom-apart")
    try:
        list((map if len(jobs) <= 1 else executor.map)(work, jobs))
    finally:
        executor.shutdown(cancel_futures=True)


def ahead(work: Callable[[Job], Result], jobs: Iterable[Job], depth: int = 0) -> Iterator[Result]:
    """Each job's result in order, the next few being computed while the caller uses this one."""
    pending: deque[Future[Result]] = deque()
    depth = depth or min(_threads or _cores(), _MOST_AHEAD)
    try:
        for job in jobs:
            pending.append(_shared().submit(work, job))
            if len(pending) > depth:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def _shared() -> ThreadPoolExecutor:
    global _executor
    with _lock:
        if _executor is None:
            _executor = ThreadPoolExecutor(_threads or _cores(), "texloom", _enlist)
        return _executor


def _enlist() -> None:
    _this_thread.is_worker = True


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _forget() -> None:
    """A forked child has none of its parent's threads."""
    global _lock, _executor
    _lock, _executor = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
