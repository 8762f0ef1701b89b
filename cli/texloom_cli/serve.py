"""texloom serve"""

import argparse
import functools
import shlex
import shutil
import sys
from pathlib import Path

import texloom
from texloom.address import DEFAULT_HTTP_ADDRESS
from texloom_cli.console import compiling
from texloom_cli.info import table
from texloom_server import SAMPLES, Catalog, Server
from texloom_server.sockets import InUseError


def run(args: argparse.Namespace) -> None:
    texloom.set_threads(args.threads)
    texloom.set_device(args.device)
    catalog = Catalog.from_folder(args.folder or SAMPLES)
    server = _bind(catalog, args)
    print(f"Textures in {args.folder or 'the bundled samples'}:")
    refused = {name: each.field.refusal or "" for name, each in catalog.textures.items()}
    served = [each.info for name, each in catalog.textures.items() if not refused[name]]
    print(table(served, {name: why for name, why in refused.items() if why} | catalog.problems))
    if not server.loopback:
        print(
            "warning: other machines can connect, with no password or encryption", file=sys.stderr
        )
    print("Warming up...", flush=True)
    try:
        with compiling():
            server.start()
        print(_invitation(server), flush=True)
        server.wait()
    except KeyboardInterrupt:
        print("Stopping.", flush=True)
    finally:
        server.stop()


def _bind(catalog: Catalog, args: argparse.Namespace) -> Server:
    """HTTP takes any free port if none was named and the usual one is taken."""
    make = functools.partial(Server, catalog, args.grpc, cors=args.cors or ())
    if args.http or args.no_http:
        return make(http=args.http)
    try:
        return make(http=DEFAULT_HTTP_ADDRESS)
    except InUseError:
        return make(http="127.0.0.1:0")


def _nearby(address: str) -> str:
    return address.replace("0.0.0.0:", "127.0.0.1:").replace("[::]:", "[::1]:")


def _invitation(server: Server) -> str:
    address = _nearby(server.address)
    textures = sorted(server.catalog.textures.values(), key=lambda each: bool(each.field.refusal))
    infos = [each.info for each in textures]
    program, where = _program(), f"--server {shlex.quote(address)}"
    also = f", HTTP on {server.http_address}" if server.http_address else ""
    lines = [f"Ready: gRPC on {server.address}{also}. Ctrl-C stops it."]
    if server.http_address:
        lines.append(f"\n  Open http://{_nearby(server.http_address)}/ to see the textures.\n")
    lines.append("From another terminal, try:")
    examples = {"tile": infos[0], "slice": next((each for each in infos if each.solid), None)}
    for command, info in examples.items():
        if info is not None and info.name.isprintable():
            output = f"-o {command}.{'exr' if info.dtype == 'float32' else 'png'}"
            name = shlex.quote(info.name)
            rest = (
                f"{where} {output} -- {name}" if info.name[0] == "-" else f"{name} {where} {output}"
            )
            lines.append(f"  {program} {command} {rest}")
    lines.append(f"  {program} info {where}")
    lines.append(
        f"In Python: texloom_client.connect({address!r}).texture({infos[0].name!r}).tile()"
    )
    return "\n".join(lines)


def _program() -> str:
    """How to run this command from another terminal, where its environment may not be active."""
    own = Path(sys.argv[0])
    if own.stem != "texloom":
        return f"{shlex.quote(sys.executable)} -m texloom_cli"
    found = shutil.which("texloom")
    return (
        "texloom"
        if found and Path(found).resolve() == own.resolve()
        else shlex.quote(str(own.absolute()))
    )
