"""What the commands that make a file from other files share: reading, naming and reporting."""

import argparse
import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from texloom.atomic import check_writable
from texloom.errors import OutputError
from texloom.model import SUFFIX, Model
from texloom_cli.arguments import method_options


def preparation(args: argparse.Namespace) -> dict[str, Any]:
    """The keywords that say how an exemplar is read."""
    names = ("mask", "crop", "max_size", "flatten")
    return {"maps": dict(args.map or ()), **{name: vars(args)[name] for name in names}}


def check_apart(output: Path, inputs: Iterable[Path | None]) -> None:
    if any(each and each.resolve() == output.resolve() for each in inputs):
        raise OutputError(f"writing {output} would replace an input; choose another name")


def check_model_path(output: Path, inputs: Iterable[Path | None]) -> None:
    if output.suffix.lower() != SUFFIX:
        raise OutputError(f"the model's name {output} must end in {SUFFIX}")
    check_writable(output)
    check_apart(output, inputs)


def describe_model(model: Model, path: Path) -> None:
    print(f"wrote {path}: {model.dimensions}D {model.method}, {path.stat().st_size / 1000:.0f} KB")
    for name, value in model.fit.items():
        if name not in method_options() and name != "seed":
            shown = " x ".join(map(str, value)) if isinstance(value, list) else value
            print(f"  {name.replace('_', ' ')}: {shown}")
    name, picture = shlex.quote(str(path)), "tile.exr" if model.dtype == "float32" else "tile.png"
    print(f"try: texloom preview {name} -o preview.png")
    every = " --map all" if len(model.maps) > 1 else ""
    print(f"     texloom tile {name} -o {picture} --size 1024x1024{every}")
