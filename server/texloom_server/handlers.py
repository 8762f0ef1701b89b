"""Attach the service's methods to gRPC, and turn their errors into statuses."""

import logging
from collections.abc import Callable, Iterator
from typing import Any, NoReturn

import grpc

from texloom import wire
from texloom.v1 import texloom_pb2 as pb

SERVICE = pb.DESCRIPTOR.services_by_name["TextureService"]
_log = logging.getLogger("texloom.server")


def attach(server: grpc.Server, service: object) -> None:
    """Each method of `service` takes a request and returns, or yields, serialised responses."""
    handlers: dict[str, grpc.RpcMethodHandler[Any, Any]] = {}
    for method in SERVICE.methods:
        answer, parse = (
            getattr(service, method.name),
            getattr(pb, method.input_type.name).FromString,
        )
        if method.server_streaming:
            handlers[method.name] = grpc.unary_stream_rpc_method_handler(_streaming(answer), parse)
        else:
            handlers[method.name] = grpc.unary_unary_rpc_method_handler(_unary(answer), parse)
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE.full_name, handlers)]
    )
    server.add_registered_method_handlers(SERVICE.full_name, handlers)


def _unary(answer: Callable[[Any], bytes]) -> Callable[..., bytes]:
    def handle(request: Any, context: grpc.ServicerContext) -> bytes:
        try:
            return answer(request)
        except Exception as error:
            _abort(context, error)

    return handle


def _streaming(answer: Callable[[Any], Iterator[bytes]]) -> Callable[..., Iterator[bytes]]:
    def handle(request: Any, context: grpc.ServicerContext) -> Iterator[bytes]:
        try:
            yield from answer(request)
        except Exception as error:
            _abort(context, error)

    return handle


def _abort(context: grpc.ServicerContext, error: Exception) -> NoReturn:
    for kind, status in wire.STATUSES.items():
        if isinstance(error, kind):
            context.abort(status, str(error))
    _log.error("a request failed", exc_info=error)
    context.abort(grpc.StatusCode.INTERNAL, "the server failed on this request; see its log")
