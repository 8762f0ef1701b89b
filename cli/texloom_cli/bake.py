"""texloom bake"""

import argparse

import texloom
from texloom_cli.console import first_texel, open_texture, progress_bar, showing_notes
from texloom_cli.outputs import check_apart
from texloom_offline import bake


def run(args: argparse.Namespace) -> None:
    check_apart(args.output, [args.mesh])
    texloom.set_device(args.device)
    names = ("scale", "resolution", "seed", "keep_uvs", "vertex_colors")
    with open_texture(args.model, args.server) as texture:
        first_texel(texture, lambda: texture.points([[0.5, 0.5]], args.seed), args.quiet)
        with showing_notes(args.quiet), progress_bar("baking", args.quiet) as progress:
            options = {name: vars(args)[name] for name in names}
            baked = bake(texture, args.mesh, args.output, progress=progress, **options)
    if args.quiet:
        return
    side = max(baked.resolutions, default=0)
    holder = f"{side} x {side} maps" if side else "vertex colours"
    triangles = f"{baked.triangles:,} triangle{'s' * (baked.triangles > 1)}"
    meshes = f" in {baked.meshes} meshes" if baked.meshes > 1 else ""
    print(f"wrote {args.output}: {triangles}{meshes}, with {holder}")
    print(f"  {baked.scale:g} texels a unit; a higher --scale makes the features smaller")
