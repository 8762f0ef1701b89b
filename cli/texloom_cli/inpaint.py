"""texloom inpaint"""

import argparse

import texloom_offline
from texloom.boxes import Box
from texloom.export import check_export, export
from texloom.field import ENDLESS, View
from texloom.queries import Sampling
from texloom_cli.console import progress_bar
from texloom_cli.outputs import check_apart


def run(args: argparse.Namespace) -> None:
    check_apart(args.output, [args.image, args.mask])
    exemplar = texloom_offline.read_exemplar(args.image)
    height, width, channels = exemplar.pixels.shape
    whole, view = Box((0, 0, 0), (width, height, 1)), View(0, 0, ENDLESS, tuple(range(channels)))
    form = Sampling(view, exemplar.maps[0], exemplar.dtype)
    check_export(args.output, whole, form, 2)
    with progress_bar("filling", args.quiet) as progress:
        pixels = texloom_offline.inpaint(exemplar, args.mask, seed=args.seed, progress=progress)
    export(args.output, lambda band: pixels[None][band.within(whole)], whole, form, 2)
    if not args.quiet:
        print(f"wrote {args.output}: {width} x {height}; another --seed fills it differently")
