"""A cache of computed blocks with a limit in bytes."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Sequence
from concurrent.futures import Future
from typing import TypeVar

import numpy as np

from texloom import tasks

Key = TypeVar("Key", bound=Hashable)


class BlockCache:
    """Drops the least recently used blocks first. Threads that want one block compute it once."""

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.bytes = self.hits = self.misses = 0
        self._blocks: OrderedDict[Hashable, np.ndarray] = OrderedDict()
        self._pending: dict[Hashable, Future[np.ndarray]] = {}
        self._lock = threading.Lock()

    def __contains__(self, key: Hashable) -> bool:
        return key in self._blocks

    def get_many(
        self, keys: Sequence[Key], compute: Callable[[list[Key]], Sequence[np.ndarray]]
    ) -> list[np.ndarray]:
        """Read-only blocks. One call of `compute` gets all the keys that nobody has or awaits."""
        found: list[np.ndarray | Future[np.ndarray]] = []
        mine: dict[Key, Future[np.ndarray]] = {}
        with self._lock:
            for key in keys:
                if key in self._blocks:
                    self._blocks.move_to_end(key)
                    found.append(self._blocks[key])
                    continue
                if key not in self._pending:
                    mine[key] = self._pending[key] = Future()
                found.append(self._pending[key])
            self.hits, self.misses = self.hits + len(keys) - len(mine), self.misses + len(mine)
        try:
            for key, block in zip(mine, compute(list(mine)) if mine else (), strict=True):
                block.flags.writeable = False
                self._keep(key, block)
                mine[key].set_result(block)
        except BaseException as error:
            self._forget(mine)
            for promise in mine.values():
                if not promise.done():
                    promise.set_exception(error)
            raise
        self._forget(mine)
        try:
            return [tasks.result(each) if isinstance(each, Future) else each for each in found]
        except tasks.AbandonedError:
            tasks.check()  # If it was another request that gave up, this one takes over.
            return self.get_many(keys, compute)

    def _forget(self, keys: Iterable[Hashable]) -> None:
        with self._lock:
            for key in keys:
                del self._pending[key]

    def _keep(self, key: Hashable, block: np.ndarray) -> None:
        if block.nbytes > self.limit:
            return
        with self._lock:
            self._blocks[key] = block
            self.bytes += block.nbytes
            while self.bytes > self.limit:
                self.bytes -= self._blocks.popitem(last=False)[1].nbytes


SHARED = BlockCache(256 << 20)
"""The cache of every texture in this process."""
