"""The training loop: its pace, previews and checkpoints, and how it ends well or badly."""

import contextlib
import math
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import torch

from texloom.atomic import check_writable
from texloom.errors import OutputError, RequestError, TrainingError
from texloom.model import Model
from texloom_offline import notes
from texloom_offline.job import Interrupted, Job
from texloom_offline.training import checkpoints
from texloom_offline.training.checkpoints import Budget
from texloom_offline.training.critic import Critic
from texloom_offline.training.heads import make_model
from texloom_offline.training.previews import write_preview
from texloom_offline.training.steps import CROPS, State, Stepper
from texloom_offline.training.targets import choose_critic
from texloom_offline.training.trainee import Trainee

_MINUTES = 5
_FIRST_LOOK, _LOOK_SECONDS = 10, 30
"""When the preview and the checkpoint are first written, and how often after that."""
_WORSE = 5
"""Training has diverged once its distance is this many times the best that it has had."""
_NO_BETTER = 1.2
"""Or if it ends at this many times the untrained network's."""


def train(job: Job, make_trainee: Callable[[Job, Critic], Trainee]) -> Model:
    _check_files(job)
    critic = choose_critic(job)
    session = _Session(job, make_trainee(job, critic), critic)
    try:
        with _crop_threads(job.device) as spread:
            session.run(spread)
        session.keep()
        model = session.model()
        session.show(model)
    except KeyboardInterrupt:
        if not session.state.step:
            raise
        session.keep()
        raise Interrupted(session.model()) from None
    return model


class _Session:
    def __init__(self, job: Job, trainee: Trainee, critic: Critic) -> None:
        self._job, self._trainee, self._critic = job, trainee, critic
        self._stepper = Stepper(trainee, critic, job.seed, job.device)
        self._identity = checkpoints.identity(job, critic)
        self.state, self._budget = self._stepper.start(), Budget(None, _MINUTES)
        self._untrained = self._stepper.distance(self.state.weights)
        if job.options["resume"]:
            path = job.options["checkpoint"]
            self.state, self._budget = checkpoints.load(path, self._identity, job.device)
        if job.options["steps"] or job.minutes:
            self._budget = Budget(job.options["steps"], job.minutes and float(job.minutes))

    def run(self, spread: Callable[..., Iterable[Any]]) -> None:
        started = time.monotonic() - self.state.seconds
        due = self.state.seconds + _FIRST_LOOK
        while (done := self._budget.spent(self.state)) < 1:
            self._job.progress(done)
            rate = self._job.options["learning_rate"]
            state, distance = self._stepper.step(self.state, done, rate, spread)
            self.state = _checked(state, float(distance), time.monotonic() - started)
            if self.state.seconds > due:
                due = self.state.seconds + _LOOK_SECONDS
                self.keep()
                self.show(self.model(mips=False))
        self._job.progress(1)

    def model(self, mips: bool = True) -> Model:
        state, stepper = self.state, self._stepper
        # One crop can be far off by chance, so it is asked only if the run itself shows no gain.
        doubt = mips and state.distance * _NO_BETTER > self._untrained
        if doubt and not stepper.distance(state.average) <= self._untrained * _NO_BETTER + 1:
            raise _diverged(state)
        report = {
            "descriptor": self._critic.name,
            "steps": state.step,
            "distance": round(state.distance, 3),
        }
        weights = stepper.unpack(state.average)
        return make_model(self._job, self._trainee, weights, self._critic.palette, report, mips)

    def keep(self) -> None:
        if path := self._job.options["checkpoint"]:
            with _despite_failure():
                checkpoints.save(path, self.state, self._budget, self._identity)

    def show(self, model: Model) -> None:
        if path := self._job.options["preview"]:
            with _despite_failure():
                write_preview(path, self._job, model)


def _checked(state: State, distance: float, seconds: float) -> State:
    """The state with its distance and time recorded, if training is still sound."""
    average = state.distance + (distance - state.distance) * max(1 / state.step, 0.1)
    storable = bool(state.weights.abs().max() < torch.finfo(torch.float16).max)
    if not (math.isfinite(distance) and storable and average <= _WORSE * state.best + 1):
        raise _diverged(state)
    return replace(state, seconds=seconds, distance=average, best=min(state.best, average))


def _diverged(state: State) -> TrainingError:
    return TrainingError(
        f"training diverged at step {state.step}, and no model was written; "
        "delete any checkpoint, and try a lower --learning-rate or another --seed"
    )


@contextlib.contextmanager
def _despite_failure() -> Iterator[None]:
    """A file that is locked, or a full disk beside it, is no reason to lose the training."""
    try:
        yield
    except OutputError as error:
        notes.warn(str(error))


def _check_files(job: Job) -> None:
    preview, checkpoint, resume = (job.options[k] for k in ("preview", "checkpoint", "resume"))
    if preview and preview.suffix.lower() != ".png":
        raise OutputError(f"the preview's name {preview} must end in .png")
    for path in filter(None, (preview, checkpoint)):
        check_writable(path)
    if resume and not checkpoint:
        raise RequestError("resume needs a checkpoint; name its file")
    if checkpoint and checkpoint.exists() and not resume:
        raise TrainingError(
            f"{checkpoint} exists and may hold unfinished training; "
            "add --resume to go on from it, or delete it to start again"
        )


@contextlib.contextmanager
def _crop_threads(device: str) -> Iterator[Callable[..., Iterable[Any]]]:
    """A `map` for a step's crops. On a CPU, a thread a crop beats sharing out each operation."""
    before = torch.get_num_threads()
    if device != "cpu" or before < CROPS:
        yield map
        return
    each = before // CROPS
    torch.set_num_threads(each)
    try:
        with ThreadPoolExecutor(CROPS, "texloom-training", torch.set_num_threads, (each,)) as pool:
            yield pool.map
    finally:
        torch.set_num_threads(before)
