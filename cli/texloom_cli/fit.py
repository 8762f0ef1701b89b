"""texloom fit"""

import argparse
import sys
from typing import Any

import texloom_offline
from texloom.model import SUFFIX
from texloom_cli.arguments import method_options
from texloom_cli.console import progress_bar, showing_notes
from texloom_cli.outputs import check_apart, check_model_path, describe_model, preparation
from texloom_offline.fitting import choose_method


def run(args: argparse.Namespace) -> None:
    wishes, options = preparation(args), _options(args)
    inputs = [*args.exemplars, args.mask, *wishes["maps"].values()]
    check_model_path(args.output, inputs)
    if "preview" in options:
        check_apart(options["preview"], inputs)
    watch = "preview" in options and not args.quiet
    try:
        with showing_notes(args.quiet), progress_bar("fitting", args.quiet) as bar:

            def progress(fraction: float) -> None:
                nonlocal watch
                if watch:  # Not before now, when the input is known to be good.
                    watch, preview = False, options["preview"]
                    print(f"Watch {preview}. Ctrl-C stops early and keeps the model.", flush=True)
                bar(fraction)

            model = texloom_offline.fit(
                args.exemplars,
                args.method,
                solid=args.solid,
                seed=args.seed,
                minutes=args.minutes,
                device=args.device,
                progress=progress,
                **wishes,
                **options,
            )
    except texloom_offline.Interrupted as stop:
        # A half-trained model never replaces one that was there before.
        path = args.output.with_suffix(f".interrupted{SUFFIX}")
        path = path if args.output.exists() else args.output
        stop.model.save(path)
        print(f"wrote {path} as far as it got; to go on, repeat with --resume", file=sys.stderr)
        raise
    model.save(args.output)
    if "checkpoint" in options and not args.checkpoint:  # One that the user named is theirs.
        options["checkpoint"].unlink(missing_ok=True)
    if not args.quiet:
        describe_model(model, args.output)


def _options(args: argparse.Namespace) -> dict[str, Any]:
    own = choose_method(args.method, args.solid).options
    beside = {each.name: args.output.with_suffix(each.beside) for each in own if each.beside}
    given = {name: vars(args)[name] for name in method_options()}
    return beside | {name: value for name, value in given.items() if value is not None}
