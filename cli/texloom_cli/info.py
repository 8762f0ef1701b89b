"""texloom info"""

import argparse
import json
from typing import Any

from texloom.errors import RequestError
from texloom.field import Periods
from texloom.info import TextureInfo
from texloom.maps import offered
from texloom_cli.console import open_texture


def run(args: argparse.Namespace) -> None:
    if args.model is not None:
        with open_texture(args.model, args.server) as texture:
            print(json.dumps(texture.info.record(), indent=2) if args.json else _page(texture.info))
        return
    if args.server is None:
        raise RequestError("give a model file, or --server HOST:PORT to list a server's textures")
    import texloom_client

    with texloom_client.connect(args.server) as connection:
        textures, problems = connection.textures(), connection.problems()
    if args.json:
        print(
            json.dumps(
                {"textures": [each.record() for each in textures], "problems": problems}, indent=2
            )
        )
    else:
        print(table(textures, problems))


def table(textures: list[TextureInfo], problems: dict[str, str]) -> str:
    """A line for each texture, and for each model that could not be loaded."""
    rows = [
        (each.name, f"{each.dimensions}D {each.method}, {each.model_bytes / 1000:.0f} KB")
        for each in textures
    ]
    return _columns(rows + [(name, f"NOT SERVED: {reason}") for name, reason in problems.items()])


def _page(info: TextureInfo) -> str:
    rule = info.periods
    reach = f"repeats every {_show(rule.default)} texels" if rule.default else "endless"
    sizes = f"multiples of {rule.step}" if rule.step > 1 else "any"
    most = f" to {rule.maximum}" if rule.maximum < Periods.maximum else ""
    if rule.axis_steps and len(set(rule.axis_steps)) > 1:
        sizes = f"multiples of {_show(rule.axis_steps)}"
    derived = [name for name in offered(info.maps) if name not in [each.name for each in info.maps]]
    rows = [
        ("name", info.name),
        ("method", info.method),
        ("kind", f"{'solid' if info.solid else '2D'}, {reach}"),
        ("periods", f"{sizes}, from {rule.minimum}{most}"),
        *(
            (
                "map",
                f"{m.name}: {m.channels} x {info.dtype}, {m.color_space}{', with alpha' * m.alpha}",
            )
            for m in info.maps
        ),
        *[("also as", ", ".join(derived))] * bool(derived),
        ("size", f"{info.model_bytes / 1000:.1f} KB"),
        ("hash", info.hash),
        *((name.replace("_", " "), _show(value)) for name, value in sorted(info.fit.items())),
    ]
    return _columns(rows)


def _show(value: Any) -> str:
    return " x ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def _columns(rows: list[tuple[str, str]]) -> str:
    """Names come from files, so control characters are escaped before they reach a terminal."""
    safe = [[text if text.isprintable() else ascii(text) for text in row] for row in rows]
    width = max((len(left) for left, _ in safe), default=0)
    return "\n".join(f"  {left:{width}}  {right}" for left, right in safe)
