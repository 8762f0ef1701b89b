"""Every failure that a user can cause. Each message names the cause and the fix."""


class TexloomError(Exception):
    """The root of all of Texloom's errors."""


class RequestError(TexloomError, ValueError):
    """An argument is malformed, out of range, or not something this texture offers."""


class TooLargeError(RequestError):
    """A request is well formed but asks for more than one call may return."""


class NotFoundError(TexloomError, LookupError):
    """No texture or map has that name."""


class VersionError(TexloomError):
    """A request is pinned to a model hash that is not the one being served."""


class ModelError(TexloomError):
    """A model file is missing, damaged, or from a newer release."""


class InputError(TexloomError):
    """An exemplar cannot be read or fitted."""


class TrainingError(TexloomError):
    """Training diverged, or cannot resume."""


class OutputError(TexloomError):
    """A result cannot be written."""


class ServerError(TexloomError):
    """A server cannot start, cannot be reached, or failed."""


class BusyError(ServerError):
    """A server has no room for the request now. The same request will do later."""


class AccessError(ServerError):
    """A server needs a token, and got none or another."""
