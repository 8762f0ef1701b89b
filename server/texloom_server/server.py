"""The server's life: bind, warm, serve, stop."""

import errno
import ipaddress
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from typing import Self

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from texloom.address import DEFAULT_ADDRESS, join_address, split_address
from texloom.errors import ServerError
from texloom.wire import Limits
from texloom_server import handlers
from texloom_server.catalog import Catalog
from texloom_server.service import TextureService

SERVICE_NAME = handlers.SERVICE.full_name
_HANDLER_THREADS = 32
"""A stream holds a thread while its client reads, so there are more of them than cores."""


class Server:
    """Binds its port when made and answers once started. Port 0 picks one: see `address`."""

    def __init__(
        self, catalog: Catalog, address: str = DEFAULT_ADDRESS, limits: Limits | None = None
    ) -> None:
        self.catalog = catalog
        limits = limits or Limits()
        host, port = split_address(address)
        self.loopback = _probe(host, port)
        """Whether only this machine can connect."""
        options = [
            ("grpc.so_reuseport", 0),  # Otherwise a second server silently shares the port.
            # Room past the limit on points, so that a request just over it gets our own message.
            ("grpc.max_receive_message_length", min(32 * limits.points + (4 << 20), 2**31 - 1)),
        ]
        self._grpc = grpc.server(
            ThreadPoolExecutor(_HANDLER_THREADS, "texloom-grpc"), options=options
        )
        handlers.attach(self._grpc, TextureService(catalog, limits))
        self._health = health.HealthServicer()
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._grpc)
        names = [SERVICE_NAME, health.SERVICE_NAME, reflection.SERVICE_NAME]
        reflection.enable_server_reflection(names, self._grpc)
        try:
            self.address = join_address(
                host, self._grpc.add_insecure_port(join_address(host, port))
            )
        except RuntimeError:
            raise ServerError(f"cannot listen on {address}; choose another with --grpc") from None

    def start(self) -> Self:
        """Warm every texture, then begin to answer, health checks included."""
        for texture in self.catalog.textures.values():
            texture.warm()
        self._health.set(SERVICE_NAME, health_pb2.HealthCheckResponse.SERVING)
        self._grpc.start()
        return self

    def wait(self) -> None:
        """Block until the server stops or the thread is interrupted."""
        self._grpc.wait_for_termination()

    def stop(self, grace: float = 5) -> None:
        """Refuse new calls, give those under way `grace` seconds, and return once stopped."""
        self._health.enter_graceful_shutdown()
        self._grpc.stop(grace).wait()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()


def _probe(host: str, port: int) -> bool:
    """Check that an address can be bound, and say whether it is loopback.

    gRPC gives no reason when it cannot bind, and is content with either of a name's addresses.
    """
    address = join_address(host, port)
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise ServerError(
            f"cannot listen on {address}: unknown host; try {DEFAULT_ADDRESS}"
        ) from None
    failures = []
    for family, kind, _, _, place in found:
        try:
            with socket.socket(family, kind) as probe:
                if os.name == "posix":  # As gRPC does, so that a restart need not wait.
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                probe.bind(place)
        except OSError as error:
            if error.errno == errno.EADDRINUSE:
                raise ServerError(
                    f"{address} is already in use; stop the program that has it, or choose another "
                    f"port, as in --grpc {join_address(host, port % 65535 + 1)} "
                    "(to make, pass that as ARGS='...')"
                ) from None
            failures.append(error.strerror)
    if len(failures) == len(found):
        raise ServerError(
            f"cannot listen on {address}: {failures[0]}; try --grpc {DEFAULT_ADDRESS}"
        )
    return all(ipaddress.ip_address(each[4][0]).is_loopback for each in found)
