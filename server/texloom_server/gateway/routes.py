"""The gateway's answers."""

import functools
import json
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.routing import Route, Router
from starlette.types import ASGIApp

from texloom import errors, formats, maps
from texloom.formats import CONTAINERS
from texloom.local import LocalTexture
from texloom.model import Map
from texloom_server.access import Access
from texloom_server.gateway import openapi, parameters, requests
from texloom_server.gateway.exchange import Answer, Exchanges, caching
from texloom_server.gateway.requests import GRIDS, Grid
from texloom_server.metrics import Metrics
from texloom_server.service import TextureService
from texloom_server.sources import PART_BYTES

_VIEWER = Path(__file__).parent.parent / "viewer"
_VIEWER_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_VIEWER_TYPES |= {".svg": "image/svg+xml", ".txt": "text/plain"}
_POLICY = "default-src 'self'; img-src 'self' blob:; frame-ancestors 'self'"
_JSON, _JSON_POINTS = "application/json", 500


@dataclass(frozen=True)
class Gateway:
    """Each method answers a request and its body, on a thread."""

    service: TextureService
    metrics: Metrics
    grpc_port: int
    serving: Callable[[], bool]

    def textures(self, request: Request, _: bytes) -> Answer:
        catalog = self.service.catalog
        textures = [_record(each) for each in catalog.textures.values()]
        return _document(
            {"textures": textures, "problems": catalog.problems, "grpc_port": self.grpc_port}
        )

    def describe(self, request: Request, _: bytes) -> Answer:
        texture = self.service.catalog.find(request.path_params["name"])
        return _document(_record(texture) | {"limits": vars(self.service.limits)})

    def file(self, grid: Grid, request: Request, _: bytes) -> Answer:
        if (
            request.path_params["format"] == "meta"
            or request.scope["query_string"][-5:] == b".meta"
        ):
            _no_route(request, b"")  # Bevy looks for one beside every asset.
        query = parameters.read_query(grid.parameters, request.query_params.multi_items())
        asked = requests.file(grid, request.path_params, query)
        model_hash, layout, parts = self.service.file(asked)
        headers = _describe(model_hash, layout.map, layout.dtype) | {
            "Texloom-Size": "x".join(map(str, layout.sizes[0][: layout.dimensions])),
            "Texloom-Levels": str(len(layout.sizes)),
            "Texloom-Compression": layout.compression or "none",
        }
        asked.source.model_hash = model_hash
        headers |= caching(asked.SerializeToString(deterministic=True), bool(query["hash"]))
        return Answer(CONTAINERS[layout.format].media_type, headers, parts)

    def points(self, request: Request, body: bytes) -> Answer:
        name, form = request.path_params["name"], request.path_params.get("format", "json").lower()
        if form not in ("json", "raw"):
            raise errors.RequestError(f"points do not come as .{form:.80}; choose .json or .raw")
        posted = request.method == "POST"
        table = parameters.POST_POINTS if posted else parameters.GET_POINTS
        query = parameters.read_query(table, request.query_params.multi_items())
        binary = request.headers.get("Content-Type", "").startswith("application/octet-stream")
        dimensions = self.service.catalog.find(name, query["hash"]).info.dimensions
        surface = requests.surface(query, dimensions, body if posted else None, binary)
        asked = requests.source(name, query["level"], query)
        (texture, sampling), _, parts = self.service.points(asked, *surface)
        headers = _describe(texture.info.hash, sampling.map, sampling.dtype)
        if not posted:
            headers |= caching(repr((texture.info.hash, form, query)).encode(), bool(query["hash"]))

        def as_json() -> Iterator[bytes]:
            start = f'{{"hash": "{texture.info.hash}", "values": ['
            for _, values in parts:
                for first in range(0, len(values), _JSON_POINTS):
                    text = json.dumps(values[first : first + _JSON_POINTS].tolist())
                    yield (start + text[1:-1]).encode()
                    start = ", "
                    time.sleep(0)  # Lets other threads in.
            yield b"]}"

        if form == "json":
            return Answer(_JSON, headers, formats.parts(as_json(), PART_BYTES))
        raw = (each.astype(each.dtype.newbyteorder("<")).tobytes() for _, each in parts)
        return Answer(CONTAINERS["raw"].media_type, headers, formats.parts(raw, PART_BYTES))

    def health(self, request: Request, _: bytes) -> Answer:
        if not self.serving():
            raise errors.BusyError("the server is stopping; ask another")
        return Answer(_JSON, {"Cache-Control": "no-store"}, iter([b'{"status": "serving"}']))

    def measures(self, request: Request, _: bytes) -> Answer:
        headers = {"Cache-Control": "no-store"}
        return Answer("text/plain; version=0.0.4", headers, iter([self.metrics.text()]))


def application(gateway: Gateway, access: Access, cors: Sequence[str] = ()) -> ASGIApp:
    exchanges, texture = Exchanges(gateway.service, access), "/v1/textures/{name}"
    guarded, public = exchanges.guarded, exchanges.public
    points = guarded("points", gateway.points, takes_body=True)
    description = public("openapi", lambda *_: _document(openapi.description()))
    routes = {
        **{
            f"{texture}/{openapi.path(name)}": guarded(name, functools.partial(gateway.file, grid))
            for name, grid in GRIDS.items()
        },
        texture + "/points": points,
        texture + "/points.{format}": points,
        texture: guarded("texture", gateway.describe),
        "/v1/textures": guarded("textures", gateway.textures),
        "/metrics": guarded("metrics", gateway.measures),
        "/healthz": public("health", gateway.health),
        "/v1/openapi.json": description,
        "/openapi.json": description,
        "/": public("viewer", _viewer),
        "/viewer/{file}": public("viewer", _viewer),
    }
    app = Router([Route(*each) for each in routes.items()], False, public("other", _no_route))
    if not cors:
        return app
    return CORSMiddleware(
        app,
        allow_origins=cors,
        allow_methods=("GET", "HEAD", "POST"),
        allow_headers=("Authorization", "If-None-Match"),
        expose_headers=tuple(openapi.HEADERS),
    )


def _record(texture: LocalTexture) -> dict[str, Any]:
    offered, refusal = list(maps.offered(texture.info.maps)), texture.field.refusal
    return texture.info.record() | {"offered": offered, "refusal": refusal}


def _describe(model_hash: str, map: Map, dtype: str) -> dict[str, str]:
    return {
        "Texloom-Hash": model_hash,
        "Texloom-Channels": str(map.channels),
        "Texloom-Dtype": dtype,
        "Texloom-Color-Space": map.color_space,
    }


def _document(content: Any) -> Answer:
    body = json.dumps(content).encode()
    return Answer(_JSON, caching(body), iter([body]))


def _viewer(request: Request, _: bytes) -> Answer:
    """A name is looked up among the folder's files, and never made into a path."""
    name = request.path_params.get("file", "index.html")
    path = next((each for each in _VIEWER.iterdir() if each.name == name), None)
    if path is None or path.suffix not in _VIEWER_TYPES:
        _no_route(request, b"")
    body = path.read_bytes()
    headers = caching(body) | {"Content-Security-Policy": _POLICY}
    return Answer(f"{_VIEWER_TYPES[path.suffix]}; charset=utf-8", headers, iter([body]))


def _no_route(request: Request, _: bytes) -> NoReturn:
    raise errors.NotFoundError(
        f"there is no {request.method:.20} {request.scope['path']:.200}; see /v1/openapi.json"
    )
