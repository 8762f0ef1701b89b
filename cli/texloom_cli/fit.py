"""texloom fit"""

import argparse
import shlex

import texloom_offline
from texloom.atomic import check_writable
from texloom.errors import OutputError, RequestError
from texloom.model import SUFFIX
from texloom_cli.arguments import method_options
from texloom_cli.console import progress_bar


def run(args: argparse.Namespace) -> None:
    if len(args.exemplars) > 1:
        raise RequestError(
            f"got {len(args.exemplars)} pictures, and a fit takes one; run it for each"
        )
    if args.output.suffix.lower() != SUFFIX:
        raise OutputError(f"the model's name {args.output} must end in {SUFFIX}")
    check_writable(args.output)
    options = {name: vars(args)[name] for name in method_options() if vars(args)[name] is not None}
    with progress_bar("fitting", args.quiet) as progress:
        model = texloom_offline.fit(
            args.exemplars[0],
            args.method,
            solid=args.solid,
            seed=args.seed,
            minutes=args.minutes,
            progress=progress,
            **options,
        )
    model.save(args.output)
    if args.quiet:
        return
    kilobytes = args.output.stat().st_size / 1000
    print(f"wrote {args.output}: {model.dimensions}D {model.method}, {kilobytes:.0f} KB")
    for name, value in model.fit.items():
        if name not in method_options() and name != "seed":
            shown = " x ".join(map(str, value)) if isinstance(value, list) else value
            print(f"  {name.replace('_', ' ')}: {shown}")
    picture = "tile.npy" if model.dtype == "float32" else "tile.png"
    print(f"try: texloom tile {shlex.quote(str(args.output))} -o {picture} --size 1024x1024")
