"""The server's life: bind, warm, serve, follow the folder, drain."""

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Self

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from texloom import tasks
from texloom.address import DEFAULT_ADDRESS, join_address, split_address
from texloom.errors import ServerError
from texloom.wire import Limits
from texloom_server import handlers, logs, sockets, sources
from texloom_server.access import Access
from texloom_server.calls import LANES, Calls
from texloom_server.catalog import Catalog
from texloom_server.metrics import Metrics
from texloom_server.service import TextureService

SERVICE_NAME = handlers.SERVICE.full_name
_CHORE_SECONDS = 1.0


class Server:
    """Binds its ports when made and answers once started. Port 0 picks one: see `address`.

    With `http`, it serves the gateway and the viewer there too, and `cors` names the origins of
    other sites whose pages may read them. With `shared`, other workers may have the same ports.
    """

    def __init__(
        self,
        catalog: Catalog,
        address: str = DEFAULT_ADDRESS,
        limits: Limits | None = None,
        *,
        http: str | None = None,
        cors: Sequence[str] = (),
        access: Access | None = None,
        shared: bool = False,
    ) -> None:
        self.catalog, self.access, limits = catalog, access or Access(), limits or Limits()
        self.loopback = self.access.check_addresses(address, http)
        """Whether only this machine can connect."""
        self.metrics = Metrics()
        self.calls = Calls(limits, self.metrics)
        self._service = TextureService(catalog, limits, self.calls)
        self._health, self._stopping = health.HealthServicer(), threading.Event()
        self._chores: list[threading.Thread] = []
        self._http = None
        if http:
            from texloom_server.gateway.listener import Listener  # Not needed for gRPC alone.

            self._http = Listener(http, [cors] if isinstance(cors, str) else cors, shared)
        self.http_address = self._http.address if self._http else None
        try:
            self._grpc, self.address = self._bind(address, limits, shared)
        except ServerError:
            if self._http:
                self._http.close()
            raise

    def start(self) -> Self:
        """Warm every texture, then begin to answer, health checks included."""
        self.catalog.warm()
        self._health.set(SERVICE_NAME, health_pb2.HealthCheckResponse.SERVING)
        self._grpc.start()
        if self._http:
            from texloom_server.gateway.routes import Gateway

            port, serving = split_address(self.address)[1], lambda: not self._stopping.is_set()
            self._http.start(Gateway(self._service, self.metrics, port, serving), self.access)
        self._tidy()
        for chore in (self._tidy, self._follow):
            self._chores.append(
                threading.Thread(None, self._repeat, "texloom-chore", [chore], daemon=True)
            )
            self._chores[-1].start()
        logs.event(
            "start",
            "serving",
            grpc=self.address,
            http=self.http_address,
            textures=len(self.catalog.textures),
        )
        return self

    def wait(self) -> None:
        """Block until the server stops or the thread is interrupted."""
        self._grpc.wait_for_termination()

    def stop(self, grace: float = 5, notice: float = 0) -> None:
        """Fail health checks, and `notice` seconds later refuse new calls.

        Those under way then have `grace` seconds. Returns once all has stopped.
        """
        if self._chores and not self._stopping.is_set():
            logs.event("drain", "stopping", calls=self.calls.places.total())
        self._stopping.set()
        self._health.enter_graceful_shutdown()
        time.sleep(notice)
        if self._http:
            self._http.drain(grace)
        self._grpc.stop(grace).wait()
        if self._http:
            self._http.close()
        for each in self._chores:
            each.join(grace)

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def _bind(self, address: str, limits: Limits, shared: bool) -> tuple[grpc.Server, str]:
        host, port = split_address(address)
        # gRPC gives no reason when it cannot bind, and takes any one of a name's addresses.
        sockets.close(sockets.bind(host, port, "--grpc", shared, listen=False))
        server = grpc.server(
            ThreadPoolExecutor(self.calls.threads, "texloom-grpc"),
            interceptors=[handlers.Gate(self.access, self.calls)],
            options=[
                ("grpc.so_reuseport", int(shared)),  # Its default would share the port silently.
                ("grpc.max_receive_message_length", limits.request_bytes),
                ("grpc.http2.min_ping_interval_without_data_ms", 5000),  # For clients' keepalive.
            ],
        )
        handlers.attach(server, self._service, self.calls)
        health_pb2_grpc.add_HealthServicer_to_server(self._health, server)
        names = [SERVICE_NAME, health.SERVICE_NAME, reflection.SERVICE_NAME]
        reflection.enable_server_reflection(names, server)
        try:
            if self.access.certificate and self.access.key:
                tls = grpc.ssl_server_credentials([(self.access.key, self.access.certificate)])
                port = server.add_secure_port(join_address(host, port), tls)
            else:
                port = server.add_insecure_port(join_address(host, port))
        except RuntimeError:
            raise ServerError(f"cannot listen on {address}; choose another with --grpc") from None
        return server, join_address(host, port)

    def _repeat(self, chore: Callable[[], None]) -> None:
        while not self._stopping.wait(_CHORE_SECONDS):
            try:
                tasks.run_as(_Chore(self._stopping), chore)
            except tasks.AbandonedError:
                return
            except Exception as error:
                logs.LOGGER.error("a chore failed, and will be tried again", exc_info=error)

    def _tidy(self) -> None:
        self.calls.cancel_stalled()
        places, catalog = {lane: self.calls.places[lane] for lane in LANES}, self.catalog
        self.metrics.sample(places, len(catalog.textures), len(catalog.problems))

    def _follow(self) -> None:
        for result in self.catalog.refresh():
            self.metrics.reloads.labels(result).inc()
            sources.forget()


class _Chore:
    """Warming a new model gives way to requests, and ends when the server does."""

    background = True

    def __init__(self, stopping: threading.Event) -> None:
        self._stopping = stopping

    def wanted(self) -> bool:
        return not self._stopping.is_set()
