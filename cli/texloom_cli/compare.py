"""texloom compare"""

import argparse

from texloom import sheets
from texloom_cli.console import progress_bar, showing_notes
from texloom_cli.outputs import check_apart, preparation
from texloom_offline.comparing import compare


def run(args: argparse.Namespace) -> None:
    sheets.check_sheet(args.output)
    wishes = preparation(args)
    check_apart(args.output, [args.exemplar, args.mask, *wishes["maps"].values()])
    with showing_notes(args.quiet), progress_bar("comparing", args.quiet) as progress:
        entries, panels = compare(args.exemplar, progress=progress, **wishes)
    sheets.save_sheet(args.output, panels)
    if args.quiet:
        return
    print("method             KB  fit, s  tile, ms  colour  spectrum  shapes")
    for method, size, fit, tile, (color, spectrum, shapes) in entries:
        print(
            f"{method:14}{size:7.0f}{fit:8.1f}{tile:10.1f}{color:8.3f}{spectrum:10.2f}{shapes:8.3f}"
        )
    print(f"wrote {args.output}; lower scores are closer, and your eyes know best")
