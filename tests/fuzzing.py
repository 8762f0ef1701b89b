"""Hostile models and requests, drawn from a seed. Only Texloom's own errors may come of them."""

import contextlib
import copy
import dataclasses
import random

import numpy as np
from google.protobuf.message import DecodeError

import texloom
from support import SAVED
from texloom.model import Map, read_model
from texloom.v1 import texloom_pb2 as pb
from texloom_server import Catalog, Limits
from texloom_server.calls import Calls
from texloom_server.metrics import Metrics
from texloom_server.service import TextureService

MODELS = [read_model(path) for path in sorted(SAVED.glob("*.texloom"))]
_LIMITS = Limits(texels=1 << 21, work_ms=150)
"""Low, so that whatever is accepted must end soon."""
_CALLS = Calls(_LIMITS, Metrics())
_WHOLE = [0, 1, 2, 3, 5, 7, 8, 9, 16, 31, 33, 40, 41, 64, 255, 256, 257, 4096, 2**31 - 1, 2**32 - 1]
_FAR = [2**31, 2**40, 2**52 - 9, 2**52, 2**63 - 1]
_REAL = [0.0, 0.5, 1.0, 0.99999, 37.25, 1e-300, 1e6, 2.0**51, 1e300, float("nan"), float("inf")]
_METHODS = ("GetTile", "StreamTiles", "StreamSlice", "StreamVolume", "StreamPoints", "StreamFile")


def service(textures):
    return TextureService(Catalog(textures), _LIMITS, _CALLS)


def answer(served, method, request):
    """Whether it was answered, and not refused."""
    try:
        responses = getattr(served, method)(request)
        kind = getattr(pb, f"{method}Response")
        for each in [responses] if isinstance(responses, bytes) else responses:
            if method != "StreamFile":
                p = kind.FromString(each).pixels
                width = {1: 1, 2: 2, 3: 4}[p.sample_type]
                assert len(p.data) == p.width * p.height * p.depth * p.map.channels * width
    except texloom.TexloomError as error:
        assert len(str(error)) < 2000
        return False
    return True


def sound_request(rng, info):
    method = rng.choice(
        _METHODS if info.solid else [m for m in _METHODS if m[6:] not in ("Slice", "Volume")]
    )
    source = {
        "texture": info.name,
        "seed": rng.getrandbits(64),
        "level": rng.choice([0, 0, 1, 2, 3, 5, 7, 12]),
    }
    source |= {"map": rng.choice(["", "all"]), "sample_type": rng.randrange(4)}
    source["period"] = (
        rng.choice([[], [], [info.periods.step * 64]]) if info.periods.step < 99 else []
    )
    tile = {
        "x": rng.randint(-999, 999),
        "y": -(2**30),
        "width": rng.randint(1, 70),
        "height": rng.randint(1, 20),
    }
    basis = {"u": {"x": 0.7, "z": 0.4}, "v": {"y": 1.3, "z": -0.2}}
    numbers = [rng.uniform(-300, 300) for _ in range(12)]
    fields = {
        "GetTile": {"tile": tile},
        "StreamTiles": {"tiles": [tile, tile | {"y": 3}]},
        "StreamSlice": {
            "window": tile,
            "origin": {"x": 0.5},
            **rng.choice([{"axis": 1}, {"basis": basis}]),
        },
        "StreamVolume": {"box": tile | {"depth": 3}, "brick_size": rng.choice([0, 8])},
        "StreamPoints": {"coordinates": numbers, "normals": rng.choice([[], numbers[::-1]])},
        "StreamFile": {
            "tile": tile,
            "encoding": {
                "format": rng.randrange(8),
                "mips": rng.choice([0, 32]),
                "compression": rng.choice([0, 5]),
            },
        },
    }
    return method, getattr(pb, f"{method}Request")(source=source, **fields[method])


def _spoil_field(rng, message):
    field = rng.choice(message.DESCRIPTOR.fields)
    value = getattr(message, field.name)
    if field.message_type:
        return _spoil_field(
            rng, (rng.choice(value) if value else value.add()) if field.is_repeated else value
        )
    if field.type == field.TYPE_STRING:
        new = rng.choice(["", "all", "orm", "color,color", ",", "normal_dx", "\0", "é" * 5000])
    elif field.type == field.TYPE_DOUBLE:
        new = rng.choice(_REAL) * rng.choice([1, -1])
    else:
        new = (
            bool(rng.getrandbits(1))
            if field.type == field.TYPE_BOOL
            else rng.choice(_WHOLE + _FAR) * rng.choice([1, 1, -1])
        )
    with contextlib.suppress(ValueError, TypeError):  # Out of the field's range.
        if not field.is_repeated:
            setattr(message, field.name, new)
        elif value and rng.random() < 0.7:
            value[rng.randrange(len(value))] = new
        else:
            value.append(new)


def _spoil_bytes(rng, data):
    data = bytearray(data)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(data) or 1)
        data[at : at + rng.choice([0, 1, 1, 8])] = rng.randbytes(rng.choice([0, 1, 1, 8]))
    return bytes(data)


def try_request(seed, served):
    rng = random.Random(seed)
    method, request = sound_request(rng, rng.choice(list(served.catalog.textures.values())).info)
    for _ in range(rng.randint(1, 3)):
        _spoil_field(rng, request)
    if rng.random() < 0.2:
        with contextlib.suppress(DecodeError):
            request = request.FromString(_spoil_bytes(rng, request.SerializeToString()))
    return answer(served, method, request)


def _spoil_json(rng, value):
    if isinstance(value, dict | list) and value and rng.random() < 0.93:
        key = rng.choice(list(value) if isinstance(value, dict) else range(len(value)))
        if rng.random() < 0.08:
            del value[key]
        else:
            value[key] = _spoil_json(rng, value[key])
        return value
    if type(value) is int and rng.random() < 0.6:
        return rng.choice([value + 1, value - 1, 2 * value, value // 2, -value])
    return rng.choice([*_WHOLE, *_FAR, -1, 2**70, 0.5, None, True, "x", [], {}, [value, value]])


def _spoil_tensor(rng, tensor):
    axis, how = rng.randrange(tensor.ndim), rng.randrange(6)
    if how == 0:
        side = tensor.shape[axis]
        return np.take(
            tensor, np.arange(rng.choice([0, 1, 2, side - 1, side + 1, 2 * side])) % side, axis
        )
    if how == 1:
        return rng.choice(
            [
                tensor[None],
                tensor.ravel(),
                tensor.T,
                np.zeros(tensor.shape, rng.choice(["i2", "u1", "f4", "i4"])),
            ]
        )
    limits = np.finfo(tensor.dtype) if tensor.dtype.kind == "f" else np.iinfo(tensor.dtype)
    value = rng.choice([0, 1, limits.min, limits.max, tensor.max(), rng.choice([3, 40, 100])])
    tensor = tensor.copy()
    tensor.flat[
        slice(None) if how == 2 else slice(rng.randrange(tensor.size), None, rng.choice([7, 10**9]))
    ] = value
    return tensor


def spoiled_model(rng):
    """A file whose checksum is right, as one made on purpose would have."""
    model, how = rng.choice(MODELS), rng.random()
    if how < 0.05:
        return _spoil_bytes(rng, model.to_bytes()[: rng.choice([2000, None])])
    if how < 0.35:
        changes = {"parameters": _spoil_json(rng, copy.deepcopy(model.parameters))}
        changes = changes if isinstance(changes["parameters"], dict) else {}
    elif how < 0.45:
        maps = (
            Map("normal", rng.randint(1, 4), "data", True),
            Map("color", rng.randint(1, 8), "linear"),
        )
        name, values = rng.choice([
            ("dimensions", [2, 3]), ("dtype", ["uint8", "uint16", "float32"]),
            ("method", [each.method for each in MODELS]), ("maps", [maps, maps[:1], maps[1:]]),
        ])  # fmt: skip
        changes = {name: rng.choice(values)}
    else:
        names = rng.sample(sorted(model.tensors), rng.randint(1, 2))
        changes = {
            "tensors": model.tensors | {n: _spoil_tensor(rng, model.tensors[n]) for n in names}
        }
    return dataclasses.replace(model, **changes).to_bytes()


def try_model(seed, folder):
    """Whether it loaded."""
    rng = random.Random(seed)
    (folder / "m.texloom").write_bytes(spoiled_model(rng))
    # Absurd weights may overflow. That gives a useless picture, and no harm.
    with np.errstate(all="ignore"):
        try:
            texture = texloom.load(folder / "m.texloom")
        except texloom.ModelError:
            return False
        served = service([texture])
        assert served.ListTextures(pb.ListTexturesRequest())
        for _ in range(4):
            answer(served, *sound_request(rng, texture.info))
    return True
