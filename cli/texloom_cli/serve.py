"""texloom serve"""

import argparse
import contextlib
import logging
import shlex
import shutil
import sys
from dataclasses import fields, replace
from pathlib import Path

from texloom.address import DEFAULT_HTTP_ADDRESS
from texloom.errors import ServerError
from texloom.pool import cores
from texloom_cli.console import compiling
from texloom_cli.info import table
from texloom_server import SAMPLES, Access, Catalog, Limits, Server, logs
from texloom_server.sockets import InUseError
from texloom_server.workers import Settings, Workers


def run(args: argparse.Namespace) -> None:
    settings = _settings(args)
    settings.apply()
    catalog = Catalog.from_folder(settings.folder)
    server, secure = _bind(catalog, args, settings), bool(settings.access.certificate)
    print(f"Textures in {args.folder or 'the bundled samples'}:")
    refused = {name: each.field.refusal or "" for name, each in catalog.textures.items()}
    served = [each.info for name, each in catalog.textures.items() if not refused[name]]
    print(table(served, {name: why for name, why in refused.items() if why} | catalog.problems))
    if not (server.loopback or secure):
        risk = "the token and all answers travel" if settings.access.token else "anyone may ask,"
        logs.event("access", f"other machines can connect; {risk} with no TLS", logging.WARNING)
    print("Warming up...", flush=True)
    notice = 0.0
    try:
        with compiling() if args.workers == 1 else contextlib.nullcontext():
            server.start()
        print(_invitation(server, settings.access), flush=True)
        notice = args.notice
        server.wait()
    except KeyboardInterrupt:
        print("Stopping.", flush=True)
    finally:
        server.stop(args.grace, notice)


def _settings(args: argparse.Namespace) -> Settings:
    given = {each.name: vars(args).get(f"max_{each.name}") for each in fields(Limits)}
    shared_cores = max(cores() // args.workers, 1) if args.workers > 1 else None
    return Settings(
        folder=args.folder or SAMPLES,
        grpc=args.grpc,
        http=None if args.no_http else args.http or DEFAULT_HTTP_ADDRESS,
        cors=args.cors or (),
        limits=Limits(**{name: value for name, value in given.items() if value is not None}),
        access=Access.read(args.token_file, args.tls_cert, args.tls_key, args.allow_anonymous),
        threads=shared_cores if args.threads is None else args.threads,
        device=args.device,
        cache_bytes=args.cache_mb << 20,
        log_format=args.log_format,
        log_level=args.log_level,
    )


def _bind(catalog: Catalog, args: argparse.Namespace, settings: Settings) -> Server | Workers:
    """HTTP takes any free port if none was named and the usual one is taken."""

    def make(own: Settings) -> Server | Workers:
        return own.server(catalog) if args.workers == 1 else Workers(catalog, own, args.workers)

    try:
        return make(settings)
    except InUseError:
        if args.http or args.no_http:
            raise
        return make(replace(settings, http="127.0.0.1:0"))


def _nearby(address: str) -> str:
    return address.replace("0.0.0.0:", "127.0.0.1:").replace("[::]:", "[::1]:")


def _invitation(server: Server | Workers, access: Access) -> str:
    address, scheme = _nearby(server.address), "https" if access.certificate else "http"
    textures = sorted(server.catalog.textures.values(), key=lambda each: bool(each.field.refusal))
    if not (infos := [each.info for each in textures]):
        raise ServerError("no model could be warmed up; see the log above")
    program, where = _program(), f"--server {shlex.quote(address)}"
    also = f", HTTP on {server.http_address}" if server.http_address else ""
    lines = [f"Ready: gRPC on {server.address}{also}. Ctrl-C stops it."]
    if server.http_address:
        lines.append(f"\n  Open {scheme}://{_nearby(server.http_address)}/ to see the textures.\n")
    needed = ["TEXLOOM_TOKEN"] * bool(access.token) + ["TEXLOOM_TLS_CA"] * bool(access.certificate)
    lines.append(
        f"From another terminal{', with ' + ' and '.join(needed) + ' set' if needed else ''}, try:"
    )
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
