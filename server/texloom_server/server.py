"""The server's life: bind, warm, serve, stop."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Self

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from texloom.address import DEFAULT_ADDRESS, join_address, split_address
from texloom.errors import ServerError
from texloom.wire import Limits
from texloom_server import handlers, sockets
from texloom_server.catalog import Catalog
from texloom_server.service import TextureService

SERVICE_NAME = handlers.SERVICE.full_name
_HANDLER_THREADS = 32
"""A stream holds a thread while its client reads, so there are more of them than cores."""


class Server:
    """Binds its ports when made and answers once started. Port 0 picks one: see `address`.

    With `http`, it serves the gateway and the viewer there too, and `cors` names the origins of
    other sites whose pages may read them.
    """

    def __init__(
        self,
        catalog: Catalog,
        address: str = DEFAULT_ADDRESS,
        limits: Limits | None = None,
        *,
        http: str | None = None,
        cors: Sequence[str] = (),
    ) -> None:
        self.catalog = catalog
        service = TextureService(catalog, limits or Limits())
        host, port = split_address(address)
        self._http = None
        if http is not None:
            from texloom_server.gateway.listener import Listener  # Not needed for gRPC alone.

            self._http = Listener(service, http, [cors] if isinstance(cors, str) else cors)
        self.http_address = self._http.address if self._http else None
        try:
            # gRPC gives no reason when it cannot bind, and takes any one of a name's addresses.
            probes = sockets.bind(host, port, "--grpc")
        except ServerError:
            if self._http:
                self._http.close()
            raise
        self.loopback = sockets.is_loopback(probes) and (not self._http or self._http.loopback)
        """Whether only this machine can connect."""
        for each in probes:
            each.close()
        options = [
            ("grpc.so_reuseport", 0),  # Otherwise a second server silently shares the port.
            ("grpc.max_receive_message_length", service.limits.request_bytes),
        ]
        self._grpc = grpc.server(
            ThreadPoolExecutor(_HANDLER_THREADS, "texloom-grpc"), options=options
        )
        handlers.attach(self._grpc, service)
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
        if self._http:
            self._http.start(split_address(self.address)[1])
        return self

    def wait(self) -> None:
        """Block until the server stops or the thread is interrupted."""
        self._grpc.wait_for_termination()

    def stop(self, grace: float = 5) -> None:
        """Refuse new calls, give those under way `grace` seconds, and return once stopped."""
        self._health.enter_graceful_shutdown()
        if self._http:
            self._http.drain(grace)
        self._grpc.stop(grace).wait()
        if self._http:
            self._http.close()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()
