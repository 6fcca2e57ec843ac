"""Packs a function, with all of the user's that it reaches, for `_worker` to unpack."""

from __future__ import annotations

import functools
import io
import linecache
import marshal
import os
import pickle
import sys
import types
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from . import _installation, _worker
from ._fingerprint import Fingerprint, Unsendable, attributes
from ._libraries import Libraries

_CACHED_FUNCTION: Any = type(functools.lru_cache(len))


@dataclass(frozen=True)
class Parcel:
    fingerprint: str
    content: bytes
    named_files: list[str]
    """The files that the function seems to read, whose content is not in the fingerprint."""


def pack(function: Any) -> Parcel:
    """Raises `Unsendable` if the function reaches something that cannot be pickled."""
    libraries = Libraries()
    # The walk imports the modules that the function would, and that adds to their packages.
    modules = None
    while modules != set(sys.modules):
        modules = set(sys.modules)
        fingerprint = Fingerprint(function, libraries, _reduce)
    content = pickle.dumps({
        "python": sys.implementation.cache_tag,
        "path": libraries.path(),
        "numpy": bool(libraries.digests.get("numpy")) and find_spec("numpy") is not None,
        "sources": {file: linecache.getlines(file) for file in fingerprint.files},
        "cloudpickle": {module.__name__: _code(module) for module in _cloudpickle()},
        "function": _pickled((function, fingerprint.imported), libraries),
    }, protocol=4)
    return Parcel(fingerprint.digest, content, sorted(
        path for path in fingerprint.paths - fingerprint.files
        if os.path.isfile(path) and not path.endswith((".log", ".out", ".err"))))


@functools.lru_cache(maxsize=None)
def _cloudpickle() -> list[Any]:
    """Returns the modules of a second copy of PySpark's cloudpickle, each after those it imports.

    Our choice of what to pickle by value thus stays out of the user's own Spark jobs. The copy
    travels with the function, whose process therefore needs no PySpark.
    """
    package = sys.modules[_worker.CLOUDPICKLE] = types.ModuleType(_worker.CLOUDPICKLE)
    package.__path__ = [str(_installation.pyspark() / "cloudpickle")]
    names = [f"{package.__name__}.{name}" for name in ("compat", "cloudpickle", "cloudpickle_fast")]
    return [import_module(name) for name in names if find_spec(name)]


def _code(module: Any) -> bytes:
    return marshal.dumps(module.__spec__.loader.get_code(module.__name__))


def _reduce(value: Any) -> Any:
    """Returns the parts of which an object's pickle is made."""
    reducer = _cloudpickle()[-1].CloudPickler.dispatch_table.get(type(value))
    return _mended(value) or (reducer(value) if reducer else value.__reduce_ex__(4))


def _mended(value: Any) -> tuple[Any, ...] | None:
    """Returns the parts of what cloudpickle would refuse, or would give another meaning."""
    if type(value) is _CACHED_FUNCTION:
        settings = value.cache_parameters()
        return _worker.cached, (value.__wrapped__, settings["maxsize"], settings["typed"])
    if type(value) is functools.cached_property:
        return functools.cached_property, (value.func,), {"attrname": value.attrname}
    # `from random import gauss` and SciPy's distributions hold a library's shared generator. Its
    # state differs in every session, and a copy of it would not get the run's seed.
    for module, name in ("random", "_inst"), ("numpy.random.mtrand", "_rand"):
        if value is getattr(sys.modules.get(module), name, _mended):
            return getattr, (sys.modules[module], name)
    return None


class _Recipe(dict[str, Any]):
    """Stands for the result of a call in the other process.

    It is a dictionary because cloudpickle writes to what it takes for a function's globals.
    """

    def __init__(self, *call: Any) -> None:
        self._call = call

    def __reduce__(self) -> tuple[Any, ...]:
        return self._call[0], self._call[1:]


def _pickled(value: Any, libraries: Libraries) -> bytes:
    cloudpickle = sys.modules[_cloudpickle()[-1].__package__ + ".cloudpickle"]
    modules: dict[int, _Recipe] = {}

    class Pickler(_cloudpickle()[-1].CloudPickler):  # type: ignore[misc]
        def reducer_override(self, value: Any) -> Any:
            kind = type(value)
            if issubclass(kind, types.ModuleType) and (
                    value.__name__ not in sys.modules or libraries.is_own(value.__name__)):
                return _worker.same, (self._module(vars(value)),), attributes(value)
            if issubclass(kind, (type, types.FunctionType)):
                module = sys.modules.get(value.__module__)
                if module and libraries.is_own(module.__name__):
                    cloudpickle.register_pickle_by_value(module)
                if isinstance(value, types.FunctionType):
                    self._module(value.__globals__)
            return _mended(value) or super().reducer_override(value)

        def _module(self, namespace: dict[str, Any]) -> _Recipe:
            """Makes a module's attributes the globals of its functions, as they are here.

            Cloudpickle would part them, and `model.scale = 2` would not reach `model.cost()`.
            """
            if id(namespace) not in modules:
                name = str(namespace.get("__name__"))
                is_imported = name != "__main__" and libraries.is_own(name) and (
                    getattr(sys.modules.get(name), "__dict__", None) is namespace)
                module = _Recipe(_worker.module, name, namespace.get("__package__"),
                                 namespace.get("__file__"), is_imported)
                modules[id(namespace)] = module
                self.globals_ref[id(namespace)] = _Recipe(vars, module)
            return modules[id(namespace)]

    output = io.BytesIO()
    try:
        Pickler(output, protocol=4).dump(value)
    except Exception as error:
        raise Unsendable(error, []) from error
    return output.getvalue()
