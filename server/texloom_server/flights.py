"""Work that several threads ask for at once is done by the first of them. Nothing is kept."""

import threading
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, TypeVar

from texloom import tasks

Result = TypeVar("Result")


class Flights:
    def __init__(self) -> None:
        self._waiting: dict[Hashable, list[Future[Any]]] = {}
        self._lock = threading.Lock()

    def share(self, key: Hashable, work: Callable[..., Result], *arguments: object) -> Result:
        followers: list[Future[Any]] = []
        with self._lock:
            if (others := self._waiting.setdefault(key, followers)) is not followers:
                others.append(promise := Future[Result]())
        if others is not followers:
            try:
                return tasks.result(promise)
            except tasks.AbandonedError:
                tasks.check()  # If it was another request that gave up, this one takes over.
                return self.share(key, work, *arguments)
        try:
            try:
                result = work(*arguments)
            finally:
                with self._lock:
                    del self._waiting[key]
        except BaseException as error:
            for each in followers:
                each.set_exception(error)
            raise
        for each in followers:
            each.set_result(result)
        return result
