"""Attach the service's methods to gRPC, and turn their errors into statuses."""

import functools
import time
from collections.abc import Callable, Iterator
from typing import Any, NoReturn

import grpc
from grpc_health.v1 import health

from texloom import wire
from texloom.errors import AccessError
from texloom.v1 import texloom_pb2 as pb
from texloom_server.access import Access
from texloom_server.calls import Call, Calls

SERVICE = pb.DESCRIPTOR.services_by_name["TextureService"]
RETRY_MS = 250


def attach(server: grpc.Server, service: object, calls: Calls) -> None:
    """Each method of `service` takes a request and returns, or yields, serialised responses."""
    handlers: dict[str, grpc.RpcMethodHandler[Any, Any]] = {}
    for method in SERVICE.methods:
        answer, parse = (
            getattr(service, method.name),
            getattr(pb, method.input_type.name).FromString,
        )
        if method.server_streaming:
            handle = _streaming(calls, method.name, answer)
            handlers[method.name] = grpc.unary_stream_rpc_method_handler(handle, parse)
        else:
            single = _unary(calls, method.name, answer)
            handlers[method.name] = grpc.unary_unary_rpc_method_handler(single, parse)
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE.full_name, handlers)]
    )
    server.add_registered_method_handlers(SERVICE.full_name, handlers)


class Gate(grpc.ServerInterceptor):
    """Stands before every call, those of health and reflection too, until its request has come.

    One that lacks the token is refused unread. gRPC itself would let a call that never sends its
    request hold a thread for ever, so each is handled as if it sent a stream, which can be watched.
    """

    def __init__(self, access: Access, calls: Calls) -> None:
        self._access, self._calls = access, calls
        self._watched = functools.lru_cache(64)(self._watch)

    def intercept_service(self, continuation: Any, details: Any) -> Any:
        try:
            if self._access.token and not details.method.startswith(f"/{health.SERVICE_NAME}/"):
                self._access.check(dict(details.invocation_metadata).get("authorization"))
        except AccessError as error:
            refusal, name = error, details.method.rpartition("/")[2]

            def refuse(_: object) -> bytes:
                raise refusal

            known = name if name in SERVICE.methods_by_name else "other"
            return grpc.stream_unary_rpc_method_handler(_unary(self._calls, known, refuse))
        handler = continuation(details)
        return handler and self._watched(handler)

    def _watch(self, handler: Any) -> Any:
        inner = handler.unary_unary or handler.unary_stream or handler.stream_stream

        def arrivals(requests: Iterator[Any], context: grpc.ServicerContext) -> Iterator[Any]:
            while (request := self._calls.await_request(requests, context.cancel)) is not None:
                yield request

        def handle(requests: Iterator[Any], context: grpc.ServicerContext, *more: Any) -> Any:
            if handler.request_streaming:
                return inner(arrivals(requests, context), context, *more)
            if (request := self._calls.await_request(requests, context.cancel)) is None:
                context.abort(grpc.StatusCode.INVALID_ARGUMENT, "the call sent no request")
            return inner(request, context, *more)

        vars(handle).update(getattr(inner, "__dict__", {}))  # Health's Watch holds no thread.
        make: Any = grpc.stream_unary_rpc_method_handler
        make = grpc.stream_stream_rpc_method_handler if handler.response_streaming else make
        return make(handle, handler.request_deserializer, handler.response_serializer)


def _unary(calls: Calls, name: str, answer: Callable[[Any], bytes]) -> Callable[..., bytes]:
    def handle(request: Any, context: grpc.ServicerContext) -> bytes:
        call = Call(calls, "grpc", name, context.is_active, context.cancel)
        try:
            with call:
                response = call.run(answer, request)
                call.sent = len(response)
                return response
        except Exception:
            _abort(context, call)

    return handle


def _streaming(
    calls: Calls, name: str, answer: Callable[[Any], Iterator[bytes]]
) -> Callable[..., Iterator[bytes]]:
    def handle(request: Any, context: grpc.ServicerContext) -> Iterator[bytes]:
        call = Call(calls, "grpc", name, context.is_active, context.cancel)
        try:
            with call:
                responses = call.run(answer, request)
                while response := call.run(next, responses, None):
                    call.waiting_since = time.monotonic()
                    yield response
                    call.waiting_since, call.sent = None, call.sent + len(response)
        except Exception:
            _abort(context, call)

    return handle


def _abort(context: grpc.ServicerContext, call: Call) -> NoReturn:
    if call.code == "UNAVAILABLE":
        context.set_trailing_metadata(((wire.PUSHBACK, str(RETRY_MS)),))
    context.abort(grpc.StatusCode[call.code], call.message)
