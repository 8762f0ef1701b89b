"""Binding an address, with errors that name the cause and the fix."""

import errno
import ipaddress
import os
import socket
from typing import Any

from texloom.address import join_address
from texloom.errors import ServerError


class InUseError(ServerError):
    """Another program has the port."""


def bind(
    host: str, port: int, flag: str, shared: bool = False, listen: bool = True
) -> list[socket.socket]:
    """A socket for each of a host's addresses. `flag` is the one that sets them.

    Other `shared` sockets may have the same port, and the system then deals out its connections.
    """
    address = join_address(host, port)
    bound: list[socket.socket] = []
    failures: list[OSError] = []
    for family, kind, protocol, _, place in _resolve(host, port, flag):
        made = None
        try:
            made = socket.socket(family, kind, protocol)  # asyncio turns Nagle off if it names TCP.
            if os.name == "posix":  # So that a restart need not wait.
                made.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            if shared:
                made.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
            made.bind((place[0], port, *place[2:]))
            if listen:
                made.listen()
            bound.append(made)
            port = made.getsockname()[1]
        except OSError as error:
            failures.append(error)
            if made:
                made.close()
    if any(each.errno == errno.EADDRINUSE for each in failures):
        close(bound)
        raise InUseError(
            f"{address} is already in use; stop the program that has it, or choose another port, "
            f"as in {flag} {join_address(host, port % 65535 + 1)} "
            "(to make, pass that as ARGS='...')"
        )
    if not bound:
        advice = f"try {flag} 127.0.0.1:0, which picks a free port"
        raise ServerError(f"cannot listen on {address}: {failures[0].strerror}; {advice}")
    return bound


def close(bound: list[socket.socket]) -> None:
    for each in bound:
        each.close()


def is_loopback(host: str, port: int, flag: str) -> bool:
    return all(ipaddress.ip_address(each[4][0]).is_loopback for each in _resolve(host, port, flag))


def _resolve(host: str, port: int, flag: str) -> list[Any]:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
    except (OSError, UnicodeError):
        raise ServerError(
            f"cannot listen on {join_address(host, port)}: unknown host; "
            f"try {flag} 127.0.0.1:{port}"
        ) from None
    return list(dict.fromkeys(found))
