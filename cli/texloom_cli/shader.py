"""texloom shader"""

import argparse

import texloom
from texloom_offline import write_shader


def run(args: argparse.Namespace) -> None:
    files = write_shader(texloom.load(args.model).model, args.output, args.prefix)
    if not args.quiet:
        print(f"wrote {', '.join(map(str, files))}")
        print(f"the top of {files[0].name} says how to call it")
