"""One step of training: render two crops, measure them, and move the weights."""

import itertools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import torch
from torch import Tensor

from texloom_offline.training.critic import Critic
from texloom_offline.training.optimiser import Optimiser
from texloom_offline.training.trainee import Memory, Trainee, Weights

CROPS = 2
_WARM_UP, _COOL_DOWN = 20, 0.8
_OVERSHOOT = 0.1
_DECAY = 0.04
"""Steps of a fixed length would otherwise let the weights drift ever larger in a long run."""


@dataclass(frozen=True)
class State:
    """All that training carries from step to step. It is never changed, only replaced."""

    weights: Tensor
    average: Tensor
    """A running average of the weights. It makes the model, being steadier than the last step's."""
    momentum: Tensor
    squares: Tensor
    memories: dict[str, Memory]
    step: int = 0
    seconds: float = 0.0
    distance: float = 0.0
    """A running average of the crops' distance from their targets."""
    best: float = float("inf")


class Stepper:
    def __init__(self, trainee: Trainee, critic: Critic, seed: int, device: str) -> None:
        self._trainee, self._critic, self._seed, self._device = trainee, critic, seed, device
        palette = critic.palette
        self._sizes, self._axes, self._inverse, self._limits = (
            torch.tensor(each, device=device)
            for each in (
                palette.sizes,
                palette.axes,
                np.linalg.pinv(palette.axes),
                palette.limits - palette.mean,
            )
        )

        # Crops take turns through axes and views; the first view, the colour, gets half of them.
        views = [each for other in range(1, critic.views) for each in (0, other)] or [0]
        self._turns = list(itertools.product(views, critic.axes)) * CROPS

        rng = np.random.default_rng(seed)
        self._network = trainee.initial(rng)
        width, axes = self._network.stages[0].width, len(palette.sizes)
        output = rng.normal(0, 0.5 / width**0.5, (width, axes))
        self._initial = [*self._network.tensors().values(), output, np.zeros(axes)]
        self._optimiser = Optimiser([each.shape for each in self._initial], device)

    def start(self) -> State:
        flat = np.concatenate([each.ravel() for each in self._initial])
        weights = torch.tensor(flat, dtype=torch.float32, device=self._device)
        return State(weights, weights, torch.zeros_like(weights), torch.zeros_like(weights), {})

    def unpack(self, flat: Tensor) -> Weights:
        *sizes, matrix, bias = [each.size for each in self._initial]
        *parts, output = flat.split([*sizes, matrix + bias])
        remaining = iter(parts)
        network = self._network.map(lambda each: next(remaining).view(each.shape))
        return Weights(network, output.view(-1, bias))

    def step(
        self, state: State, done: float, rate: float, spread: Callable[..., Iterable[Any]] = map
    ) -> tuple[State, Tensor]:
        """The next state and this step's distance, at the fraction `done` of training.

        `spread` is a `map`, which may share the crops between threads.
        """
        first, step = state.step * CROPS, state.step + 1
        results = list(spread(lambda crop: self._pull(state, crop), range(first, first + CROPS)))
        distances, gradients, memories = zip(*results, strict=True)
        total = torch.stack(gradients).sum(0)
        # Only its direction counts, so that one odd crop cannot outweigh the others.
        direction, momentum, squares = self._optimiser.update(
            total / (total.norm() + 1e-12), state.momentum, state.squares, step
        )
        rate *= self._trainee.rate * min(step / _WARM_UP, 1, (1 - done) / _COOL_DOWN)
        weights = state.weights - rate * (direction + _DECAY * state.weights)
        after = replace(
            state,
            weights=weights,
            average=state.average.lerp(weights, max(10 / (step + 9), 0.05)),
            momentum=momentum,
            squares=squares,
            memories=state.memories | dict(memories),
            step=step,
        )
        return after, torch.stack(distances).mean()

    def distance(self, weights: Tensor) -> float:
        """The distance of one fixed crop, by which two sets of weights can be compared."""
        return float(self._pull(replace(self.start(), weights=weights), 0)[0])

    def _pull(self, state: State, crop: int) -> tuple[Tensor, Tensor, tuple[str, Memory]]:
        """One crop's distance, its gradient, and what it leaves for the next of its kind."""
        view, axis = self._turns[crop % len(self._turns)]
        kind = f"{view}-{axis}-{crop % CROPS if len(self._turns) == CROPS else 0}"
        memory, rng = dict(state.memories.get(kind, {})), np.random.default_rng([self._seed, crop])
        flat = state.weights.detach().requires_grad_()
        with torch.enable_grad():
            near, wide, penalty = self._trainee.crops(self.unpack(flat), axis, rng, memory)
            broad = None if wide is None else (self._trainee.wide, self._clipped(wide))
            verdict = self._critic.judge(self._clipped(near), broad, view, axis, memory)
        distance, outputs, gradients = verdict
        if penalty is not None:
            outputs, gradients = [*outputs, penalty], [*gradients, torch.ones_like(penalty)]
        (slopes,) = torch.autograd.grad(outputs, flat, gradients)
        return distance, slopes, (kind, memory)

    def _clipped(self, crop: Tensor) -> Tensor:
        """A crop's coordinates, clipped nearly as when served. The rest lets a gradient through."""
        picture = crop * self._sizes
        channels = picture @ self._axes
        excess = channels - torch.clamp(channels, *self._limits)
        return picture - excess @ (self._inverse * (1 - _OVERSHOOT))
