"""texloom tile, slice and volume"""

import argparse
import functools

import texloom
from texloom import maps, queries
from texloom.boxes import Box
from texloom.export import Output, check_export, export
from texloom_cli.console import first_texel, open_texture, progress_bar


def run(args: argparse.Namespace) -> None:
    texloom.set_device(args.device)
    with open_texture(args.model, args.server) as texture:
        info, dimensions = texture.info, len(args.size)
        if args.command != "tile":
            queries.require_solid(info, f"{args.command}s")
        names = [part.map.name for part in maps.select(info, args.map).parts]
        outputs = []
        for name in names:
            sampling = queries.sampling(info, args.seed, args.level, args.period, name, args.dtype)
            if args.command == "slice":
                basis = args.basis and (args.basis[:3], args.basis[3:])
                plane, box = queries.plane(args.origin, args.size, args.axis, basis, args.level)
                read = functools.partial(texture.read_plane, sampling, plane)
            else:
                box = queries.box(args.origin, args.size, dimensions, args.level)
                read = functools.partial(texture.read_box, sampling)
            path = args.output.with_stem(f"{args.output.stem}_{name}") if names[1:] else args.output
            outputs.append(Output(path, sampling.map, sampling.dtype, read))
        check_export(outputs, box, dimensions)
        first_texel(texture, lambda: read(Box(box.origin, (1, 1, 1))), args.quiet)
        with progress_bar("writing", args.quiet) as progress:
            export(outputs, box, dimensions, progress)
    if args.quiet:
        return
    size = " x ".join(map(str, args.size))
    for each in outputs:
        print(f"wrote {each.path}: {size} texels of {each.map.channels} x {each.dtype}")
    if (own := info.periods.default) and not args.period and tuple(args.size) != own:
        period = "x".join(str(side << args.level) for side in args.size)
        print(f"it repeats every {own[0]} x {own[1]}; for one whole tile, add --period {period}")
