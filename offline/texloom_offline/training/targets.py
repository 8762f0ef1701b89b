"""Which statistics the slices across each axis must have."""

from texloom.errors import RequestError
from texloom.neural.statistics import Statistics
from texloom_offline.describing import ANALYSED_SIDE, describe
from texloom_offline.job import Job

Targets = dict[int, Statistics]
"""By the axis that slices cut across: 0 for x. A 2D texture is its slice across z."""


def choose_targets(job: Job) -> Targets:
    options, axes = job.options, _axes(job)
    if job.statistics:
        statistics = Statistics.read(job.statistics)
        if options["weights"] or options["descriptor"] not in (None, statistics.gauge.descriptor):
            raise RequestError(
                f"these statistics carry their own {statistics.gauge.descriptor} descriptor; "
                "leave out --descriptor and --weights"
            )
        if axes == [0, 2]:
            raise RequestError("a grain along y needs the picture itself; use it, or use --grain x")
        return dict.fromkeys(axes, statistics)

    pictures = [each.values(ANALYSED_SIDE) for each in job.exemplars]
    if axes == [0, 2] and len(pictures) == 1:  # In slices across x, y runs to the right.
        pictures.insert(0, pictures[0].swapaxes(0, 1))
    pictures *= len(axes) // len(pictures)
    descriptor = options["descriptor"] or "lite0"
    measured = describe(pictures, job.maps, descriptor, options["weights"], job.device)
    return dict(zip(axes, measured, strict=True))


def _axes(job: Job) -> list[int]:
    axes, grain, count = job.options["axes"], job.options["grain"], len(job.exemplars)
    if job.dimensions == 2:
        if axes or grain:
            raise RequestError(
                "axes and grain apply to solids only; add --solid, or leave them out"
            )
        return [2]
    if grain and (axes or count > 1):
        raise RequestError("grain is for one picture and picks its own axes; leave one of them out")
    names = "xyz".replace(grain, "") if grain else axes or "xyz"
    if count > 1 and count != len(names):
        raise RequestError(
            f"got {count} pictures for the axes {names}; give one for all, or one for each "
            "with --axes naming them, as in --axes xy"
        )
    return ["xyz".index(name) for name in names]
