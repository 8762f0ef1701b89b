"""The gateway's answers."""

import functools
import hashlib
import itertools
import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response, StreamingResponse
from starlette.routing import Route
from starlette.types import ASGIApp

import texloom
from texloom import errors, maps, wire
from texloom.formats import CONTAINERS
from texloom.local import LocalTexture
from texloom.model import Map
from texloom_server.gateway import openapi, parameters, requests
from texloom_server.gateway.requests import GRIDS, Grid
from texloom_server.service import PART_BYTES, TextureService

_VIEWER = Path(__file__).parent.parent / "viewer"
_VIEWER_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_VIEWER_TYPES |= {".svg": "image/svg+xml", ".txt": "text/plain"}
_POLICY = "default-src 'self'; frame-ancestors 'self'"
_SAFE = {"X-Content-Type-Options": "nosniff"}


def application(service: TextureService, grpc_port: int, cors: Sequence[str] = ()) -> ASGIApp:
    gateway, texture = _Gateway(service, grpc_port), "/v1/textures/{name}"
    routes = [
        Route("/v1/textures", gateway.textures),
        Route(texture, gateway.describe),
        *(
            Route(f"{texture}/{openapi.path(name)}", functools.partial(gateway.file, grid))
            for name, grid in GRIDS.items()
        ),
        Route(texture + "/points", gateway.points, methods=["GET", "POST"]),
        Route(texture + "/points.{format}", gateway.points, methods=["GET", "POST"]),
        Route("/v1/openapi.json", _description),
        Route("/openapi.json", _description),
        Route("/healthz", lambda request: _document(request, {"status": "serving"})),
        Route("/", _viewer),
        Route("/viewer/{file}", _viewer),
    ]
    failures = (errors.TexloomError, HTTPException, ClientDisconnect, Exception)
    app = Starlette(routes=routes, exception_handlers=dict.fromkeys(failures, _failure))
    app.router.redirect_slashes = False
    if not cors:
        return app
    return CORSMiddleware(
        app,
        allow_origins=cors,
        allow_methods=("GET", "HEAD", "POST"),
        allow_headers=("If-None-Match",),
        expose_headers=tuple(openapi.HEADERS),
    )


class _Gateway:
    """Starlette runs the methods that are not async on its threads."""

    def __init__(self, service: TextureService, grpc_port: int) -> None:
        self.service, self.grpc_port = service, grpc_port

    def textures(self, request: Request) -> Response:
        catalog = self.service.catalog
        textures = [_record(each) for each in catalog.textures.values()]
        content = {"textures": textures, "problems": catalog.problems, "grpc_port": self.grpc_port}
        return _document(request, content)

    def describe(self, request: Request) -> Response:
        texture = self.service.catalog.find(request.path_params["name"])
        return _document(request, _record(texture) | {"limits": vars(self.service.limits)})

    def file(self, grid: Grid, request: Request) -> Response:
        if request.path_params["format"] == "meta" or request.url.query.endswith(".meta"):
            raise HTTPException(404)  # Bevy looks for one beside every asset.
        query = parameters.read_query(grid.parameters, request.query_params.multi_items())
        asked = requests.file(grid, request.path_params, query)
        model_hash, layout, parts = self.service.file(asked)
        headers = _describe(model_hash, layout.map, layout.dtype) | {
            "Texloom-Size": "x".join(map(str, layout.sizes[0][: layout.dimensions])),
            "Texloom-Levels": str(len(layout.sizes)),
            "Texloom-Compression": layout.compression or "none",
        }
        asked.source.model_hash = model_hash
        headers |= _caching(asked.SerializeToString(deterministic=True), bool(query["hash"]))
        return _answer(request, headers, CONTAINERS[layout.format].media_type, parts)

    async def points(self, request: Request) -> Response:
        if request.method != "POST":
            return await run_in_threadpool(self._points, request, None)
        body, most = bytearray(), self.service.limits.request_bytes
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                raise errors.TooLargeError(f"the body is over the limit of {most} bytes; split it")
        return await run_in_threadpool(self._points, request, bytes(body))

    def _points(self, request: Request, body: bytes | None) -> Response:
        name, form = request.path_params["name"], request.path_params.get("format", "json").lower()
        if form not in ("json", "raw"):
            raise errors.RequestError(f"points do not come as .{form:.80}; choose .json or .raw")
        table = parameters.GET_POINTS if body is None else parameters.POST_POINTS
        query = parameters.read_query(table, request.query_params.multi_items())
        binary = request.headers.get("Content-Type", "").startswith("application/octet-stream")
        surface = requests.surface(
            query, self.service.catalog.find(name).info.dimensions, body, binary
        )
        asked = requests.source(name, query["level"], query)
        model_hash, sampling, _, parts = self.service.points(asked, *surface)
        headers = _describe(model_hash, sampling.map, sampling.dtype)
        if body is None:
            headers |= _caching(repr((model_hash, form, query)).encode(), bool(query["hash"]))

        def content() -> Iterator[bytes]:
            if form == "raw":
                yield b"".join(each.astype(each.dtype.newbyteorder("<")).data for _, each in parts)
            else:
                values = ",".join(json.dumps(each.tolist())[1:-1] for _, each in parts)
                yield f'{{"hash": "{model_hash}", "values": [{values}]}}'.encode()

        kind = "application/json" if form == "json" else CONTAINERS["raw"].media_type
        return _answer(request, headers, kind, content())


def _record(texture: LocalTexture) -> dict[str, Any]:
    offered, refusal = list(maps.offered(texture.info)), texture.field.refusal
    return texture.info.record() | {"offered": offered, "refusal": refusal}


def _describe(model_hash: str, map: Map, dtype: str) -> dict[str, str]:
    return {
        "Texloom-Hash": model_hash,
        "Texloom-Channels": str(map.channels),
        "Texloom-Dtype": dtype,
        "Texloom-Color-Space": map.color_space,
    }


def _caching(key: bytes, pinned: bool = False) -> dict[str, str]:
    """The tag is known before any texel is, so that checking it costs none."""
    tag = hashlib.sha256(texloom.__version__.encode() + key).hexdigest()[:32]
    rule = "public, max-age=31536000, immutable" if pinned else "no-cache"
    return {"ETag": f'"{tag}"', "Cache-Control": rule}


def _answer(
    request: Request, headers: dict[str, str], kind: str, parts: Iterator[bytes]
) -> Response:
    headers |= _SAFE
    known = {
        tag.strip().removeprefix("W/")
        for tag in request.headers.get("If-None-Match", "").split(",")
    }
    if "ETag" in headers and known & {headers["ETag"], "*"}:
        return Response(None, 304, headers)
    first = next(parts)  # Before the status line, so that a failure can still be told.
    if len(first) != PART_BYTES:
        return Response(first, 200, headers, kind)
    rest = itertools.chain([first], parts) if request.method != "HEAD" else iter(())
    return StreamingResponse(rest, 200, headers, kind)


def _document(request: Request, content: Any) -> Response:
    body = json.dumps(content).encode()
    return _answer(request, _caching(body), "application/json", iter([body]))


def _description(request: Request) -> Response:
    return _document(request, openapi.description())


def _viewer(request: Request) -> Response:
    """A name is looked up among the folder's files, and never made into a path."""
    name = request.path_params.get("file", "index.html")
    path = next((each for each in _VIEWER.iterdir() if each.name == name), None)
    if path is None or path.suffix not in _VIEWER_TYPES:
        raise HTTPException(404)
    body = path.read_bytes()
    headers = _caching(body) | {"Content-Security-Policy": _POLICY}
    return _answer(request, headers, _VIEWER_TYPES[path.suffix], iter([body]))


async def _failure(request: Request, error: Exception) -> Response:
    status, code, message = 500, "INTERNAL", "the server failed on this request; see its log"
    headers = {"Cache-Control": "no-store", **_SAFE}
    if isinstance(error, ClientDisconnect):
        status, code, message = 400, "CANCELLED", "the body was cut short; send it again"
    elif isinstance(error, HTTPException):
        status, code = (
            error.status_code,
            "NOT_FOUND" if error.status_code == 404 else "UNIMPLEMENTED",
        )
        message = f"there is no {request.method} {request.url.path:.200}; see /v1/openapi.json"
        headers |= error.headers or {}
    elif kind := next((each for each in wire.STATUSES if isinstance(error, each)), None):
        code, message = wire.STATUSES[kind].name, str(error)
        status = openapi.STATUSES[code][0]
    return JSONResponse({"error": {"code": code, "message": message}}, status, headers)
