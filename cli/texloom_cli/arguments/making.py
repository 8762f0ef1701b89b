"""The arguments of the commands that make and judge models."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from texloom.methods import AUTO, METHODS, Option
from texloom_cli.arguments.common import add_device, add_model, add_quiet, add_seed, numbers, path


def method_options() -> dict[str, dict[Option, list[str]]]:
    """For each option's name: its meanings, and the methods that give it each."""
    found: dict[str, dict[Option, list[str]]] = {}
    for method in METHODS.values():
        for option in method.options:
            found.setdefault(option.name, {}).setdefault(option, []).append(method.name)
    return found


def fit(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "exemplars",
        nargs="*",
        type=path,
        metavar="EXEMPLAR",
        help="a picture, or a folder or zip of maps; for a generator, also statistics or "
        "a picture an axis",
    )
    add("-o", "--output", required=True, type=path, metavar="M.texloom", help="the model to write")
    add_method(parser)
    _preparation(parser)
    add_method_options(parser)


def add_method(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    methods = "; ".join(
        f"{name}: {row.summary}" for name, row in ({"auto": AUTO} | METHODS).items()
    )
    add("--method", choices=("auto", *METHODS), default="auto", help=f"{methods} (default: auto)")
    add("--solid", action="store_true", help="fit a 3D texture")
    add("--seed", type=int, default=0, metavar="N", help="the fit's own seed (default: 0)")
    add("--minutes", type=float, metavar="T", help="train or iterate for this long at most")
    add_device(parser)
    add_quiet(parser)


def add_method_options(parser: argparse.ArgumentParser, without: tuple[str, ...] = ()) -> None:
    group = parser.add_argument_group("options of the methods")
    for name, meanings in method_options().items():
        if name in without:
            continue
        flag, option = "--" + name.replace("_", "-"), next(iter(meanings))
        text = "; ".join(f"[{', '.join(names)}] {_help(each)}" for each, names in meanings.items())
        if option.kind is bool:
            action: Any = argparse.BooleanOptionalAction if option.default else "store_true"
            group.add_argument(flag, action=action, default=None, help=text)
        else:
            metavar = None if option.choices else "FILE" if option.kind is Path else "N"
            group.add_argument(
                flag,
                type=path if option.kind is Path else option.kind,
                choices=option.choices,
                metavar=metavar,
                help=text,
            )


def _preparation(parser: argparse.ArgumentParser) -> None:
    def named(text: str) -> tuple[str, Path | None]:
        name, sign, file = text.partition("=")
        if not sign:
            raise argparse.ArgumentTypeError(f"{text!r} is not NAME=FILE, as in normal=wall_n.png")
        return name, path(file) if file else None

    add = parser.add_argument_group("reading the exemplar").add_argument
    add(
        "--map",
        action="append",
        type=named,
        metavar="NAME=FILE",
        help="a map's file; or no file, to leave that map out",
    )
    add("--mask", type=path, metavar="FILE", help="a picture that is white over what to ignore")
    add("--crop", type=numbers("X,Y,WxH", int), metavar="X,Y,WxH", help="use only this part")
    add_resizing(add)


def add_resizing(add: Callable[..., object]) -> None:
    add("--max-size", type=int, metavar="N", help="shrink it to this many pixels on its long side")
    add("--flatten", action="store_true", help="remove a photo's lighting gradient")


def compare(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exemplar", type=path, metavar="EXEMPLAR", help="a picture, or a folder or zip of maps")
    _sheet(parser, "compare.png")
    _preparation(parser)


def preview(parser: argparse.ArgumentParser) -> None:
    add_model(parser)
    _sheet(parser, "preview.png")
    add_seed(parser)
    add_device(parser)


def _sheet(parser: argparse.ArgumentParser, default: str) -> None:
    add = parser.add_argument
    add(
        "-o",
        "--output",
        type=path,
        default=default,
        metavar="OUT.png",
        help="the sheet to write (default: %(default)s)",
    )
    add_quiet(parser)


def mix(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    able = " or ".join(name for name, row in METHODS.items() if row.mixer)
    add("first", type=path, metavar="A", help=f"a {able} model")
    add("second", type=path, metavar="B", help="another of the same kind")
    add("-o", "--output", required=True, type=path, metavar="M.texloom", help="the model to write")
    add("--weight", type=float, default=0.5, metavar="W", help="0 gives A and 1 B (default: 0.5)")
    add_quiet(parser)


def inpaint(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("image", type=path, metavar="IMAGE", help="the picture")
    add("--mask", required=True, type=path, help="a picture that is white over what to fill")
    add("-o", "--output", required=True, type=path, metavar="OUT", help="the picture to write")
    add("--seed", type=int, default=0, metavar="N", help="which fill (default: 0)")
    add_quiet(parser)


def _help(option: Option) -> str:
    default = f"M{option.beside}" if option.beside else option.default
    return f"{option.help} (default: {default})" if default else option.help
