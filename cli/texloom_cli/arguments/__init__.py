"""The command line's grammar. It imports nothing heavy, so that `--help` is instant."""

import argparse
import re
from collections.abc import Sequence
from typing import Any, NoReturn

import texloom
from texloom_cli.arguments import batching, making, serving, using
from texloom_cli.arguments.making import method_options

__all__ = ["method_options", "parse"]

_COMMANDS = {
    # The module that runs it, what adds its arguments, and its summary.
    "fit": ("fit", making.fit, "fit a model to a picture, or to a material's maps"),
    "compare": ("compare", making.compare, "draw and score the quick methods on one exemplar"),
    "preview": ("preview", making.preview, "draw a texture near and far"),
    "mix": ("mix", making.mix, "make a model that lies between two others"),
    "inpaint": ("inpaint", making.inpaint, "fill holes in a picture of a fine-grained material"),
    "info": ("info", using.info, "describe a model, or list a server's textures"),
    "tile": ("export", using.tile, "write a window of a texture"),
    "slice": ("export", using.cut, "write a flat cut through a solid"),
    "volume": ("export", using.volume, "write a box of a solid"),
    "bake": ("bake", using.bake, "texture a mesh, which needs no UVs, and write it as a GLB"),
    "shader": ("shader", using.shader, "write GLSL that draws a texton model with no server"),
    "batch": ("batch", batching.batch, "fit a library, or export a tile pyramid, on Dask"),
    "serve": ("serve", serving.serve, "serve a folder of models over gRPC and HTTP, with a viewer"),
}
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
        parser.prog += f" {args.command} {vars(args).get('job', '')}".rstrip()
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    return args


def _build() -> argparse.ArgumentParser:
    parser = _Parser(prog="texloom", description="Endless textures from one picture of a material.")
    parser.add_argument("--version", action="version", version=f"texloom {texloom.__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, (module, add_arguments, summary) in _COMMANDS.items():
        description = f"{summary[0].upper()}{summary[1:]}."
        command = commands.add_parser(name, help=summary, description=description)
        command.set_defaults(module=module)
        add_arguments(command)
    return parser
