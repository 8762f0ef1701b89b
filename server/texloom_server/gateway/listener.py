"""uvicorn on a thread of its own, beside gRPC."""

import math
import re
import threading
from collections.abc import Sequence
from typing import Any

import uvicorn
from starlette.types import Receive, Scope

from texloom.address import join_address, split_address
from texloom.errors import RequestError, ServerError
from texloom_server import sockets
from texloom_server.access import Access
from texloom_server.gateway.exchange import HANG_UP
from texloom_server.gateway.routes import Gateway, application


class Listener:
    """Binds its port when made, and answers once started."""

    def __init__(self, address: str, cors: Sequence[str], shared: bool) -> None:
        self._cors, (host, port) = [_origin(each) for each in cors], split_address(address)
        self._sockets = sockets.bind(host, port, "--http", shared, listen=not shared)
        self.address = join_address(host, self._sockets[0].getsockname()[1])
        self._running: tuple[uvicorn.Server, threading.Thread] | None = None

    def start(self, gateway: Gateway, access: Access) -> None:
        app = application(gateway, access, self._cors)

        async def serve(scope: Scope, receive: Receive, send: Any) -> None:
            scope[HANG_UP] = send.__self__.transport.abort  # ASGI has no way to drop a connection.
            await app(scope, receive, send)

        config = uvicorn.Config(
            serve,
            log_config=None,
            log_level="error",
            access_log=False,
            lifespan="off",
            ws="none",
            server_header=False,
            proxy_headers=False,
        )
        config.load()
        config.ssl = access.ssl_context()
        server = uvicorn.Server(config)
        thread = threading.Thread(None, server.run, "texloom-http", [self._sockets], daemon=True)
        thread.start()
        self._running = server, thread
        while not server.started:
            thread.join(0.01)
            if not thread.is_alive():
                raise ServerError(f"cannot serve HTTP on {self.address}; see the error above")

    def drain(self, grace: float) -> None:
        """Begin to stop."""
        if self._running:
            server, _ = self._running
            server.config.timeout_graceful_shutdown = math.ceil(grace)
            server.should_exit = True

    def close(self) -> None:
        """Wait for `drain` to end, and free the port."""
        if self._running:
            self._running[1].join()
        sockets.close(self._sockets)


def _origin(text: str) -> str:
    """As a browser sends it."""
    origin = text.strip().rstrip("/").lower()
    if not re.fullmatch(r"\*|null|[a-z][a-z0-9+.-]*://[^/\s?#]+", origin):
        raise RequestError(
            f"the origin {text!r:.80} is not SCHEME://HOST[:PORT]; "
            "give one like http://localhost:5173, or * for any page"
        )
    return origin
