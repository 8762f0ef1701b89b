"""texloom tile, slice and volume"""

import argparse
import contextlib
import functools
from typing import TYPE_CHECKING, cast

import texloom
from texloom import queries
from texloom.boxes import Box
from texloom.export import check_export, export
from texloom.progress import listening
from texloom_cli.console import compiling, open_texture, progress_bar

if TYPE_CHECKING:
    from texloom.local import LocalTexture


def run(args: argparse.Namespace) -> None:
    texloom.set_device(args.device)
    with open_texture(args.model, args.server) as texture:
        if args.command != "tile":
            queries.require_solid(texture.info, f"{args.command}s")
        sampling = queries.sampling(
            texture.info, args.seed, args.level, args.period, args.map, args.dtype
        )
        if args.command == "slice":
            basis = args.basis and (args.basis[:3], args.basis[3:])
            plane, box = queries.plane(args.origin, args.size, args.axis, basis, args.level)
            read = functools.partial(texture.read_plane, sampling, plane)
        else:
            box = queries.box(args.origin, args.size, len(args.size), args.level)
            read = functools.partial(texture.read_box, sampling)
        check_export(args.output, box, sampling, len(args.size))
        if args.server is None:  # The first texel may compile kernels, or make a whole period.
            kernels = cast("LocalTexture", texture).field.compiled
            with (
                compiling(args.quiet) if kernels else contextlib.nullcontext(),
                progress_bar("synthesising", args.quiet) as progress,
                listening(progress),
            ):
                read(Box(box.origin, (1, 1, 1)))
        with progress_bar("writing", args.quiet) as progress:
            export(args.output, read, box, sampling, len(args.size), progress)
    if not args.quiet:
        size = " x ".join(map(str, args.size))
        print(f"wrote {args.output}: {size} texels of {sampling.map.channels} x {sampling.dtype}")
        if (own := texture.info.periods.default) and not args.period and tuple(args.size) != own:
            period = "x".join(str(side << args.level) for side in args.size)
            print(
                f"it repeats every {own[0]} x {own[1]}; for one whole tile, add --period {period}"
            )
