"""The critic that compares a descriptor's features, colours and patches: the `gatys` statistics."""

import numpy as np
import torch
from torch import Tensor

from texloom.errors import RequestError
from texloom.model import Model
from texloom.neural.distance import gradient, terms
from texloom.neural.layouts import reach
from texloom.neural.measures import Instruments
from texloom.neural.statistics import FINE_SCALES, Statistics
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic, Verdict
from texloom_offline.training.trainee import Memory

_MEMORY, _LONG_MEMORY, _FEW = 0.5, 0.83, 600
"""The share of earlier crops in a gap; the larger is for measures at fewer than `_FEW` places."""
_BROAD_MEMORY = 0.7
_CPU_MARGIN, _GPU_MARGIN = 77, 189
"""How much wider a crop is than the descriptor's reach."""


def open_critic(model: Model, axes: list[int], job: Job) -> Critic:
    statistics = Statistics.read(model)
    descriptor = statistics.gauge.descriptor
    if job.options["weights"] or job.options["descriptor"] not in (None, descriptor):
        raise RequestError(
            f"these statistics carry their own {descriptor} descriptor; "
            "leave out --descriptor and --weights"
        )
    return FeatureCritic(dict.fromkeys(axes, statistics), job.device)


class FeatureCritic:
    def __init__(self, targets: dict[int, Statistics], device: str) -> None:
        gauge = next(iter(targets.values())).gauge
        self.name, self.palette, self.axes = gauge.descriptor, gauge.palette, list(targets)
        self.fingerprint = b"".join(each.tobytes() for each in gauge.weights.values())
        self.views, self.scales, self.wide = (
            len(gauge.views),
            gauge.scales,
            gauge.scales > FINE_SCALES,
        )
        self.side = reach(gauge.descriptor) + (_CPU_MARGIN if device == "cpu" else _GPU_MARGIN)
        self._targets, self._instruments = targets, Instruments(gauge, device)
        self._terms = {axis: terms(each, device) for axis, each in targets.items()}

    def grain(self, axis: int, scale: int) -> float:
        kind = "patches" if scale < FINE_SCALES else "broad"
        covariance = self._targets[axis].moments[f"{kind}.{scale}"].covariance
        # The first nine features are the leading colour axis, row by row; 4 is the middle one.
        along, down = (covariance[4, 4] + covariance[n, n] - 2 * covariance[4, n] for n in (5, 7))
        floor = 1e-3 * covariance[4, 4] + 1e-12
        return float(np.log((down + floor) / (along + floor)))

    def judge(
        self, near: Tensor, wide: tuple[str, Tensor] | None, view: int, axis: int, memory: Memory
    ) -> Verdict:
        instruments = self._instruments
        broad = instruments.broad(wide[1], wide[0]) if wide else {}
        measures = instruments.features(near, view) | instruments.fine(near, sampled=True) | broad
        distances, gradients = [], []
        for name, features in measures.items():
            term = self._terms[axis][name]
            centred = features.detach() - term.mean
            gap = term.gap(centred)
            past = memory.get(name, gap)
            if name in broad:
                # Few samples make this gap noisy, and a slope that followed it would damp them.
                memory[name], slope = gap.lerp(past, _BROAD_MEMORY), term.slope(past)
            else:
                memory[name] = gap.lerp(past, _LONG_MEMORY if len(centred) < _FEW else _MEMORY)
                slope = term.slope(memory[name])
            distances.append(term.weight * slope.distance)
            gradients.append(gradient(centred, slope, term.weight / len(centred)))
        return Verdict(torch.stack(distances).sum(), list(measures.values()), gradients)
