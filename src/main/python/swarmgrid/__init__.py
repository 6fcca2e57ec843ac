"""Problems and optimisers for Swarmgrid, in Python.

A problem is a function that is handed to `serve`. An optimiser calls `connect`. Whatever either
prints goes to standard error.

With PySpark, `run` executes a job, `minimize` optimises a function, and `open` reads results.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._channel import ProtocolError
from ._optuna import run_optuna
from ._problem import serve
from ._pymoo import run_pymoo, serve_pymoo
from ._run import Point, Run, Variable, connect

__all__ = [
    "Point",
    "ProtocolError",
    "Run",
    "Variable",
    "connect",
    "run_optuna",
    "run_pymoo",
    "serve",
    "serve_pymoo",
]

# These load on first use, so that an evaluator does not wait for them. They are not in `__all__`,
# where `open` would hide Python's own.
_LATER = {
    "InputError": "_errors",
    "RunError": "_errors",
    "Study": "_study",
    "StudyError": "_errors",
    "jar": "_installation",
    "minimize": "_study",
    "open": "_study",
    "run": "_study",
}

if TYPE_CHECKING:
    from ._errors import (  # noqa: F401
        InputError as InputError, RunError as RunError, StudyError as StudyError)
    from ._installation import jar as jar  # noqa: F401
    from ._study import (  # noqa: F401
        Study as Study, minimize as minimize, open as open, run as run)
else:
    def __getattr__(name):
        if name not in _LATER:
            raise AttributeError(f"module 'swarmgrid' has no attribute {name!r}")
        return getattr(import_module("." + _LATER[name], __name__), name)

    def __dir__():
        return [*globals(), *_LATER]
