"""The critic that compares Portilla and Simoncelli's statistics. It needs no pretrained weights."""

import numpy as np
import torch
from torch import Tensor

from texloom.errors import RequestError
from texloom.fields.portilla_simoncelli.distance import Distance
from texloom.fields.portilla_simoncelli.spec import Spec
from texloom.model import Model
from texloom.neural.statistics import MOST_SCALES
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic, Verdict
from texloom_offline.training.trainee import Memory

_CPU_SIDE, _GPU_SIDE = 160, 256
_MEMORY, _FALLOFF = 0.6, 0.7


def open_critic(model: Model, axes: list[int], job: Job) -> Critic:
    if job.options["weights"] or job.options["descriptor"]:
        raise RequestError(
            "these statistics need no descriptor; leave out --descriptor and --weights"
        )
    return PyramidCritic(Spec.read(model), axes, job.device)


class PyramidCritic:
    name, fingerprint, views, wide = "pyramid", b"", 1, False

    def __init__(self, spec: Spec, axes: list[int], device: str) -> None:
        self._spec, self.palette, self.axes = spec, spec.palette, axes
        # The low-pass residual's autocorrelation sees two octaves past the last band.
        self.scales = min(spec.layout.scales + 2, MOST_SCALES)
        self.side = max(_CPU_SIDE if device == "cpu" else _GPU_SIDE, 4 << spec.layout.scales)
        self._distance = Distance(spec, (self.side, self.side), _FALLOFF, device)

    def grain(self, axis: int, scale: int) -> float:
        layout = self._spec.layout
        lags = self._spec.statistics["low_lags"][min(scale, layout.scales), 0]
        return float(np.log((1.001 - lags[0]) / (1.001 - lags[layout.neighborhood - 1])))

    def judge(
        self, near: Tensor, wide: tuple[str, Tensor] | None, view: int, axis: int, memory: Memory
    ) -> Verdict:
        moments = self._distance.measurer.moments(near.permute(2, 0, 1).contiguous(), wraps=False)
        for name, each in moments.items():
            memory[name] = each.detach().lerp(memory.get(name, each.detach()), _MEMORY)
        averages = {name: memory[name].detach().requires_grad_() for name in moments}
        distance = (self._distance(averages) + 1e-6).sqrt().sum()
        names = [name for name, each in moments.items() if each.requires_grad]
        slopes = torch.autograd.grad(distance, [averages[n] for n in names], materialize_grads=True)
        return Verdict(distance.detach(), [moments[name] for name in names], list(slopes))
