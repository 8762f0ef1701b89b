"""What a URL may say. The tables here both read a query and describe it in OpenAPI."""

import difflib
import math
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from texloom import queries
from texloom.errors import RequestError
from texloom.formats.encoding import ALL_MIPS, COMPRESSIONS, MAX_BORDER
from texloom.pixels import DTYPES


class Kind(NamedTuple):
    schema: Mapping[str, Any]
    read: Callable[[str, str], Any]
    """From a parameter's name and text. Raises RequestError."""


class Parameter(NamedTuple):
    kind: Kind
    help: str
    default: str | None = None


def integer(low: int, high: int) -> Kind:
    def read(name: str, text: str) -> int:
        if not re.fullmatch(r"-?[0-9]{1,30}", text):
            raise RequestError(f"{name} is {text!r:.80}; give a whole number")
        return queries.whole(name, int(text), low, high)

    return Kind({"type": "integer", "minimum": low, "maximum": high}, read)


def _choice(values: Mapping[str, Any]) -> Kind:
    def read(name: str, text: str) -> Any:
        if text.lower() not in values:
            raise RequestError(f"{name} is {text!r:.80}; choose {', '.join(filter(None, values))}")
        return values[text.lower()]

    return Kind({"type": "string", "enum": list(filter(None, values))}, read)


def _names(names: Iterable[str]) -> Kind:
    return _choice({each: each for each in names})


def _several(item: Kind, form: str, *counts: int) -> Kind:
    def read(name: str, text: str) -> tuple[Any, ...]:
        items = re.split("[,xX;]", text)
        if counts and len(items) not in counts:
            raise RequestError(f"{name} is {text!r:.80}; give {form}")
        return tuple(item.read(name, each) for each in items)

    return Kind({"type": "string", "description": form}, read)


def _finite(name: str, text: str) -> float:
    try:
        if math.isfinite(value := float(text.replace("e ", "e+"))):  # A bare + arrives as a space.
            return value
    except ValueError:
        pass
    raise RequestError(f"{name} has {text!r:.80}; give finite numbers")


_TEXT = Kind({"type": "string"}, lambda _, text: text)
_NUMBER = Kind({"type": "number"}, _finite)
_FLAG = _choice({"": True, "1": True, "true": True, "0": False, "false": False})
_FLAG = _FLAG._replace(schema={"type": "boolean"})
_SIDE, _COUNT = integer(1, queries.MAX_SIDE), integer(1, ALL_MIPS)
_MIPS = Kind(
    {"type": "string", "pattern": "^(all|[0-9]+)$"},
    lambda name, text: ALL_MIPS if text in ("all", "") else _COUNT.read(name, text),
)
_SIZE = Parameter(_several(_SIDE, "N or WxH", 1, 2), "Texels on a side, less any border.", "256")
INDEX, LEVEL = integer(-queries.REACH, queries.REACH), integer(0, queries.MAX_LEVEL)

_SOURCE = {
    "seed": Parameter(integer(0, 2**64 - 1), "Each gives an unrelated texture.", "0"),
    "period": Parameter(
        _several(integer(0, 2**62), "P, PxQ or PxQxR", 1, 2, 3),
        "Makes the texture wrap, in texels of level 0.",
    ),
    "map": Parameter(_TEXT, "A map's name, or several with commas; color by default."),
    "dtype": Parameter(_names(DTYPES), "The depth; the texture's own by default."),
    "hash": Parameter(_TEXT, "The model's hash. The answer is then cached for ever, or refused."),
}
_ENCODING = {
    "compression": Parameter(_names(COMPRESSIONS), "For raw, ktx2 and dds."),
    "mips": Parameter(_MIPS, "The most mip levels to hold, or all. For raw, ktx2 and dds.", "1"),
    "border": Parameter(integer(0, MAX_BORDER), "Texels to add on every side.", "0"),
    "rgba": Parameter(_FLAG, "Pads to four channels.", "false"),
    "bottom_up": Parameter(_FLAG, "Puts the bottom row first.", "false"),
    "unorm": Parameter(_FLAG, "In ktx2 and dds, leaves out the sRGB tag.", "false"),
}
TILES = {
    "size": _SIZE,
    "origin": Parameter(_several(INDEX, "X,Y", 2), "The first texel of tile 0, 0.", "0,0"),
    **_SOURCE,
    **_ENCODING,
}
SLICES = {
    "size": _SIZE,
    "origin": Parameter(_several(_NUMBER, "X,Y,Z", 3), "The first texel of tile 0, 0.", "0,0,0"),
    "axis": Parameter(_names("xyz"), "The axis to cut across; z by default."),
    "basis": Parameter(
        _several(_NUMBER, "UX,UY,UZ,VX,VY,VZ", 6),
        "In place of an axis: the steps between columns and between rows.",
    ),
    **_SOURCE,
    **_ENCODING,
}
VOLUMES = {
    "size": Parameter(_several(_SIDE, "N or WxHxD", 1, 3), _SIZE.help, "64"),
    "origin": Parameter(_several(INDEX, "X,Y,Z", 3), "The first texel of brick 0, 0, 0.", "0,0,0"),
    **_SOURCE,
    **_ENCODING,
}
_POINTS = {
    "level": Parameter(LEVEL, "The mip level, whose texels the positions count.", "0"),
    "dimensions": Parameter(
        integer(2, 3), "Numbers in a position: by default the texture's, or 3 with normals."
    ),
    **_SOURCE,
}
GET_POINTS = {
    "positions": Parameter(_several(_NUMBER, "X,Y,Z,X,Y,Z..."), "The points, one after another."),
    "normals": Parameter(_several(_NUMBER, "X,Y,Z,X,Y,Z..."), "To project a 2D texture by."),
    **_POINTS,
}
POST_POINTS = {
    "normals": Parameter(_FLAG, "Whether a binary body's second half is normals.", "false"),
    **_POINTS,
}


def read_query(table: Mapping[str, Parameter], pairs: Iterable[tuple[str, str]]) -> dict[str, Any]:
    """A value for each of a table's names; None for one that is absent and has no default."""
    given: dict[str, str] = {}
    for name, text in pairs:
        if name not in table:
            near = difflib.get_close_matches(name[:80], table, n=len(table), cutoff=0)
            raise RequestError(f"there is no parameter {name!r:.80}; try {', '.join(near)}")
        if name in given:
            raise RequestError(f"{name} is given twice; give it once")
        given[name] = text
    texts = {name: given.get(name, each.default) for name, each in table.items()}
    return {n: None if text is None else table[n].kind.read(n, text) for n, text in texts.items()}
