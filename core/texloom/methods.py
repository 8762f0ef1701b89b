"""The one table of methods. A new method is a field module, a fitter module and a row here.

Rows name their modules and import nothing, so that listing methods and their options is instant.
"""

import importlib
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from texloom.errors import ModelError, RequestError

if TYPE_CHECKING:
    from texloom.field import Field
    from texloom.model import Model


@dataclass(frozen=True)
class Option:
    """A setting of a fitter: a keyword of `texloom_offline.fit` and a flag of `texloom fit`."""

    name: str
    kind: type
    help: str
    default: Any = None
    """None leaves the choice to the fitter."""
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] | None = None
    beside: str | None = None
    """For a file: the suffix of the one beside the model that the command uses by default."""

    @property
    def recorded(self) -> bool:
        """Whether the model keeps it. Where files lay, and any breaks in the work, are left out."""
        return self.kind is not Path and self.name != "resume"

    def check(self, value: Any) -> Any:
        """The value to fit with, given what the user passed."""
        if value is None:
            return self.default
        value = value.item() if hasattr(value, "item") else value  # A NumPy scalar.
        if self.kind is Path and isinstance(value, str | os.PathLike):
            return Path(value)
        value = float(value) if self.kind is float and type(value) is int else value
        if self.choices and value not in self.choices:
            raise RequestError(f"{self.name} is {value!r}; choose {' or '.join(self.choices)}")
        number = isinstance(value, int | float)
        if self.limits and number and not self.limits[0] <= value <= self.limits[1]:
            low, high = self.limits
            raise RequestError(f"{self.name} is {value}; give a value from {low} to {high}")
        if type(value) is not self.kind:
            raise RequestError(
                f"{self.name} is {value!r}; give a value of type {self.kind.__name__}"
            )
        return value


@dataclass(frozen=True)
class Method:
    name: str
    summary: str
    field: str
    """The module whose `open_field(model)` checks a model and returns its Field."""
    fitter: str
    """The module whose `fit(job)` returns a Model. Only the offline package imports it."""
    version: int
    """The newest `method_version` that the field reads. It reads all older ones too."""
    dimensions: tuple[int, ...]
    options: tuple[Option, ...] = ()
    neural: bool = False
    """Whether its fitter needs torch."""
    trained: bool = False
    """Whether it can be fitted to a model of statistics, in place of an exemplar."""
    critic: str | None = None
    """For a model of statistics: the module whose `open_critic` trains generators towards it."""
    mixer: str | None = None
    """The module whose `mix(first, second, weight)` gives the barycentre of two of its models."""
    shader: str | None = None
    """The module whose `translate(model, prefix, width)` gives GLSL and the words of its data."""
    no_maps: str | None = None
    """Why it cannot synthesise several maps together, if it cannot."""
    no_mask: str | None = None
    """Why it cannot ignore masked parts of an exemplar, if it cannot."""


_GRAIN = Option("grain", str, "for a solid: the picture's axis along the grain", choices=("x", "y"))


_TEXTON_OPTIONS = (
    Option(
        "support", int, "texton width in texels (default: 64, or 32 for a solid)", limits=(4, 256)
    ),
    Option("shape", str, "shape of the support", "square", choices=("square", "disc")),
    Option("iterations", int, "alternating projections", 50, limits=(1, 10_000)),
    Option("impacts", int, "mean impacts on a texel from the finest layer", 16, limits=(1, 1000)),
    Option(
        "layers", int, "textons at ever coarser scales (default: by picture size)", limits=(1, 4)
    ),
    Option("color_map", bool, "restore the histogram; without it the model is Gaussian", True),
    _GRAIN,
)

_PORTILLA_SIMONCELLI_OPTIONS = (
    Option("steps", int, "L-BFGS steps in each synthesis", 100, limits=(1, 10**7)),
    Option("scales", int, "pyramid scales (default: 4, or all that fit)", limits=(1, 7)),
    Option("orientations", int, "bands in each scale", 4, limits=(2, 8)),
    Option("neighborhood", int, "the odd width of the autocorrelations", 7, limits=(3, 15)),
    Option(
        "without",
        str,
        "a group of statistics to leave out",
        choices=("marginals", "autocorrelations", "magnitudes", "phase"),
    ),
)

_DESCRIPTOR_OPTIONS = (
    Option(
        "descriptor", str, "the pretrained network (default: lite0)", choices=("lite0", "vgg19")
    ),
    Option("weights", Path, "VGG-19's weights, as a .pth or .safetensors file"),
)

_TRAINING_OPTIONS = (
    Option("steps", int, "train this many steps (default: for 5 minutes)", limits=(1, 10**7)),
    *_DESCRIPTOR_OPTIONS,
    Option(
        "axes",
        str,
        "for a solid: the axes that the pictures cut across, in order (default: xyz)",
        choices=("xyz", "xy", "xz", "yz"),
    ),
    _GRAIN,
    Option("learning_rate", float, "relative to the usual one", 1.0, limits=(1e-3, 1e6)),
    Option("preview", Path, "a PNG to redraw during training", beside=".preview.png"),
    Option("checkpoint", Path, "where unfinished training is kept", beside=".checkpoint"),
    Option("resume", bool, "go on from the checkpoint", False),
)

METHODS = {
    method.name: method
    for method in (
        Method(
            name="texton",
            summary="spot noise, for fine-grained materials",
            field="texloom.fields.texton",
            fitter="texloom_offline.texton",
            version=1,
            dimensions=(2, 3),
            options=_TEXTON_OPTIONS,
            mixer="texloom_offline.texton.mixing",
            shader="texloom_offline.texton.shader",
        ),
        Method(
            name="patch",
            summary="pieces of the picture itself, for bricks, stones and anything with shapes",
            field="texloom.fields.patch",
            fitter="texloom_offline.patch",
            version=1,
            dimensions=(2,),
            options=(
                Option(
                    "cell",
                    int,
                    "texels between patches (default: by picture size)",
                    limits=(4, 512),
                ),
                Option("repeats", bool, "look for courses, and keep them in line", True),
                Option(
                    "max_kb",
                    int,
                    "the most that the model may take; also for auto",
                    limits=(1, 10**7),
                ),
            ),
        ),
        Method(
            name="gaussian",
            summary="Gaussian noise with the picture's whole covariance",
            field="texloom.fields.gaussian",
            fitter="texloom_offline.gaussian",
            version=1,
            dimensions=(2,),
            mixer="texloom_offline.gaussian",
        ),
        Method(
            name="rpn",
            summary="random phase noise, for one large tile quickly",
            field="texloom.fields.rpn",
            fitter="texloom_offline.rpn",
            version=1,
            dimensions=(2,),
        ),
        Method(
            name="heeger-bergen",
            summary="pyramid histograms, for a tile with specks and blotches",
            field="texloom.fields.heeger_bergen",
            fitter="texloom_offline.heeger_bergen",
            version=1,
            dimensions=(2,),
            options=(
                Option("scales", int, "pyramid scales (default: all that fit)", limits=(1, 10)),
                Option("orientations", int, "bands in each scale", 4, limits=(1, 16)),
                Option("iterations", int, "rounds of histogram matching", 5, limits=(1, 1000)),
            ),
            no_maps="it makes each colour axis alone",
        ),
        Method(
            name="portilla-simoncelli",
            summary="joint pyramid statistics, for one optimised tile or to train a generator from",
            field="texloom.fields.portilla_simoncelli",
            fitter="texloom_offline.portilla_simoncelli",
            version=1,
            dimensions=(2,),
            options=_PORTILLA_SIMONCELLI_OPTIONS,
            neural=True,
            critic="texloom_offline.training.pyramids",
            no_maps="its statistics tie them too loosely",
            no_mask="its correlations span the whole picture",
        ),
        Method(
            name="gatys",
            summary="feature statistics, for one optimised tile or to train a generator from",
            field="texloom.fields.gatys",
            fitter="texloom_offline.gatys",
            version=1,
            dimensions=(2,),
            options=(
                Option("steps", int, "L-BFGS steps in each synthesis", 200, limits=(1, 10**7)),
                *_DESCRIPTOR_OPTIONS,
            ),
            neural=True,
            critic="texloom_offline.training.features",
        ),
        Method(
            name="generator",
            summary="a trained network, for stones, chips and veins",
            field="texloom.fields.generator",
            fitter="texloom_offline.generator",
            version=1,
            dimensions=(2, 3),
            options=_TRAINING_OPTIONS,
            neural=True,
            trained=True,
        ),
        Method(
            name="point-generator",
            summary="a trained solid that is quick at scattered points",
            field="texloom.fields.point_generator",
            fitter="texloom_offline.point_generator",
            version=1,
            dimensions=(3,),
            options=_TRAINING_OPTIONS,
            neural=True,
            trained=True,
        ),
    )
}


AUTO = Method(
    name="auto",
    summary="a texton if that looks close, else patches",
    field="",
    fitter="texloom_offline.auto",
    version=0,
    dimensions=(2, 3),
    options=tuple(
        replace(each, default=None)
        for name in ("texton", "patch")
        for each in METHODS[name].options
    ),
)
"""Not a method of its own: its fitter returns another's model."""


def open_field(model: "Model") -> "Field":
    """The field that evaluates a model. Raises ModelError if the model is not sound."""
    method = METHODS.get(model.method)
    if method is None or model.method_version > method.version:
        raise ModelError(
            f"this release does not know method {model.method!r} version {model.method_version}; "
            "upgrade texloom"
        )
    if model.dimensions not in method.dimensions:
        raise ModelError(f"method {method.name} has no {model.dimensions}D form")
    return importlib.import_module(method.field).open_field(model)
