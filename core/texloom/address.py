"""Network addresses as people type them."""

import re

from texloom.errors import RequestError

DEFAULT_ADDRESS = "127.0.0.1:50051"
DEFAULT_HTTP_ADDRESS = "127.0.0.1:8051"


def split_address(address: str) -> tuple[str, int]:
    """The host and port of HOST:PORT or [IPv6]:PORT. With no host, it is this machine."""
    match = re.fullmatch(
        r"(?:(?:\[([0-9a-fA-F:.]+)\]|([\w.-]*)):)?([0-9]{1,5})", str(address).strip()
    )
    if not match or int(match[3]) > 65535:
        raise RequestError(
            f"the address {address!r} is not HOST:PORT; give one like {DEFAULT_ADDRESS}"
        )
    return match[1] or match[2] or "127.0.0.1", int(match[3])


def join_address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
