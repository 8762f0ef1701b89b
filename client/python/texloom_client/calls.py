"""gRPC calls, spread over replicas and tried again, whose failures become the library's errors.

No call changes anything, so any may be repeated.
"""

import itertools
import numbers
import random
import time
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import grpc
from grpc import StatusCode

from texloom import wire
from texloom.errors import BusyError, RequestError, ServerError, TexloomError
from texloom_client.replicas import Replica

Result = TypeVar("Result")

_ERRORS = {status: kind for kind, status in wire.STATUSES.items() if kind is not BusyError}
_DESCRIBE_SECONDS = 30
"""A description takes no work, so a server that needs longer is not answering."""
_AVOID_SECONDS = {StatusCode.DEADLINE_EXCEEDED: 30.0}
_OWN = (
    StatusCode.NOT_FOUND,
    StatusCode.FAILED_PRECONDITION,
    StatusCode.DATA_LOSS,
    StatusCode.DEADLINE_EXCEEDED,
)
"""Failures that another replica may not have, as while a model is rolled out."""


class Caller:
    def __init__(self, replicas: list[Replica], timeout: float | None, patience: float) -> None:
        if timeout is not None and not (_is_seconds(timeout) and timeout):
            raise RequestError(f"timeout is {timeout!r}; give seconds above 0, or None")
        if not _is_seconds(patience):
            raise RequestError(f"patience is {patience!r}; give seconds, or 0 for none")
        self._replicas, self._timeout, self._patience = replicas, timeout, patience
        self._turns = itertools.count()
        self._answered = self._closed = False

    def describe(self, method: str, request: Any) -> Any:
        timeout = min(self._timeout or _DESCRIBE_SECONDS, _DESCRIBE_SECONDS)
        return self._persist(method, request, lambda responses: next(iter(responses)), timeout)

    def call(self, method: str, request: Any, take: Callable[[Iterable[Any]], Result]) -> Result:
        """`take` reads the responses, and is called anew for each attempt."""
        return self._persist(method, request, take, self._timeout)

    def close(self) -> None:
        self._closed = True
        for each in self._replicas:
            each.channel.close()

    def _persist(
        self, method: str, request: Any, take: Callable[[Any], Result], timeout: float | None
    ) -> Result:
        turn, deadline, pause = next(self._turns) % len(self._replicas), None, 0.05
        while True:
            now, failures = time.monotonic(), []
            replicas = self._replicas[turn:] + self._replicas[:turn]
            for replica in sorted(replicas, key=lambda each: each.avoid_until > now):
                try:
                    return self._attempt(replica, method, request, take, timeout)
                except grpc.RpcError as error:
                    if not (_is_passing(error) or error.code() in _OWN):
                        raise self._translate(replica, error) from None
                    if error.code() not in _ERRORS:
                        replica.avoid_until = time.monotonic() + _AVOID_SECONDS.get(error.code(), 1)
                    failures.append((replica, error))

            # A server that has never answered is more likely a wrong address than a restart.
            hopeful = [e for _, e in failures if _is_busy(e) or (self._answered and _is_passing(e))]
            deadline = deadline or time.monotonic() + self._patience
            if not hopeful or time.monotonic() + pause > deadline:
                raise self._translate(*min(failures, key=lambda each: _is_passing(each[1])))
            time.sleep(pause * random.uniform(0.5, 1))
            pause = min(2 * pause, 1)

    def _attempt(
        self,
        replica: Replica,
        method: str,
        request: Any,
        take: Callable[[Any], Result],
        timeout: float | None,
    ) -> Result:
        if self._closed:
            raise ServerError(f"the connection to {replica.address} is closed; connect again")
        answer = getattr(replica.stub, method)(request, timeout=timeout, metadata=replica.metadata)
        streamed = isinstance(answer, grpc.Call)
        try:
            result = take(answer if streamed else [answer])
        finally:
            if streamed:
                answer.cancel()
        self._answered = True
        return result

    def _translate(self, replica: Replica, error: grpc.RpcError) -> TexloomError:
        status, address = error.code(), replica.address
        if _is_busy(error):
            return BusyError(error.details())
        if status in _ERRORS:
            return _ERRORS[status](error.details())
        if _is_passing(error):
            address = " or ".join(each.address for each in self._replicas)
            if self._answered:
                return ServerError(
                    f"lost the connection to {address}; try again once its server is back"
                )
            tls = "if it has TLS, set TEXLOOM_TLS_CA"
            if replica.secure:
                tls = "it must have TLS, with a certificate for that name that you trust"
            return ServerError(
                f"no server answers at {address}; check that it is the gRPC address, or start one "
                f"with `texloom serve`; {tls}"
            )
        if status == StatusCode.DEADLINE_EXCEEDED:
            return ServerError(
                f"{address} did not answer in time; try again, or allow a longer timeout"
            )
        if status == StatusCode.UNIMPLEMENTED:
            return ServerError(
                f"{address} is not a Texloom server, or is an older one; check the address"
            )
        return ServerError(f"{address} failed with {status.name}: {error.details()}")


def _is_seconds(value: object) -> bool:
    return isinstance(value, numbers.Real) and 0 <= float(value) < 1e9


def _is_busy(error: grpc.RpcError) -> bool:
    return wire.PUSHBACK in dict(error.trailing_metadata() or ())  # type: ignore[arg-type]


def _is_passing(error: grpc.RpcError) -> bool:
    """A proxy whose server dies resets the stream, which gRPC reports as INTERNAL or UNKNOWN."""
    if error.code() in (StatusCode.INTERNAL, StatusCode.UNKNOWN):
        return "stream" in (error.details() or "").lower()
    return error.code() in (StatusCode.UNAVAILABLE, StatusCode.CANCELLED)
