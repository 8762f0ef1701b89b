"""Several server processes on the same ports, among which the system deals out connections."""

import contextlib
import logging
import multiprocessing
import os
import signal
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, Self

import texloom
from texloom import cache
from texloom.address import join_address, split_address
from texloom.errors import ServerError, TexloomError
from texloom.wire import Limits
from texloom_server import logs, sockets
from texloom_server.access import Access
from texloom_server.catalog import Catalog
from texloom_server.metrics import SHARED_FOLDER
from texloom_server.server import Server

_RESTART_SECONDS = 1


@dataclass(frozen=True)
class Settings:
    """All that one server process needs to know."""

    folder: Path
    grpc: str
    http: str | None
    cors: Sequence[str]
    limits: Limits
    access: Access
    threads: int | None
    device: str
    cache_bytes: int
    log_format: str | None
    log_level: str

    def apply(self) -> None:
        """Set what belongs to the whole process."""
        texloom.set_threads(self.threads)
        texloom.set_device(self.device)
        cache.SHARED.limit = self.cache_bytes
        logs.configure(self.log_format, self.log_level)

    def server(self, catalog: Catalog, shared: bool = False) -> Server:
        extras: dict[str, Any] = {"http": self.http, "cors": self.cors, "access": self.access}
        return Server(catalog, self.grpc, self.limits, shared=shared, **extras)


class Workers:
    """Is used as a Server is. A worker that dies is replaced, and all end with this process."""

    def __init__(self, catalog: Catalog, settings: Settings, count: int) -> None:
        if sys.platform != "linux":
            raise ServerError("--workers needs Linux; start several servers behind a proxy instead")
        self.catalog, self._count, self._held = catalog, count, contextlib.ExitStack()
        self._children: dict[Connection, BaseProcess] = {}
        places = {"--grpc": settings.grpc} | ({"--http": settings.http} if settings.http else {})
        self.loopback = settings.access.check_addresses(settings.grpc, settings.http)
        with contextlib.ExitStack() as held:
            found = {flag: _reserve(at, flag, held) for flag, at in places.items()}
            self._held = held.pop_all()
        self.address, self.http_address = found["--grpc"], found.get("--http")
        self._settings = replace(settings, grpc=self.address, http=self.http_address)

    def start(self) -> Self:
        try:
            os.environ[SHARED_FOLDER] = self._held.enter_context(tempfile.TemporaryDirectory())
        except OSError:
            raise ServerError("workers need a temporary folder; set TMPDIR to one") from None
        self._held.callback(os.environ.pop, SHARED_FOLDER)
        # The first compiles the kernels for the others.
        for count in (1, self._count - 1):
            for pipe in [self._spawn() for _ in range(count)]:
                if problem := _receive(pipe):
                    raise ServerError(problem)
        return self

    def wait(self) -> None:
        from prometheus_client.multiprocess import mark_process_dead

        while True:
            for pipe in wait(list(self._children)):
                assert isinstance(pipe, Connection)
                if problem := _receive(pipe):
                    child = self._children.pop(pipe)
                    child.join()
                    mark_process_dead(child.pid)
                    logs.event(
                        "worker", problem, logging.ERROR, worker=child.pid, status=child.exitcode
                    )
                    time.sleep(_RESTART_SECONDS)
                    self._spawn()

    def stop(self, grace: float = 5, notice: float = 0) -> None:
        deadline = time.monotonic() + notice + grace + 5
        for pipe in self._children:
            with contextlib.suppress(OSError):
                pipe.send((grace, notice))
        try:
            for child in self._children.values():
                child.join(max(deadline - time.monotonic(), 0))
        finally:
            for child in self._children.values():
                child.kill()
                child.join()
            self._children.clear()
            self._held.close()

    def _spawn(self) -> Connection:
        context = multiprocessing.get_context("spawn")  # gRPC does not survive a fork.
        ours, theirs = context.Pipe()
        self._children[ours] = context.Process(target=_work, args=(self._settings, theirs))
        self._children[ours].start()
        theirs.close()
        return ours


def _reserve(address: str, flag: str, held: contextlib.ExitStack) -> str:
    """Make sure that nothing else has a port, and keep it for the workers."""
    host, port = split_address(address)
    alone = sockets.bind(host, port, flag)
    port = alone[0].getsockname()[1]
    sockets.close(alone)
    held.callback(sockets.close, sockets.bind(host, port, flag, shared=True, listen=False))
    return join_address(host, port)


def _receive(pipe: Connection) -> str | None:
    """None if a worker says that it is ready; else what is wrong with it."""
    try:
        return pipe.recv()
    except (EOFError, OSError):
        return "a worker ended; if it was not killed, see the log above"


def _work(settings: Settings, pipe: Connection) -> None:
    # A signal to the whole group is the parent's to act on.
    for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(each, signal.SIG_IGN)
    try:
        settings.apply()
        catalog = Catalog.from_folder(settings.folder, Path(os.environ[SHARED_FOLDER]))
        server = settings.server(catalog, shared=True).start()
    except TexloomError as error:
        pipe.send(str(error))
        return
    times = ()
    with contextlib.suppress(EOFError, OSError):  # The parent has died.
        pipe.send(None)
        times = pipe.recv()
    server.stop(*times)
