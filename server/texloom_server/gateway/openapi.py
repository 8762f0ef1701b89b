"""The gateway's description, in OpenAPI 3.1."""

import functools
from collections.abc import Mapping
from typing import Any

import texloom
from texloom.formats import CONTAINERS
from texloom_server.gateway import parameters
from texloom_server.gateway.parameters import Parameter
from texloom_server.gateway.requests import GRIDS

STATUSES = {
    "INVALID_ARGUMENT": (400, "A bad parameter, or a form that this map cannot take."),
    "UNAUTHENTICATED": (401, "The server has a token, and the request lacks it."),
    "NOT_FOUND": (404, "No such texture, map or route."),
    "FAILED_PRECONDITION": (409, "The hash is not the served model's."),
    "RESOURCE_EXHAUSTED": (413, "Past one of the server's limits."),
    "DATA_LOSS": (500, "The model file is damaged."),
    "UNAVAILABLE": (503, "Too busy. The same request will do later."),
}
"""For each of gRPC's statuses, that of HTTP."""
HEADERS = {
    "ETag": "Names the model and the request.",
    "Texloom-Hash": "The model that made the answer.",
    "Texloom-Channels": "Channels in a texel, padding included.",
    "Texloom-Dtype": "uint8, uint16 or float32; little-endian.",
    "Texloom-Color-Space": "srgb, linear or data.",
    "Texloom-Size": "Of a file's largest level, border included: WxH or WxHxD.",
    "Texloom-Levels": "Mip levels in a file.",
    "Texloom-Compression": "Of a file: none, bc1, bc4, bc5 or bc7.",
}
_TEXT, _WHOLE = {"type": "string"}, {"type": "integer"}
_JSON, _BYTES = "application/json", "application/octet-stream"


def path(name: str) -> str:
    """The route of a grid's files, below its texture's."""
    return f"{name}/{{level}}/{'/'.join(f'{{{each}}}' for each in GRIDS[name].indices)}.{{format}}"


@functools.cache
def description() -> dict[str, Any]:
    texture, name = "/v1/textures/{name}", _in_path("name", _TEXT, "A name from /v1/textures.")
    catalog = _object(
        textures=_array(_ref("Texture")), problems={"additionalProperties": _TEXT}, grpc_port=_WHOLE
    )
    paths: dict[str, Any] = {
        "/v1/textures": {"get": _operation("textures", "Every texture", [], {_JSON: catalog})},
        texture: {"get": _operation("texture", "One texture", [name], {_JSON: _ref("Texture")})},
        "/healthz": {"get": _operation("health", "Health", [], {_JSON: _object(status=_TEXT)})},
    }
    for key, grid in GRIDS.items():
        given = [
            name,
            _in_path(
                "level", parameters.LEVEL.schema, "The mip level, whose texels all else counts."
            ),
            *(_in_path(each, parameters.INDEX.schema, "Counts sizes.") for each in grid.indices),
            _in_path("format", _TEXT | {"enum": list(CONTAINERS)}, "The container."),
            *_in_query(grid.parameters),
        ]
        content: dict[str, Any] = {each.media_type: {} for each in CONTAINERS.values()}
        paths[f"{texture}/{path(key)}"] = {
            "get": _operation(key, grid.summary, given, content, True)
        }

    vectors = _array(_array({"type": "number"}))
    given = [name, _in_path("format", _TEXT | {"enum": ["json", "raw"]}, "The answer's form.")]
    content = {_JSON: _object(hash=_TEXT, values=vectors), _BYTES: {}}
    points = paths[f"{texture}/points.{{format}}"] = {
        verb: _operation(f"{verb}Points", "Values at points", given + _in_query(own), content, True)
        for verb, own in (("get", parameters.GET_POINTS), ("post", parameters.POST_POINTS))
    }
    surface = _object(positions=vectors, normals=vectors) | {"required": ["positions"]}
    points["post"]["requestBody"] = {
        "description": "JSON, or little-endian doubles: all positions, then any normals.",
        "required": True,
        "content": {_JSON: {"schema": surface}, _BYTES: {}},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Texloom", "version": texloom.__version__},
        "paths": paths,
        "security": [{}, {"token": []}],
        "components": {
            "schemas": _schemas(),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _schemas() -> dict[str, Any]:
    flag, sides = {"type": "boolean"}, _array(_WHOLE) | {"type": ["array", "null"]}
    return {
        "Error": _object(error=_object(code=_TEXT, message=_TEXT)),
        "Texture": _object(
            **dict.fromkeys(("name", "hash", "method", "dtype"), _TEXT),
            **dict.fromkeys(("dimensions", "model_bytes"), _WHOLE),
            solid=flag,
            maps=_array(_object(name=_TEXT, channels=_WHOLE, color_space=_TEXT, alpha=flag)),
            offered=_array(_TEXT) | {"description": "All that `map` may name."},
            periods=_object(
                step=_WHOLE, minimum=_WHOLE, maximum=_WHOLE, default=sides, axis_steps=sides
            ),
            fit={"type": "object"},
            refusal={"type": ["string", "null"], "description": "Why it is not served, if so."},
        ),
    }


def _operation(
    name: str, summary: str, given: list[Any], content: Mapping[str, Any], texels: bool = False
) -> dict[str, Any]:
    def response(text: str, kinds: Mapping[str, Any]) -> dict[str, Any]:
        return {"description": text, "content": {k: {"schema": each} for k, each in kinds.items()}}

    responses = {"200": response(summary, content), "304": {"description": "Not modified"}}
    if texels:
        headers = {name: {"description": text, "schema": _TEXT} for name, text in HEADERS.items()}
        responses["200"]["headers"] = headers
    if given:
        responses |= {
            str(n): response(text, {_JSON: _ref("Error")}) for n, text in STATUSES.values()
        }
    return {"operationId": name, "summary": summary, "parameters": given, "responses": responses}


def _in_path(name: str, schema: Mapping[str, Any], text: str) -> dict[str, Any]:
    return {"name": name, "in": "path", "required": True, "description": text, "schema": schema}


def _in_query(table: Mapping[str, Parameter]) -> list[dict[str, Any]]:
    return [
        {
            "name": name,
            "in": "query",
            "description": text + (f" Default: {default}." if default else ""),
            "schema": kind.schema,
        }
        for name, (kind, text, default) in table.items()
    ]


def _object(**properties: Any) -> dict[str, Any]:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _array(items: Any) -> dict[str, Any]:
    return {"type": "array", "items": items}


def _ref(name: str) -> dict[str, str]:
    return {"$ref": f"#/components/schemas/{name}"}
