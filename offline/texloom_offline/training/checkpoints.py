"""Unfinished training on disk, as safetensors, so that it can go on exactly where it stopped."""

import hashlib
import json
from pathlib import Path
from typing import Any, NamedTuple

import safetensors.torch
import torch

from texloom.atomic import replacing
from texloom.errors import TrainingError
from texloom_offline.job import Job
from texloom_offline.training.critic import Critic
from texloom_offline.training.steps import State

_VERSION = 1
_VECTORS = ("weights", "average", "momentum", "squares")
_NUMBERS = ("step", "seconds", "distance", "best")


class Budget(NamedTuple):
    """Training ends with whichever runs out first."""

    steps: int | None
    minutes: float | None

    def spent(self, state: State) -> float:
        return max(
            state.step / self.steps if self.steps else 0,
            state.seconds / (60 * self.minutes) if self.minutes else 0,
        )


def identity(job: Job, critic: Critic) -> str:
    """A digest of what is being trained. The pace and the device may change between sittings."""
    options = [job.options["axes"], job.options["grain"], critic.name]
    settings = [_VERSION, job.method.name, job.dimensions, job.seed, *options]
    digest = hashlib.sha256(repr([settings, job.statistics and job.statistics.hash]).encode())
    digest.update(critic.fingerprint)
    for each in job.exemplars:
        digest.update(repr(each.pixels.shape).encode() + each.pixels.tobytes())
    return digest.hexdigest()


def save(path: Path, state: State, budget: Budget, identity: str) -> None:
    tensors = {name: getattr(state, name) for name in _VECTORS}
    for kind, memory in state.memories.items():
        tensors |= {f"{kind}/{name}": each for name, each in memory.items()}
    tensors = {name: each.cpu().contiguous().clone() for name, each in tensors.items()}
    header = {name: getattr(state, name) for name in _NUMBERS}
    header |= {"budget": budget, "identity": identity}
    header["sha256"] = _digest(header, tensors)
    with replacing(path) as file:
        file.write(safetensors.torch.save(tensors, {"texloom-checkpoint": json.dumps(header)}))


def load(path: Path, identity: str, device: str) -> tuple[State, Budget]:
    again = "leave out --resume to start again"
    if not path.is_file():
        raise TrainingError(f"there is no checkpoint {path}; {again}")
    try:
        with safetensors.safe_open(path, "pt") as file:
            header = json.loads(file.metadata()["texloom-checkpoint"])
            tensors = {name: file.get_tensor(name) for name in file.keys()}  # noqa: SIM118
        sound = header.pop("sha256") == _digest(header, tensors)
    except (OSError, safetensors.SafetensorError, LookupError, TypeError, ValueError):
        sound = False
    if not sound:
        raise TrainingError(f"{path} is damaged, or is not a checkpoint; delete it, and {again}")
    if header["identity"] != identity:
        raise TrainingError(
            f"{path} is from another picture, method, seed, axes or descriptor; "
            "repeat the command that made it, or name another checkpoint"
        )
    fields: dict[str, Any] = {name: tensors.pop(name).to(device) for name in _VECTORS}
    state = State(memories={}, **fields, **{name: header[name] for name in _NUMBERS})
    for key, each in tensors.items():
        kind, name = key.split("/")
        state.memories.setdefault(kind, {})[name] = each.to(device)
    return state, Budget(*header["budget"])


def _digest(header: dict[str, Any], tensors: dict[str, torch.Tensor]) -> str:
    digest = hashlib.sha256(json.dumps(header, sort_keys=True).encode())
    for name, tensor in sorted(tensors.items()):
        digest.update(repr((name, tuple(tensor.shape))).encode() + tensor.numpy().tobytes())
    return digest.hexdigest()
