"""Work for many cores or machines, on Dask: a library of materials, or a pyramid of tiles.

Inputs travel to the workers and results come back, so a cluster needs no shared disk.
"""

from texloom_offline.batches.cluster import Report
from texloom_offline.batches.library import fit_library
from texloom_offline.batches.tiles import export_pyramid

__all__ = ["Report", "export_pyramid", "fit_library"]
