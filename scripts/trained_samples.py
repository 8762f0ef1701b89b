"""Train the bundled generator samples and draw their picture. Run by `make trained-samples`."""

from typing import Any

import materials
import texloom
from pictures import save_sheet
from texloom.sheets import cube
from texloom_cli.console import progress_bar
from texloom_offline import fit
from texloom_server import SAMPLES

_SAMPLES: dict[str, dict[str, Any]] = {
    "pebbles": {"steps": 2500},
    "terrazzo": {"steps": 1200, "solid": True},
}
_SIDE = 400


def main() -> None:
    rows = []
    for name, options in _SAMPLES.items():
        exemplar = materials.DRAWN[name]()
        with progress_bar(name, quiet=False) as progress:
            model = fit(exemplar, "generator", progress=progress, **options)
        model.save(SAMPLES / f"{name}.texloom")

        texture, solid = texloom.load(model), "solid" in options
        size = f"{texture.info.model_bytes / 1000:.0f} KB"
        spots = texloom.load(fit(exemplar, "texton", solid=solid))
        result = cube(texture, _SIDE) if solid else texture.tile(size=(_SIDE, _SIDE))
        rows.append(
            [
                (f"{name}: exemplar (detail)", exemplar[:_SIDE, :_SIDE]),
                (f"{'solid ' * solid}generator, {size}", result),
                ("texton, for comparison", spots.tile(size=(_SIDE, _SIDE))),
            ]
        )
    save_sheet("trained.jpg", rows)


if __name__ == "__main__":
    main()
