"""texloom mix"""

import argparse

import texloom_offline
from texloom.progress import listening
from texloom_cli.console import progress_bar
from texloom_cli.outputs import check_model_path, describe_model


def run(args: argparse.Namespace) -> None:
    check_model_path(args.output, [args.first, args.second])
    with progress_bar("mixing", args.quiet) as progress, listening(progress):
        model = texloom_offline.mix(args.first, args.second, args.weight)
    model.save(args.output)
    if not args.quiet:
        describe_model(model, args.output)
