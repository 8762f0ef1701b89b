"""texloom fit"""

import argparse
import shlex
import sys
from pathlib import Path
from typing import Any

import texloom_offline
from texloom.atomic import check_writable
from texloom.errors import OutputError
from texloom.model import SUFFIX, Model
from texloom_cli.arguments import method_options
from texloom_cli.console import progress_bar
from texloom_offline.fitting import choose_method


def run(args: argparse.Namespace) -> None:
    if args.output.suffix.lower() != SUFFIX:
        raise OutputError(f"the model's name {args.output} must end in {SUFFIX}")
    check_writable(args.output)
    options = _options(args)
    for path in filter(None, (args.output, options.get("preview"))):
        if any(each.resolve() == path.resolve() for each in args.exemplars):
            raise OutputError(f"writing {path} would replace what is fitted; choose another name")
    watch = "preview" in options and not args.quiet
    try:
        with progress_bar("fitting", args.quiet) as bar:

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
        _describe(model, args.output)


def _options(args: argparse.Namespace) -> dict[str, Any]:
    own = choose_method(args.method, args.solid).options
    beside = {each.name: args.output.with_suffix(each.beside) for each in own if each.beside}
    given = {name: vars(args)[name] for name in method_options()}
    return beside | {name: value for name, value in given.items() if value is not None}


def _describe(model: Model, path: Path) -> None:
    print(f"wrote {path}: {model.dimensions}D {model.method}, {path.stat().st_size / 1000:.0f} KB")
    for name, value in model.fit.items():
        if name not in method_options() and name != "seed":
            shown = " x ".join(map(str, value)) if isinstance(value, list) else value
            print(f"  {name.replace('_', ' ')}: {shown}")
    picture = "tile.npy" if model.dtype == "float32" else "tile.png"
    print(f"try: texloom tile {shlex.quote(str(path))} -o {picture} --size 1024x1024")
