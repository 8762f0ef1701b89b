"""Binding an address, with errors that name the cause and the fix."""

import errno
import ipaddress
import os
import socket
from collections.abc import Iterable

from texloom.address import join_address
from texloom.errors import ServerError


class InUseError(ServerError):
    """Another program has the port."""


def bind(host: str, port: int, flag: str) -> list[socket.socket]:
    """A listening socket for each of a host's addresses. `flag` is the one that sets them."""
    address, advice = join_address(host, port), f"try {flag} 127.0.0.1:{port}"
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
    except (OSError, UnicodeError):
        raise ServerError(f"cannot listen on {address}: unknown host; {advice}") from None
    bound: list[socket.socket] = []
    failures: list[OSError] = []
    for family, kind, protocol, _, place in dict.fromkeys(found):
        try:
            bound.append(_listen(family, kind, protocol, (place[0], port, *place[2:])))
            port = bound[0].getsockname()[1]
        except OSError as error:
            failures.append(error)
    if any(each.errno == errno.EADDRINUSE for each in failures):
        for each in bound:
            each.close()
        raise InUseError(
            f"{address} is already in use; stop the program that has it, or choose another port, "
            f"as in {flag} {join_address(host, port % 65535 + 1)} "
            "(to make, pass that as ARGS='...')"
        )
    if not bound:
        advice = f"try {flag} 127.0.0.1:0, which picks a free port"
        raise ServerError(f"cannot listen on {address}: {failures[0].strerror}; {advice}")
    return bound


def is_loopback(bound: Iterable[socket.socket]) -> bool:
    return all(ipaddress.ip_address(each.getsockname()[0]).is_loopback for each in bound)


def _listen(family: int, kind: int, protocol: int, place: tuple[object, ...]) -> socket.socket:
    made = socket.socket(family, kind, protocol)  # asyncio turns Nagle off only if it names TCP.
    try:
        if os.name == "posix":  # So that a restart need not wait.
            made.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        made.bind(place)
        made.listen()
    except OSError:
        made.close()
        raise
    return made
