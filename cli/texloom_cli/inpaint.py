"""texloom inpaint"""

import argparse

import texloom_offline
from texloom.errors import OutputError
from texloom.export import Output, export, plan_file
from texloom.formats import Level
from texloom_cli.console import progress_bar
from texloom_cli.outputs import check_apart


def run(args: argparse.Namespace) -> None:
    check_apart(args.output, [args.image, args.mask])
    if args.output.suffix.lower() == ".hdr":
        raise OutputError("an .hdr file would round the pixels that must stay; write .exr")
    exemplar = texloom_offline.read_exemplar(args.image)
    height, width, _ = exemplar.pixels.shape
    level = Level.of((width, height, 1), lambda: pixels[None])
    layout = plan_file(args.output, exemplar.maps[0], exemplar.dtype, level.box, 2)
    with progress_bar("filling", args.quiet) as progress:
        pixels = texloom_offline.inpaint(exemplar, args.mask, seed=args.seed, progress=progress)
    export([Output(args.output, layout, [level])])
    if not args.quiet:
        print(f"wrote {args.output}: {width} x {height}; another --seed fills it differently")
