"""texloom tile, slice and volume"""

import argparse
import operator
from dataclasses import fields

import texloom
from texloom import maps, queries
from texloom.boxes import Box
from texloom.export import Output, check_room, export, plan_file
from texloom.formats import Encoding
from texloom.texture import Texture
from texloom.windows import Window
from texloom_cli.console import first_texel, open_texture, progress_bar


def run(args: argparse.Namespace) -> None:
    texloom.set_device(args.device)
    encoding = read_encoding(args)
    with open_texture(args.model, args.server) as texture:
        info = texture.info
        if args.command != "tile":
            queries.require_solid(info, f"{args.command}s")
        names = [part.map.name for part in maps.select(info, args.map).parts]
        outputs = []
        for name in names:
            _, sampling, box, count, _ = top = _window(texture, args, name).bordered(args.border)
            path = args.output.with_stem(f"{args.output.stem}_{name}") if names[1:] else args.output
            layout = plan_file(path, sampling.map, sampling.dtype, box, count, encoding)
            levels = [each.level() for each in top.chain(len(layout.sizes))]
            outputs.append(Output(path, layout, levels))
        check_room(outputs)
        first_texel(texture, lambda: levels[0].read(Box(box.origin, (1, 1, 1))), args.quiet)
        with progress_bar("writing", args.quiet) as progress:
            export(outputs, progress)
    if args.quiet:
        return
    size = " x ".join(map(str, box.size[:count]))
    for path, layout, _ in outputs:
        form = layout.compression or f"{layout.map.channels} x {layout.dtype}"
        chain = f", in {len(layout.sizes)} levels" if layout.sizes[1:] else ""
        print(f"wrote {path}: {size} texels of {form}{chain}")
    if (own := info.periods.default) and not args.period and tuple(args.size) != own:
        period = "x".join(str(side << args.level) for side in args.size)
        print(f"it repeats every {own[0]} x {own[1]}; for one whole tile, add --period {period}")
    wrap = sampling.view.wrap[:count]
    if args.period and args.command != "slice" and any(map(operator.mod, args.size, wrap)):
        whole = "x".join(map(str, wrap))
        print(f"that is not a whole period, so it does not tile; for one, give --size {whole}")


def read_encoding(args: argparse.Namespace, form: str = "raw") -> Encoding:
    return Encoding(form, **{each.name: vars(args)[each.name] for each in fields(Encoding)[1:]})


def _window(texture: Texture, args: argparse.Namespace, name: str) -> Window:
    sampling = queries.sampling(texture.info, args.seed, args.level, args.period, name, args.dtype)
    if args.command == "slice":
        basis = args.basis and (args.basis[:3], args.basis[3:])
        plane, box = queries.plane(args.origin, args.size, args.axis, basis, args.level)
        return Window(texture, sampling, box, 2, plane)
    count = len(args.size)
    return Window(texture, sampling, queries.box(args.origin, args.size, count, args.level), count)
