"""The request that a thread is working for: whether it is still wanted, and how urgently."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextvars import ContextVar
from typing import Protocol, TypeVar

Result = TypeVar("Result")

_PATIENCE = 0.05
"""Seconds between checks while a thread waits for another."""


class AbandonedError(Exception):
    """Nobody waits for the result any more."""


class Task(Protocol):
    @property
    def background(self) -> bool:
        """Whether its work goes to the threads that give way to all others."""

    def wanted(self) -> bool: ...


CURRENT: ContextVar[Task | None] = ContextVar("task", default=None)


def run_as(task: Task | None, work: Callable[..., Result], *arguments: object) -> Result:
    token = CURRENT.set(task)
    try:
        check()
        return work(*arguments)
    finally:
        CURRENT.reset(token)


def check() -> None:
    """Call this between blocks of work."""
    if (task := CURRENT.get()) and not task.wanted():
        raise AbandonedError


def in_background() -> bool:
    return bool((task := CURRENT.get()) and task.background)


def result(future: Future[Result]) -> Result:
    """Wait for another thread's result, for as long as it is wanted."""
    while CURRENT.get() and not future.done() and not wait([future], _PATIENCE).done:
        check()
    return future.result()
