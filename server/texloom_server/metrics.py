"""A server's Prometheus metrics. No label holds anything that a client chose."""

import contextlib
import functools
import os
import threading
from collections import deque
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from texloom import cache

SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
"""The variable that names the folder through which several workers add up their metrics."""
_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)


class Metrics:
    def __init__(self) -> None:
        # Deferred: the library reads SHARED_FOLDER as it is imported.
        from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram

        self._registry = CollectorRegistry()
        own: dict[str, Any] = {"namespace": "texloom", "registry": self._registry}
        call = ("transport", "method")
        self._requests = Counter("requests", "Calls that have ended", (*call, "code"), **own)
        self._seconds = Histogram("request_seconds", "Their lengths", call, buckets=_SECONDS, **own)
        self._sent = Counter("sent_bytes", "Bytes of their answers", call, **own)
        self._lookups = Counter("cache_lookups", "Blocks asked of the cache", ["result"], **own)
        self.reloads = Counter("model_changes", "Changes in the folder", ["result"], **own)
        summed: Any = functools.partial(Gauge, multiprocess_mode="livesum", **own)
        self._places = summed("queue_places", "Places taken in a lane's queue", ["lane"])
        self._cached = summed("cache_bytes", "Bytes of cached blocks")
        self._resident = summed("resident_bytes", "Memory in use; 0 where that is not known")
        self._models = Gauge("models", "Model files", ["state"], multiprocess_mode="livemax", **own)
        self._counted = {"hit": 0, "miss": 0}
        self._of_call = functools.cache(self._children)
        self._ended: deque[tuple[str, str, str, float, int]] = deque()
        self._lock, self._shared = threading.Lock(), SHARED_FOLDER in os.environ

    def count(self, transport: str, method: str, code: str, seconds: float, sent: int) -> None:
        """Counted together later, calls cost a fraction of what they would one by one."""
        self._ended.append((transport, method, code, seconds, sent))
        if self._shared:  # Another worker may be the one that is asked for them.
            self._catch_up()

    def sample(self, places: Mapping[str, int], served: int, damaged: int) -> None:
        """Bring the gauges up to date."""
        self._catch_up()
        for lane, count in places.items():
            self._places.labels(lane).set(count)
        self._models.labels("served").set(served)
        self._models.labels("damaged").set(damaged)
        self._cached.set(cache.SHARED.bytes)
        for result, count in (("hit", cache.SHARED.hits), ("miss", cache.SHARED.misses)):
            self._lookups.labels(result).inc(max(count - self._counted[result], 0))
            self._counted[result] = count
        with contextlib.suppress(OSError):
            pages = int(Path("/proc/self/statm").read_text().split()[1])
            self._resident.set(pages * os.sysconf("SC_PAGE_SIZE"))

    def text(self) -> bytes:
        from prometheus_client import CollectorRegistry, generate_latest, multiprocess

        self._catch_up()
        registry = self._registry
        if self._shared:
            multiprocess.MultiProcessCollector(registry := CollectorRegistry())
        return generate_latest(registry)

    def _catch_up(self) -> None:
        with self._lock:
            for _ in range(len(self._ended)):
                transport, method, code, seconds, sent = self._ended.popleft()
                requests, lengths, total = self._of_call(transport, method, code)
                requests.inc()
                lengths.observe(seconds)
                total.inc(sent)

    def _children(self, transport: str, method: str, code: str) -> tuple[Any, Any, Any]:
        return (
            self._requests.labels(transport, method, code),
            self._seconds.labels(transport, method),
            self._sent.labels(transport, method),
        )
