"""The arguments of `serve`."""

import argparse

from texloom.address import DEFAULT_ADDRESS, DEFAULT_HTTP_ADDRESS
from texloom_cli.arguments.common import add_device, path, within

_LIMITS = {
    "texels": "in one request (default: 268435456)",
    "tiles": "in one request (default: 65536)",
    "points": "in one request (default: 2097152)",
    "work-ms": "estimated for one request, on one core (default: 120000)",
    "queue": "calls of each kind under way or waiting (default: 128)",
    "stall-seconds": "for which a reader may take nothing (default: 60)",
}


def serve(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "folder",
        nargs="?",
        type=path,
        metavar="DIR",
        help="a folder of models (default: the samples)",
    )
    add(
        "--grpc",
        default=DEFAULT_ADDRESS,
        metavar="HOST:PORT",
        help="where gRPC listens (default: %(default)s)",
    )
    web = parser.add_mutually_exclusive_group().add_argument
    web(
        "--http",
        metavar="HOST:PORT",
        help=f"where HTTP and the viewer listen (default: {DEFAULT_HTTP_ADDRESS}, or a free port)",
    )
    web("--no-http", action="store_true", help="serve gRPC alone")
    add(
        "--cors",
        action="append",
        metavar="ORIGIN",
        help="let pages of this origin read the HTTP answers; * for any; may be repeated",
    )
    add("--threads", type=int, metavar="N", help="threads for large requests (default: one a core)")
    add_device(parser)
    _access(parser)
    _operation(parser)
    add = parser.add_argument_group("limits, of each worker").add_argument
    for name, text in _LIMITS.items():
        add(f"--max-{name}", type=within(1, 2**62), metavar="N", help=text)
    add(
        "--cache-mb",
        type=within(0, 2**30),
        default=256,
        metavar="N",
        help="of computed blocks (default: 256)",
    )


def _access(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("access").add_argument
    add(
        "--token-file",
        type=path,
        metavar="FILE",
        help="require this bearer token; or set TEXLOOM_TOKEN",
    )
    add(
        "--tls-cert",
        type=path,
        metavar="FILE",
        help="a PEM certificate chain; or set TEXLOOM_TLS_CERT",
    )
    add("--tls-key", type=path, metavar="FILE", help="its PEM key; or set TEXLOOM_TLS_KEY")
    add("--allow-anonymous", action="store_true", help="listen beyond loopback with no token")


def _operation(parser: argparse.ArgumentParser) -> None:
    add, seconds = parser.add_argument_group("operation").add_argument, within(0, 86400, float)
    add(
        "--workers",
        type=within(1, 256),
        default=1,
        metavar="N",
        help="processes that share the ports (default: 1)",
    )
    add(
        "--notice",
        type=seconds,
        default=0,
        metavar="S",
        help="on stopping, fail health checks for this long first (default: 0)",
    )
    add(
        "--grace",
        type=seconds,
        default=5,
        metavar="S",
        help="then give calls under way this long (default: 5)",
    )
    add("--log-format", choices=("json", "text"), help="(default: text on a terminal, else json)")
    add(
        "--log-level",
        choices=("debug", "info", "warning", "error"),
        default="info",
        help="debug logs every request (default: info)",
    )
