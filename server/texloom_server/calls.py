"""The calls under way: their places in the queues, and what is recorded when they end.

There are three lanes, each with a queue of its own, so that no kind of call can crowd out another:

small  a few milliseconds of work; for a usual tile, on the caller's thread
large  more, of a quick method, spread over the pool
slow   the rest, on threads that give way to the other two
"""

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from typing import TypeVar

from texloom import pool, tasks, wire
from texloom.errors import BusyError
from texloom_server import logs
from texloom_server.metrics import Metrics

Result = TypeVar("Result")

LANES = ("small", "large", "slow")
SMALL_NANOSECONDS, _QUICK_PACE = 5e6, 45
_PLACE_BYTES = 4 << 20
"""A request takes a further place for each of these that it holds."""
_CROWDED_SECONDS = 0.5
_FAULT = "the server failed on this request; see its log"


class Call:
    """One request, from any transport.

    It is a context around the request's whole life. An error in it goes on up, with the code set.
    """

    def __init__(
        self,
        calls: "Calls",
        transport: str,
        method: str,
        active: Callable[[], bool],
        cancel: Callable[[], object],
    ) -> None:
        self._calls = calls
        self.transport, self.method, self.wanted, self.cancel = transport, method, active, cancel
        self.start = time.monotonic()
        self.texture, self.lane, self.places, self.sent = "", "", 0, 0
        self.code, self.message = "OK", ""
        self.waiting_since: float | None = None
        """Since when its reader has been offered a part."""

    @property
    def background(self) -> bool:
        return self.lane == "slow"

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        if error is not None:
            self._fail(error)
        self._calls.end(self)

    def run(self, work: Callable[..., Result], *arguments: object) -> Result:
        return tasks.run_as(self, work, *arguments)

    def _fail(self, error: BaseException) -> None:
        """Set the code and the message that its client is to get."""
        kind = next((each for each in wire.STATUSES if isinstance(error, each)), None)
        if kind:
            self.code, self.message = wire.STATUSES[kind].name, str(error)
        elif isinstance(error, tasks.AbandonedError) or not isinstance(error, Exception):
            self.code, self.message = "CANCELLED", "the call was cancelled, or its deadline passed"
        else:
            self.code, self.message = "INTERNAL", _FAULT
            logs.LOGGER.error("a request failed", exc_info=error)


class Calls:
    def __init__(self, limits: wire.Limits, metrics: Metrics) -> None:
        self._limits, self._metrics = limits, metrics
        self._lock = threading.Lock()
        self._admitted: set[Call] = set()
        self._awaited: dict[Callable[[], object], float] = {}
        """How to cancel each call whose request is on its way, and since when."""
        self.places: Counter[str] = Counter()

    @property
    def threads(self) -> int:
        """Enough for every lane to be full, as many calls again to be arriving, and a few more."""
        return (len(LANES) + 1) * self._limits.queue + 32

    def end(self, call: Call) -> None:
        """Give up a call's place, and record it."""
        with self._lock:
            self._admitted.discard(call)
            self.places[call.lane] -= call.places
        seconds = time.monotonic() - call.start
        self._metrics.count(call.transport, call.method, call.code, seconds, call.sent)
        level = logging.DEBUG if call.code in ("OK", "CANCELLED") else logging.INFO
        if logs.LOGGER.isEnabledFor(level):
            names = ("transport", "method", "texture", "lane", "code", "sent")
            fields = {name: vars(call)[name] for name in names} | {"seconds": round(seconds, 5)}
            logs.event("request", call.message or "answered", level, **fields)

    def await_request(
        self, requests: Iterator[Result], cancel: Callable[[], object]
    ) -> Result | None:
        with self._lock:
            self._awaited[cancel] = time.monotonic()
        try:
            return next(requests, None)
        finally:
            with self._lock:
                del self._awaited[cancel]

    def admit(self, nanoseconds: float, pace: float, held_bytes: int = 0) -> None:
        """Give the present call a place. `pace` is its nanoseconds for each texel returned."""
        if not isinstance(call := tasks.CURRENT.get(), Call):
            return
        lane = LANES[0 if nanoseconds <= SMALL_NANOSECONDS else 1 if pace <= _QUICK_PACE else 2]
        if lane == "small":
            pool.hurry()
        places = min(1 + held_bytes // _PLACE_BYTES, self._limits.queue)
        with self._lock:
            if self.places[lane] + places > self._limits.queue:
                raise BusyError(
                    f"the server is too busy: its queue of {self._limits.queue} {lane} calls is "
                    "full; send the same request again in a moment"
                )
            self.places[lane] += places
            self._admitted.add(call)
            call.lane, call.places = lane, places

    def cancel_stalled(self) -> None:
        with self._lock:
            admitted, awaited = list(self._admitted), list(self._awaited.items())
        # Only as many as a queue holds may be slow to send their requests. The oldest go first.
        for newer, (cancel, start) in enumerate(reversed(awaited)):
            patience = (
                self._limits.stall_seconds if newer < self._limits.queue else _CROWDED_SECONDS
            )
            if time.monotonic() - start > patience:
                cancel()
        for call in admitted:
            if (
                since := call.waiting_since
            ) and time.monotonic() - since > self._limits.stall_seconds:
                call.waiting_since = None
                logs.event("stalled", "cancelled a stream that nobody read", texture=call.texture)
                call.cancel()
