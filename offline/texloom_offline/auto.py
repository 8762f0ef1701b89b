"""Choose a method by trying it: the smallest model that looks close enough, or else patches."""

import importlib.util
from dataclasses import replace
from typing import Any

import numpy as np

from texloom.errors import InputError, RequestError
from texloom.methods import METHODS, Method
from texloom.model import Model
from texloom_offline import notes, trials
from texloom_offline.exemplar import ANALYSED_SIDE
from texloom_offline.job import Job
from texloom_offline.preparing import cropped, shrunk
from texloom_offline.scores import Scores

_CLOSE = Scores(color=0.2, spectrum=1.5, shapes=0.04)
_SMALL = {"support": 24}
"""A texton with a third less in its file."""
_JUDGED_SIDE = 200
"""In a smaller picture, chance hides the gap between stones and noise."""
_LEAST_PATCH_KB = 100
"""Less holds so little of a picture that its repeats would show."""


def fit(job: Job) -> Model:
    given = {name: value for name, value in job.options.items() if value is not None}
    limit = given.pop("max_kb", None)
    able = [row for row in (METHODS["texton"], METHODS["patch"]) if _takes(row, job, given)]
    if not able:
        raise RequestError(f"no one method has {' and '.join(given)} for this; name a --method")
    if len(able) == 1 and job.dimensions == 2:
        why = f"it alone has {' and '.join(given)}"
        options = given | ({"max_kb": limit} if _takes(able[0], job, {"max_kb": limit}) else {})
        return _chosen(trials.run_fitter(job, able[0], options, (0, 1)), why, limit)
    return _solid(job, given, limit) if job.dimensions == 3 else _flat(job, limit)


def _takes(row: Method, job: Job, given: dict[str, Any]) -> bool:
    return job.dimensions in row.dimensions and set(given) <= {each.name for each in row.options}


def _flat(job: Job, limit: int | None) -> Model:
    texton, patch, probes = METHODS["texton"], METHODS["patch"], _probes(job)
    for index, probe in enumerate(probes):
        usual = trials.attempt(
            probe, texton, {}, (0.35 * index / len(probes), 0.35 * (index + 1) / len(probes))
        )
        if _faults(usual.scores):
            break
    whole = probe.exemplar.pixels.shape == job.exemplar.pixels.shape
    if (faults := _faults(usual.scores)) and (limit is None or limit >= _LEAST_PATCH_KB):
        model = trials.run_fitter(job, patch, {"max_kb": limit}, (0.35, 1))
        model = _chosen(model, f"spot noise would lose {faults}", limit)
        if model.fit["courses"] == "none":
            _suggest(
                "a generator may keep small shapes in less room, with no pixels of the picture"
            )
        return model

    small = trials.attempt(probe, texton, _SMALL, (0.35, 0.6))
    too_large = limit and _kilobytes(usual.texture.model) > limit
    best, options = (small, _SMALL) if too_large or not _faults(small.scores) else (usual, {})
    model = best.texture.model if whole else trials.run_fitter(job, texton, options, (0.6, 1))
    for layers in (2, 1):
        if limit and _kilobytes(model) > limit:
            model = trials.run_fitter(job, texton, _SMALL | {"layers": layers}, (1, 1))
    job.progress(1)
    if faults:
        return _chosen(model, f"patches need more room, though spot noise loses {faults}", limit)
    why = "spot noise looks close to the picture, and is the smallest and fastest"
    model = _chosen(model, why, limit)
    if np.prod(job.exemplar.pixels.shape[:2]) < _JUDGED_SIDE**2:
        notes.say("a picture this small is hard to judge; if it has shapes, try --method patch")
    return model


def _probes(job: Job) -> list[Job]:
    """Small jobs that stand for a large one: its picture from afar, and its middle from near."""
    used = cropped(job.exemplar, job.exemplar.middle(ANALYSED_SIDE))
    short, long = sorted(used.pixels.shape[:2])
    views = [cropped(used, used.middle(trials.SIDE))]
    if long > 1.25 * trials.SIDE and short * trials.SIDE >= 64 * long:
        views.insert(0, shrunk(used, trials.SIDE))
    return [replace(job, exemplars=(each,)) for each in views]


def _solid(job: Job, given: dict[str, Any], limit: int | None) -> Model:
    trial = trials.attempt(job, METHODS["texton"], given, (0, 1))
    model = trial.texture.model
    for support, layers in ((16, 3), (16, 2), (12, 1)):
        if limit and _kilobytes(model) > limit:
            model = trials.run_fitter(
                job, METHODS["texton"], {"support": support, "layers": layers} | given, (1, 1)
            )
    model = _chosen(model, "it is the one solid that needs no training", limit)
    if faults := _faults(trial.scores):
        _suggest(f"it loses {faults}; a solid generator may keep them")
    return model


def _faults(scores: Scores) -> str:
    """What is not close enough, in words; nothing if all is."""
    words = ("colours", "grain", "shapes")
    return " and ".join(
        f"its {word} (gap {gap:.2g}, limit {most})"
        for word, gap, most in zip(words, scores, _CLOSE, strict=True)
        if gap > most
    )


def _kilobytes(model: Model) -> float:
    return len(model.to_bytes()) / 1000


def _chosen(model: Model, why: str, limit: int | None) -> Model:
    if limit and (size := _kilobytes(model)) > limit:
        raise InputError(f"the smallest model of this picture is {size:.0f} KB; raise --max-kb")
    notes.say(f"chose {model.method}: {why}")
    return model


def _suggest(reason: str) -> None:
    extra = "" if importlib.util.find_spec("torch") else ", with the `neural` extra"
    notes.say(f"{reason}: try --method generator{extra}")
