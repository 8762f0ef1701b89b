"""The threads that large requests are spread over.

A server's slow requests have threads of their own, at a low priority, so that quick ones
never queue behind them. Priority alone would still make a quick one wait out a time slice, so while
those are coming, the slow threads also leave one core free.
"""

import contextlib
import functools
import itertools
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from texloom import tasks
from texloom.errors import RequestError

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_AHEAD = 8
_SPELL_SECONDS = 0.005
"""A thread takes jobs for this long at a time. Waking another costs as much as a small job does."""
_HURRY_SECONDS = 0.5
_NICENESS = 10
"""On a core that others want too, slow work then still gets a tenth of the time."""

_lock = threading.Lock()
_executors: dict[bool, ThreadPoolExecutor] = {}
"""By whether they are for the background."""
_threads: int | None = None
_this_thread = threading.local()
_hurried_until = 0.0


class _Turns:
    """A semaphore that serves in order. With Python's, one thread can keep another out for ever."""

    def __init__(self, count: int) -> None:
        self._allowed, self._asked, self._changed = count, 0, threading.Condition()

    def __enter__(self) -> None:
        with self._changed:
            self._asked = ticket = self._asked + 1
            self._changed.wait_for(lambda: ticket <= self._allowed)

    def __exit__(self, *_: object) -> None:
        with self._changed:
            self._allowed += 1
            self._changed.notify_all()


def resize(count: int | None) -> None:
    """Use `count` threads from now on; None means one for each core."""
    global _threads
    if count is not None and (not isinstance(count, int) or not 1 <= count <= 1024):
        raise RequestError(f"threads is {count!r}; give a whole number from 1 to 1024")
    with _lock:
        # Requests under way finish on the old pools, whose threads end once they are collected.
        _threads = count
        _executors.clear()


def run(work: Callable[[Job], None], jobs: Sequence[Job]) -> None:
    """Do every job and wait. After an error, jobs that have not started are dropped."""
    # A worker that waited for other workers could wait for ever.
    if is_worker() or ((len(jobs) <= 1 or _threads == 1) and not tasks.in_background()):
        for job in jobs:
            tasks.check()
            work(job)
        return
    todo = deque(jobs)

    def spell(_: object) -> None:
        until = time.monotonic() + _SPELL_SECONDS
        for job in _drained(todo):
            tasks.check()
            work(job)
            if time.monotonic() > until:
                return

    try:
        # Only a few spells are queued at a time, so that other requests get their turns.
        spells = itertools.takewhile(lambda _: todo, jobs)
        deque(ahead(spell, spells, 2 * (_threads or cores())), maxlen=0)
    finally:
        todo.clear()


def _drained(queue: deque[Job]) -> Iterator[Job]:
    while True:
        try:
            job = queue.popleft()
        except IndexError:
            return
        yield job


def run_apart(work: Callable[[Job], None], jobs: Sequence[Job]) -> None:
    """Like `run`, on threads of its own: for work that the pool's threads may be waiting for."""
    executor = ThreadPoolExecutor(_threads or cores(), "texloom-apart")
    do = functools.partial(tasks.run_as, tasks.CURRENT.get(), work)
    try:
        list((map if len(jobs) <= 1 else executor.map)(do, jobs))
    finally:
        executor.shutdown(cancel_futures=True)


def ahead(work: Callable[[Job], Result], jobs: Iterable[Job], depth: int = 0) -> Iterator[Result]:
    """Each job's result in order, the next few being computed while the caller uses this one."""
    pending: deque[Future[Result]] = deque()
    depth, task = depth or min(_threads or cores(), _MOST_AHEAD), tasks.CURRENT.get()
    try:
        for job in jobs:
            pending.append(_shared(tasks.in_background()).submit(_do, task, work, job))
            if len(pending) > depth:
                yield tasks.result(pending.popleft())
        while pending:
            yield tasks.result(pending.popleft())
    finally:
        for future in pending:
            future.cancel()


def stepped(steps: Iterator[Result]) -> Iterator[Result]:
    """An iterator's items up to the first None, each made on the pool when it is asked for."""
    while (item := next(ahead(lambda _: next(steps, None), [0]))) is not None:
        yield item


def hurry() -> None:
    """Say that a quick request has come."""
    global _hurried_until
    _hurried_until = time.monotonic() + _HURRY_SECONDS


def is_worker() -> bool:
    return hasattr(_this_thread, "turns")


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _do(task: tasks.Task | None, work: Callable[[Job], Result], job: Job) -> Result:
    with _this_thread.turns if time.monotonic() < _hurried_until else contextlib.nullcontext():
        return tasks.run_as(task, work, job)


def _shared(background: bool) -> ThreadPoolExecutor:
    with _lock:
        if background not in _executors:
            name, count = "texloom-slow" if background else "texloom", _threads or cores()
            turns = _Turns(max(min(count, cores() - 1), 1) if background else count)
            _executors[background] = ThreadPoolExecutor(count, name, _enlist, (background, turns))
        return _executors[background]


def _enlist(background: bool, turns: _Turns) -> None:
    _this_thread.turns = turns
    if background and sys.platform == "linux":  # Elsewhere this would lower the whole process.
        with contextlib.suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICENESS)


def _forget() -> None:
    """A forked child has none of its parent's threads."""
    global _lock
    _lock = threading.Lock()
    _executors.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
