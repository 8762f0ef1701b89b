"""texloom batch"""

import argparse
import sys

import texloom
from texloom.errors import InputError
from texloom_cli.arguments import method_options
from texloom_cli.console import progress_bar, showing_notes
from texloom_cli.export import read_encoding
from texloom_offline.batches import export_pyramid, fit_library

_FIT = ("method", "solid", "seed", "minutes", "max_size", "flatten", *method_options())
_TILES = ("size", "origin", "tile_size", "levels", "seed", "period", "map", "dtype")
_SHOWN_FAILURES = 100


def run(args: argparse.Namespace) -> None:
    names = (*(_FIT if args.job == "fit" else _TILES), "device", "scheduler", "workers")
    options = {name: value for name in names if (value := vars(args).get(name)) is not None}
    with showing_notes(args.quiet), progress_bar("working", args.quiet) as progress:
        if args.job == "fit":
            report = fit_library(args.library, args.output, progress=progress, **options)
        else:
            options |= {"encoding": read_encoding(args, args.format), "progress": progress}
            report = export_pyramid(texloom.load(args.model), args.output, **options)
    what = "models" if args.job == "fit" else "tiles"
    if not args.quiet:
        print(
            f"wrote {report.done:,} {what} in {args.output}; {report.skipped:,} were there already"
        )
    for name, reason in list(report.failed.items())[:_SHOWN_FAILURES]:
        line = f"{name}: {reason}"
        print("  failed:", line if line.isprintable() else ascii(line), file=sys.stderr)
    if report.failed:
        raise InputError(
            f"{len(report.failed):,} failed; mend those, and the same command will do only them"
        )
