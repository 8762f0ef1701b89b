"""The one table of methods. A new method is a field module, a fitter module and a row here.

Rows name their modules and import nothing, so that listing methods and their options is instant.
"""

import importlib
from dataclasses import dataclass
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
    limits: tuple[int, int] | None = None
    choices: tuple[str, ...] | None = None

    def check(self, value: Any) -> Any:
        """The value to fit with, given what the user passed."""
        if value is None:
            return self.default
        value = value.item() if hasattr(value, "item") else value  # A NumPy scalar.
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
    Option("grain", str, "for a solid: the picture's axis along the grain", choices=("x", "y")),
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
        ),
    )
}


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
    try:
        module = importlib.import_module(method.field)
    except ImportError as error:
        raise ModelError(
            f"method {method.name} cannot start ({error}); install what it lacks"
        ) from None
    return module.open_field(model)
