"""Attach the service's methods to gRPC, and turn their errors into statuses."""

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
    """Refuses a call that lacks the token, before its request is read. Health checks need none."""

    def __init__(self, access: Access, calls: Calls) -> None:
        self._access, self._calls = access, calls

    def intercept_service(self, continuation: Any, details: Any) -> Any:
        try:
            if not details.method.startswith(f"/{health.SERVICE_NAME}/"):
                self._access.check(dict(details.invocation_metadata).get("authorization"))
        except AccessError as error:
            refusal, name = error, details.method.rpartition("/")[2]

            def refuse(_: object) -> bytes:
                raise refusal

            known = name if name in SERVICE.methods_by_name else "other"
            return grpc.stream_unary_rpc_method_handler(_unary(self._calls, known, refuse))
        return continuation(details)


def _unary(calls: Calls, name: str, answer: Callable[[Any], bytes]) -> Callable[..., bytes]:
    def handle(request: Any, context: grpc.ServicerContext) -> bytes:
        call = Call("grpc", name, context.is_active, context.cancel)
        try:
            with calls.recording(call):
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
        call = Call("grpc", name, context.is_active, context.cancel)
        try:
            with calls.recording(call):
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
