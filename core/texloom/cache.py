"""A cache of computed blocks with a limit in bytes."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from concurrent.futures import Future

import numpy as np


class BlockCache:
    """Drops the least recently used blocks first. Threads that want one block compute it once."""

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.bytes = 0
        self._blocks: OrderedDict[Hashable, np.ndarray] = OrderedDict()
        self._pending: dict[Hashable, Future[np.ndarray]] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, compute: Callable[[], np.ndarray]) -> np.ndarray:
        """The read-only block under `key`, computed if it is absent."""
        with self._lock:
            if key in self._blocks:
                self._blocks.move_to_end(key)
                return self._blocks[key]
            mine = key not in self._pending
            promise = self._pending.setdefault(key, Future())
        if mine:
            try:
                block = compute()
                block.flags.writeable = False
                self._keep(key, block)
                promise.set_result(block)
            except BaseException as error:
                promise.set_exception(error)
            finally:
                with self._lock:
                    del self._pending[key]
        return promise.result()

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
