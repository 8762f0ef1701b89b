"""One HTTP request and its answer: access, cancellation, caching and errors."""

import asyncio
import functools
import hashlib
import json
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, NamedTuple

from starlette.requests import ClientDisconnect, Request
from starlette.types import Message, Receive, Scope, Send

import texloom
from texloom import errors, tasks
from texloom_server.access import Access
from texloom_server.calls import Call
from texloom_server.gateway import openapi
from texloom_server.service import TextureService
from texloom_server.sources import PART_BYTES

HANG_UP = "texloom.hang_up"
"""The entry of a request's scope that drops its connection."""
_BODIES = 4
"""All the bodies in memory may be as large as this many of the largest."""
_ALWAYS = {"X-Content-Type-Options": "nosniff", "Vary": "Authorization"}
_ADVICE = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "1"}}


class Answer(NamedTuple):
    media_type: str
    headers: dict[str, str]
    parts: Iterator[bytes]
    """Another follows only a part of PART_BYTES."""


Handler = Callable[[Request, bytes], Answer]


def caching(key: bytes, pinned: bool = False) -> dict[str, str]:
    """The tag is known before any texel is, so that checking it costs none."""
    tag = hashlib.sha256(texloom.__version__.encode() + key).hexdigest()[:32]
    rule = "public, max-age=31536000, immutable" if pinned else "no-cache"
    return {"ETag": f'"{tag}"', "Cache-Control": rule}


class Exchanges:
    """Makes ASGI applications of handlers."""

    def __init__(self, service: TextureService, access: Access) -> None:
        self.service, self.access = service, access
        self.held_bytes = 0
        # Starlette's own forty threads would all go to slow requests.
        self.threads = ThreadPoolExecutor(service.calls.threads, "texloom-http")

    def guarded(self, name: str, handler: Handler, takes_body: bool = False) -> "_Exchange":
        return _Exchange(self, name, handler, True, takes_body)

    def public(self, name: str, handler: Handler) -> "_Exchange":
        return _Exchange(self, name, handler, False, False)


@dataclass(frozen=True)
class _Exchange:
    owner: Exchanges
    name: str
    handler: Handler
    guarded: bool
    takes_body: bool

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        loop, gone = asyncio.get_running_loop(), threading.Event()
        hang_up = functools.partial(loop.call_soon_threadsafe, scope[HANG_UP])
        call = Call(self.owner.service.calls, "http", self.name, lambda: not gone.is_set(), hang_up)
        request, body, watcher, started = Request(scope, receive), bytearray(), None, False

        async def watch() -> None:
            while (await receive())["type"] != "http.disconnect":
                pass
            gone.set()

        async def on_thread(work: Callable[..., Any], *arguments: object) -> Any:
            return await loop.run_in_executor(self.owner.threads, call.run, work, *arguments)

        async def offer(message: Message) -> None:
            call.waiting_since = time.monotonic()
            await send(message)
            call.waiting_since, call.sent = None, call.sent + len(message.get("body", b""))

        try:
            with call:
                await self._read(request, body)
                watcher = loop.create_task(watch())
                answer, part = await on_thread(self._begin, request, body)
                started = True
                if part is None:
                    return await _send(offer, 304, answer.headers, b"")
                more = len(part) == PART_BYTES
                headers = answer.headers | {"Content-Type": answer.media_type}
                headers |= {} if more else {"Content-Length": str(len(part))}
                more &= request.method != "HEAD"
                await _send(offer, 200, headers, part, more)
                while more:
                    part = await on_thread(next, answer.parts, b"")
                    more = len(part) == PART_BYTES
                    await offer({"type": "http.response.body", "body": part, "more_body": more})
        except (Exception, asyncio.CancelledError):
            if started:  # The status line has gone, so all that is left is to cut the answer short.
                scope[HANG_UP]()
                await asyncio.sleep(0)
            else:
                await _refuse(send, call)
        finally:
            self.owner.held_bytes -= len(body)
            gone.set()
            if watcher:
                watcher.cancel()

    async def _read(self, request: Request, body: bytearray) -> None:
        """Check that a request may be made, and take in its body."""
        owner, limits = self.owner, self.owner.service.limits
        if self.guarded:
            owner.access.check(request.headers.get("Authorization"))
        if request.method not in ("GET", "HEAD", *["POST"] * self.takes_body):
            raise errors.NotFoundError(
                f"there is no {request.method:.20} here; see /v1/openapi.json"
            )
        if request.method != "POST":
            return
        try:
            async with asyncio.timeout(limits.stall_seconds):
                async for chunk in request.stream():
                    body += chunk
                    owner.held_bytes += len(chunk)
                    if len(body) > limits.request_bytes:
                        raise errors.TooLargeError(
                            f"the body is over the limit of {limits.request_bytes} bytes; split it"
                        )
                    if owner.held_bytes > _BODIES * limits.request_bytes:
                        raise errors.BusyError(
                            "the server is busy with others' points; send these again in a moment"
                        )
        except (ClientDisconnect, TimeoutError):
            raise tasks.AbandonedError from None

    def _begin(self, request: Request, body: bytes) -> tuple[Answer, bytes | None]:
        """The first part is computed before the status line, so that a failure can be told."""
        answer, given = self.handler(request, body), request.headers.get("If-None-Match", "")
        known = {tag.strip().removeprefix("W/") for tag in given.split(",")}
        fresh = "ETag" in answer.headers and known & {answer.headers["ETag"], "*"}
        return answer, None if fresh else next(answer.parts)


async def _refuse(send: Send, call: Call) -> None:
    status = openapi.STATUSES.get(call.code, (408 if call.code == "CANCELLED" else 500,))[0]
    body = json.dumps({"error": {"code": call.code, "message": call.message}}).encode()
    headers = {"Content-Type": "application/json", "Content-Length": str(len(body))}
    await _send(
        send, status, headers | {"Cache-Control": "no-store"} | _ADVICE.get(status, {}), body
    )


async def _send(
    send: Send, status: int, headers: dict[str, str], body: bytes, more: bool = False
) -> None:
    lines = [(name.lower().encode(), text.encode()) for name, text in (headers | _ALWAYS).items()]
    await send({"type": "http.response.start", "status": status, "headers": lines})
    await send({"type": "http.response.body", "body": body, "more_body": more})
