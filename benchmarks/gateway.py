"""Tiles over HTTP in each form, beside a bare Starlette server that returns constant bytes."""

import http.client
import multiprocessing
from collections.abc import Callable
from multiprocessing.connection import Connection

import uvicorn
from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route

from texloom.local import LocalTexture
from texloom_server import SAMPLES, Catalog, Server, sockets
from timing import race

FORMS = (
    "raw?rgba=1",
    "png?",
    "dds?mips=all",
    "ktx2?compression=bc1",
    "ktx2?compression=bc7",
    "ktx2?compression=bc7&mips=all",
    "ktx2?compression=bc7&mips=all&border=4",
)


def _texloom(pipe: Connection) -> None:
    catalog = Catalog([LocalTexture.open(SAMPLES / "rust.texloom")])
    with Server(catalog, "127.0.0.1:0", http="127.0.0.1:0") as server:
        pipe.send(server.http_address)
        server.wait()


def _bare(pipe: Connection) -> None:
    body, (bound,) = bytes(4 * 256 * 256), sockets.bind("127.0.0.1", 0, "")
    app = Starlette(routes=[Route("/{rest:path}", lambda _: Response(body))])
    pipe.send(f"127.0.0.1:{bound.getsockname()[1]}")
    uvicorn.Server(uvicorn.Config(app, log_level="error", timeout_keep_alive=60)).run([bound])


def main() -> None:
    context, sizes = multiprocessing.get_context("spawn"), {}

    def start(serve: Callable[[Connection], None]) -> http.client.HTTPConnection:
        ours, theirs = context.Pipe()
        context.Process(target=serve, args=(theirs,), daemon=True).start()
        return http.client.HTTPConnection(ours.recv())

    def rival(connection: http.client.HTTPConnection, form: str) -> Callable[[int], None]:
        def get(column: int) -> None:
            connection.request("GET", f"/v1/textures/rust/tiles/0/{column}/0.{form}")
            answer = connection.getresponse()
            sizes[form] = len(answer.read())
            if answer.status != 200:
                raise SystemExit(f"{form} was answered with {answer.status}")

        return get

    bare, ours = start(_bare), start(_texloom)
    times = race({"bare": rival(bare, "bare"), **{each: rival(ours, each) for each in FORMS}})
    print("| 256 x 256 tile, one caller | KB | ms | Time against bare |\n|---|--:|--:|--:|")
    for form, seconds in times.items():
        name = "bare Starlette" if form == "bare" else f"`.{form.rstrip('?')}`"
        kilobytes, ratio = sizes[form] / 1000, seconds / times["bare"]
        print(f"| {name} | {kilobytes:.0f} | {seconds * 1e3:.2f} | {ratio:.1f}x |")


if __name__ == "__main__":
    main()
