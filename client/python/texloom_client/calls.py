"""gRPC calls whose failures become the library's own errors."""

import numbers
from collections.abc import Iterator
from typing import Any

import grpc

from texloom import wire
from texloom.address import join_address, split_address
from texloom.errors import RequestError, ServerError, TexloomError
from texloom.v1 import texloom_pb2_grpc

_ERRORS = {status: kind for kind, status in wire.STATUSES.items()}
_DESCRIBE_SECONDS = 30
"""A description takes no work, so a server that needs longer is not answering."""


class Caller:
    def __init__(self, address: str, timeout: float | None) -> None:
        self.address = join_address(*split_address(address))
        if timeout is not None and not (isinstance(timeout, numbers.Real) and 0 < timeout < 1e9):
            raise RequestError(f"timeout is {timeout!r}; give seconds above 0, or None")
        self._timeout = timeout
        self._answered = False
        self._channel = grpc.insecure_channel(f"dns:///{self.address}")
        self._stub = texloom_pb2_grpc.TextureServiceStub(self._channel)
        self._closed = False

    def describe(self, method: str, request: Any) -> Any:
        return self._unary(
            method, request, min(self._timeout or _DESCRIBE_SECONDS, _DESCRIBE_SECONDS)
        )

    def unary(self, method: str, request: Any) -> Any:
        return self._unary(method, request, self._timeout)

    def stream(self, method: str, request: Any) -> Iterator[Any]:
        call = self._method(method)(request, timeout=self._timeout)
        try:
            yield from call
        except grpc.RpcError as error:
            raise self._translate(error) from None
        finally:
            call.cancel()

    def close(self) -> None:
        self._closed = True
        self._channel.close()

    def _unary(self, method: str, request: Any, timeout: float | None) -> Any:
        try:
            response = self._method(method)(request, timeout=timeout)
        except grpc.RpcError as error:
            raise self._translate(error) from None
        self._answered = True
        return response

    def _method(self, name: str) -> Any:
        if self._closed:
            raise ServerError(f"the connection to {self.address} is closed; connect again")
        return getattr(self._stub, name)

    def _translate(self, error: grpc.RpcError) -> TexloomError:
        status = error.code()
        if status in _ERRORS:
            return _ERRORS[status](error.details())
        if self._answered and status in (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.CANCELLED):
            return ServerError(
                f"lost the connection to {self.address}; try again once its server is back"
            )
        if status == grpc.StatusCode.UNAVAILABLE:
            return ServerError(
                f"no server answers at {self.address}; "
                "check the address, or start one with `texloom serve`"
            )
        if status == grpc.StatusCode.DEADLINE_EXCEEDED:
            return ServerError(
                f"{self.address} did not answer in time; try again, or allow a longer timeout"
            )
        if status == grpc.StatusCode.UNIMPLEMENTED:
            return ServerError(
                f"{self.address} is not a Texloom server, or is an older one; check the address"
            )
        return ServerError(f"{self.address} failed with {status.name}: {error.details()}")
