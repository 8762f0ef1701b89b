"""The command line's grammar. It imports nothing heavy, so that `--help` is instant."""

import argparse
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

import texloom
from texloom.address import DEFAULT_ADDRESS
from texloom.devices import DEVICES
from texloom.methods import AUTO, METHODS, Option

_SIGNED_FLAGS = ("--origin", "--basis", "--size", "--period", "--crop")
"""Their values may start with a minus sign, as in -5,-7, which argparse takes for a flag."""


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would break when a later release adds a flag.
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"texloom: error: {message}; see `{self.prog} --help`\n")


def parse(argv: Sequence[str]) -> argparse.Namespace:
    joined: list[str] = []
    for each in argv:
        if joined and joined[-1] in _SIGNED_FLAGS and re.match(r"-[\d.]", each):
            joined[-1] += f"={each}"
        else:
            joined.append(each)
    parser = _build()
    args, unknown = parser.parse_known_args(joined or ["--help"])
    if unknown:
        parser.prog += f" {args.command}"
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    return args


def method_options() -> dict[str, dict[Option, list[str]]]:
    """For each option's name: its meanings, and the methods that give it each."""
    found: dict[str, dict[Option, list[str]]] = {}
    for method in METHODS.values():
        for option in method.options:
            found.setdefault(option.name, {}).setdefault(option, []).append(method.name)
    return found


def _build() -> argparse.ArgumentParser:
    parser = _Parser(prog="texloom", description="Endless textures from one picture of a material.")
    parser.add_argument("--version", action="version", version=f"texloom {texloom.__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        made = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        made.set_defaults(module=module)
        return made

    _fit(command("fit", "fit", "fit a model to a picture, or to a material's maps"))
    _compare(command("compare", "compare", "draw and score the quick methods on one exemplar"))
    _preview(command("preview", "preview", "draw a texture near and far"))
    _mix(command("mix", "mix", "make a model that lies between two others"))
    _inpaint(command("inpaint", "inpaint", "fill holes in a picture of a fine-grained material"))
    _info(command("info", "info", "describe a model, or list a server's textures"))
    _picture(command("tile", "export", "write a window of a texture"), "X,Y", "WxH")
    cut = command("slice", "export", "write a flat cut through a solid")
    _picture(cut, "X,Y,Z", "WxH", float)
    turn = cut.add_mutually_exclusive_group()
    turn.add_argument(
        "--axis",
        choices=("x", "y", "z"),
        default="z",
        type=str.lower,
        help="the axis to cut across (default: z)",
    )
    form = "UX,UY,UZ,VX,VY,VZ"
    turn.add_argument(
        "--basis",
        metavar=form,
        type=_numbers(form, float),
        help="the steps between columns and between rows",
    )
    _picture(command("volume", "export", "write a box of a solid"), "X,Y,Z", "WxHxD")
    _serve(command("serve", "serve", "serve a folder of models over gRPC"))
    return parser


def _fit(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "exemplars",
        nargs="*",
        type=Path,
        metavar="EXEMPLAR",
        help="a picture, or a folder or zip of maps; for a generator, also statistics or "
        "a picture an axis",
    )
    add("-o", "--output", required=True, type=Path, metavar="M.texloom", help="the model to write")
    methods = "; ".join(
        f"{name}: {row.summary}" for name, row in ({"auto": AUTO} | METHODS).items()
    )
    add("--method", choices=("auto", *METHODS), default="auto", help=f"{methods} (default: auto)")
    add("--solid", action="store_true", help="fit a 3D texture")
    add("--seed", type=int, default=0, metavar="N", help="the fit's own seed (default: 0)")
    add("--minutes", type=float, metavar="T", help="train or iterate for this long at most")
    _device(parser)
    add("-q", "--quiet", action="store_true", help="print errors only")
    _preparation(parser)
    group = parser.add_argument_group("options of the methods")
    for name, meanings in method_options().items():
        flag, option = "--" + name.replace("_", "-"), next(iter(meanings))
        text = "; ".join(f"[{', '.join(names)}] {_help(each)}" for each, names in meanings.items())
        if option.kind is bool:
            action: Any = argparse.BooleanOptionalAction if option.default else "store_true"
            group.add_argument(flag, action=action, default=None, help=text)
        else:
            metavar = None if option.choices else "FILE" if option.kind is Path else "N"
            group.add_argument(
                flag, type=option.kind, choices=option.choices, metavar=metavar, help=text
            )


def _preparation(parser: argparse.ArgumentParser) -> None:
    def named(text: str) -> tuple[str, Path | None]:
        name, sign, file = text.partition("=")
        if not sign:
            raise argparse.ArgumentTypeError(f"{text!r} is not NAME=FILE, as in normal=wall_n.png")
        return name, Path(file).expanduser() if file else None

    add = parser.add_argument_group("reading the exemplar").add_argument
    add(
        "--map",
        action="append",
        type=named,
        metavar="NAME=FILE",
        help="a map's file; or no file, to leave that map out",
    )
    add("--mask", type=Path, metavar="FILE", help="a picture that is white over what to ignore")
    add("--crop", type=_numbers("X,Y,WxH", int), metavar="X,Y,WxH", help="use only this part")
    add("--max-size", type=int, metavar="N", help="shrink it to this many pixels on its long side")
    add("--flatten", action="store_true", help="remove a photo's lighting gradient")


def _compare(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exemplar", type=Path, metavar="EXEMPLAR", help="a picture, or a folder or zip of maps")
    _sheet(parser, "compare.png")
    _preparation(parser)


def _preview(parser: argparse.ArgumentParser) -> None:
    _model(parser)
    _sheet(parser, "preview.png")
    parser.add_argument(
        "--seed", type=int, default=0, metavar="N", help="which texture (default: 0)"
    )
    _device(parser)


def _sheet(parser: argparse.ArgumentParser, default: str) -> None:
    add = parser.add_argument
    add(
        "-o",
        "--output",
        type=Path,
        default=default,
        metavar="OUT.png",
        help="the sheet to write (default: %(default)s)",
    )
    add("-q", "--quiet", action="store_true", help="print errors only")


def _mix(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    able = " or ".join(name for name, row in METHODS.items() if row.mixer)
    add("first", type=Path, metavar="A", help=f"a {able} model")
    add("second", type=Path, metavar="B", help="another of the same kind")
    add("-o", "--output", required=True, type=Path, metavar="M.texloom", help="the model to write")
    add("--weight", type=float, default=0.5, metavar="W", help="0 gives A and 1 B (default: 0.5)")
    add("-q", "--quiet", action="store_true", help="print errors only")


def _inpaint(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("image", type=Path, metavar="IMAGE", help="the picture")
    add("--mask", required=True, type=Path, help="a picture that is white over what to fill")
    add("-o", "--output", required=True, type=Path, metavar="OUT", help="the picture to write")
    add("--seed", type=int, default=0, metavar="N", help="which fill (default: 0)")
    add("-q", "--quiet", action="store_true", help="print errors only")


def _help(option: Option) -> str:
    default = f"M{option.beside}" if option.beside else option.default
    return f"{option.help} (default: {default})" if default else option.help


def _device(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--device",
        choices=DEVICES,
        default="auto",
        type=str.lower,
        help="where networks run (default: a GPU if torch finds one)",
    )


def _info(parser: argparse.ArgumentParser) -> None:
    _model(parser, "?")
    parser.add_argument("--json", action="store_true", help="print JSON")


def _model(parser: argparse.ArgumentParser, count: str | None = None) -> None:
    parser.add_argument(
        "model", nargs=count, metavar="M", help="a model file, or with --server a texture's name"
    )
    parser.add_argument("--server", metavar="HOST:PORT", help="ask this server")


def _picture(parser: argparse.ArgumentParser, origin: str, size: str, kind: type = int) -> None:
    _model(parser)
    add = parser.add_argument
    volume = size.count("x") == 2
    formats, default = (
        (".npy", "64x64x64")
        if volume
        else (".png, .tif, .exr, .hdr, .tga, .bmp or .npy", "512x512")
    )
    add(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="OUT",
        help=f"the {formats} file to write",
    )
    add(
        "--origin",
        metavar=origin,
        type=_numbers(origin, kind),
        default=re.sub("[XYZ]", "0", origin),
        help="the first texel (default: %(default)s)",
    )
    add(
        "--size",
        metavar=size,
        type=_numbers(size, int, alone=True),
        default=default,
        help="in texels (default: %(default)s)",
    )
    add(
        "--seed",
        type=int,
        default=0,
        metavar="N",
        help="which texture of this material (default: 0)",
    )
    add(
        "--level",
        type=int,
        default=0,
        metavar="L",
        help="the mip level; origin and size count its texels",
    )
    period = _numbers("PxQ", int, any_count=True)
    add(
        "--period",
        type=period,
        metavar="P",
        help="wrap every P texels of level 0; or PxQ, or PxQxR for a solid",
    )
    add(
        "--map",
        metavar="NAME",
        help="which map (default: color); NAME,NAME or all writes a file for each",
    )
    add(
        "--dtype",
        choices=("uint8", "uint16", "float32"),
        help="the depth (default: the exemplar's)",
    )
    _device(parser)
    add("-q", "--quiet", action="store_true", help="print errors only")


def _serve(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "folder",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="a folder of models (default: the samples)",
    )
    add(
        "--grpc",
        default=DEFAULT_ADDRESS,
        metavar="HOST:PORT",
        help="where to listen (default: %(default)s)",
    )
    add("--threads", type=int, metavar="N", help="threads for large requests (default: one a core)")
    _device(parser)


def _numbers(
    form: str, kind: type, alone: bool = False, any_count: bool = False
) -> Callable[[str], tuple[Any, ...]]:
    """A reader of numbers in a form such as X,Y or WxH. With `alone`, one number stands for all."""
    count = len(re.split("[,x]", form))

    def read(text: str) -> tuple[Any, ...]:
        try:
            values = tuple(kind(each) for each in re.split("[,xX\N{MULTIPLICATION SIGN}]", text))
        except ValueError:
            values = ()
        if alone and len(values) == 1:
            values *= count
        if not values or (len(values) != count and not any_count):
            numbers = "whole numbers" if kind is int else "numbers"
            raise argparse.ArgumentTypeError(f"{text!r} is not {form} in {numbers}")
        return values

    return read
