"""texloom preview"""

import argparse

import texloom
from texloom import sheets
from texloom_cli.console import first_texel, open_texture


def run(args: argparse.Namespace) -> None:
    sheets.check_sheet(args.output)
    texloom.set_device(args.device)
    with open_texture(args.model, args.server) as texture:
        first_texel(texture, lambda: texture.tile(size=(1, 1), seed=args.seed), args.quiet)
        sheets.save_sheet(args.output, sheets.preview(texture, args.seed))
    if not args.quiet:
        print(f"wrote {args.output}")
