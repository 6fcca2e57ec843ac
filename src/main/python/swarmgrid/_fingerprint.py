"""A hash of what a function does, which names its runs.

The bytes of a pickle would not do, since they hold file names, line numbers, random ids and the
order of sets. So this follows the same objects as the pickle does, and leaves those out. Where
in doubt it includes: that can only repeat a run, whereas an omission would reuse a wrong one.
"""

from __future__ import annotations

import abc
import dis
import enum
import hashlib
import pickle
import struct
import sys
import types
from collections.abc import Callable, Iterable, Mapping
from importlib.util import resolve_name
from pathlib import PurePath
from typing import Any, TypeVar

from ._libraries import Libraries

_NOT_OF_A_CLASS = {
    "__dict__", "__doc__", "__firstlineno__", "__module__", "__qualname__", "__slotnames__",
    "__static_attributes__", "__weakref__", "_abc_impl"}
_NOT_OF_A_MODULE = {
    "__builtins__", "__cached__", "__loader__", "__path__", "__spec__", "__warningregistry__"}
_GLOBAL_ACCESS = {"LOAD_GLOBAL", "STORE_GLOBAL", "DELETE_GLOBAL", "LOAD_NAME",
                  "LOAD_FROM_DICT_OR_GLOBALS"}
_MOST_PATHS = 10_000
_CALLING_FLAGS = 0x3AC
"""Those of *args, **kwargs, generators and coroutines. The others tell where code was compiled."""


class Unsendable(Exception):
    """A function reaches something that cannot go to another process."""

    def __init__(self, error: Exception, names: list[str]) -> None:
        """Takes the names that lead from the function to that object."""
        cause, cure = str(error), "Create such an object inside the function."
        if isinstance(error, RecursionError):
            cause = "its objects nest too deeply"
        elif "SPARK-5063" in cause:
            cause, cure = "a part of Spark", "Collect the data first, as with toPandas()."
        trail = " -> ".join(names if len(names) < 8 else [*names[:6], "..."])
        super().__init__(f"it uses {trail} ({cause}). {cure}" if names else f"{cause}. {cure}")


def attributes(module: types.ModuleType) -> dict[str, Any]:
    """Returns what travels of one of the user's own modules."""
    return {key: value for key, value in vars(module).items() if key not in _NOT_OF_A_MODULE}


class Fingerprint:
    """One walk over all that a function reaches."""

    def __init__(self, function: Any, libraries: Libraries, reduce: Callable[[Any], Any]) -> None:
        """Takes what breaks any other object into its parts, as `__reduce__` does."""
        self.imported: list[types.ModuleType] = []
        """The user's own modules that the code imports as it runs."""
        self.files: set[str] = set()
        """Where the code was read from."""
        self.paths: set[str] = set()
        """The texts that may be names of files."""
        self._libraries = libraries
        self._reduce = reduce
        self._hash = hashlib.sha256(sys.implementation.cache_tag.encode())
        # Each object is kept beside its number, or a later one could take its address.
        self._seen: dict[int, tuple[int, Any]] = {}
        self._trail: list[str] = []
        self._docstrings: list[Any] = []
        self._reads_docstrings = False
        self._is_sorting = False
        try:
            self._add(function)
            if self._reads_docstrings:
                self._add(tuple(self._docstrings))
        except Exception as error:
            raise Unsendable(error, self._trail) from error
        self.digest = self._hash.hexdigest()

    def _write(self, kind: str, content: Any = b"") -> None:
        self._hash.update(b"%s %d " % (kind.encode(), len(content)))
        self._hash.update(content)

    def _add_all(self, *values: Any) -> None:
        self._write("all", b"%d" % len(values))
        for value in values:
            self._add(value)

    def _add_named(self, values: Mapping[str, Any]) -> None:
        self._write("names", b"%d" % len(values))
        for name in sorted(values):
            self._trail.append(name)
            self._add_all(name, values[name])
            self._trail.pop()

    def _add(self, value: Any) -> None:
        kind = type(value)
        if kind is float:
            self._write("float", struct.pack("<d", value))
        elif kind is int:
            self._write("int", b"%x" % value)
        elif kind is str:
            self._write("str", value.encode(errors="surrogatepass"))
            if "." in value and len(value) < 1000 and len(self.paths) < _MOST_PATHS:
                self.paths.add(value)
        elif kind is bytes:
            self._write("bytes", value)
        elif kind is bool or value is None or value is ... or value is NotImplemented:
            self._write(repr(value))
        elif kind is tuple:
            self._add_all(*value)
        elif kind is frozenset:
            self._add_set(value)
        elif kind is complex or _is_a(value, "numpy", "dtype"):
            self._add_parts(value)
        elif id(value) in self._seen:
            # One list under two names is not two equal lists, once the function writes to it.
            self._write("again", b"%d" % self._seen[id(value)][0])
        else:
            self._seen[id(value)] = len(self._seen), value
            self._add_object(value)

    def _add_object(self, value: Any) -> None:
        kind = type(value)
        if kind is list:
            self._write("list")
            self._add_all(*value)
        elif kind is dict:
            self._write("dict")
            self._add_all(*value.items())
        elif kind is bytearray:
            self._write("bytearray", value)
        elif issubclass(kind, (set, frozenset)):
            self._add_set(value)
            self._add_all(kind, self._reduce(value)[2:])
        elif issubclass(kind, types.ModuleType):
            self._add_module(value)
        elif issubclass(kind, (type, types.FunctionType)) and self._is_in_a_library(value):
            self._add_reference(value.__module__, value.__qualname__)
        elif isinstance(value, types.FunctionType):
            self._add_function(value)
        elif issubclass(kind, type):
            self._add_class(value)
        elif isinstance(value, types.CodeType):
            self._add_code(value, {})
        elif kind is TypeVar:
            self._write("type variable", value.__name__.encode())
        elif issubclass(kind, enum.Enum) and not self._is_in_a_library(kind):
            self._add_all(kind, vars(value))
        elif kind.__name__ == "DataFrame" and _is_a(value, "pandas", "DataFrame"):
            # Which columns share a block depends on what has been done with the frame.
            columns = [value.iloc[:, i].array.copy() for i in range(value.shape[1])]
            self._add_all(kind, value.columns, value.index, columns, value.attrs)
        elif _is_a(value, "pandas.arrays", "ArrowExtensionArray"):
            # Arrow's buffers have padding, which holds anything.
            self._add_all(kind, value.dtype, list(value))
        elif _is_a(value, "numba.core.serialize", "ReduceMixin"):
            self._add_all(kind, {**value._reduce_states(), "uuid": None})
        else:
            self._add_parts(value)

    def _add_parts(self, value: Any) -> None:
        if isinstance(value, PurePath):
            self.paths.add(str(value))
        parts = self._reduce(value)
        if isinstance(parts, str):
            module = getattr(pickle, "whichmodule")(value, parts)
            if self._libraries.is_own(module):
                raise TypeError(f"a {type(value).__name__} can only be pickled by its name")
            self._add_reference(module, parts)
        else:
            maker, arguments, state, items, pairs, setter = (*parts, None, None, None, None)[:6]
            self._write("object")
            self._add_all(maker, arguments, state, tuple(items or ()), tuple(pairs or ()), setter)

    def _add_set(self, members: Iterable[Any]) -> None:
        self._write("set")
        # Sorting the sets inside a member as well would take factorial time on a graph.
        if not self._is_sorting:
            self._add_all(*sorted(members, key=self._trial_digest))

    def _trial_digest(self, member: Any) -> bytes:
        """Returns a member's digest, and leaves the walk as it was."""
        before = self._hash, self._is_sorting
        seen, docstrings = len(self._seen), len(self._docstrings)
        self._hash, self._is_sorting = hashlib.sha256(), True
        if type(member) is frozenset:
            self._add_all(*sorted(map(self._trial_digest, member)))
        else:
            self._add(member)
        digest = self._hash.digest()
        self._hash, self._is_sorting = before
        while len(self._seen) > seen:
            self._seen.popitem()
        del self._docstrings[docstrings:]
        return digest

    def _is_in_a_library(self, value: Any) -> bool:
        """Returns whether a function or class is pickled as its name."""
        if value.__module__ == "builtins" and isinstance(value, type) and not _is_heap_type(value):
            return True
        found: Any = sys.modules.get(value.__module__)
        for name in value.__qualname__.split("."):
            found = getattr(found, name, None)
        return found is value and not self._libraries.is_own(value.__module__)

    def _add_reference(self, module: str, name: str = "") -> None:
        self._write("library")
        self._add_all(module, name, self._libraries.digest(module))

    def _add_module(self, module: types.ModuleType) -> None:
        if module.__name__ in sys.modules and not self._libraries.is_own(module.__name__):
            self._add_reference(module.__name__)
            return
        values = attributes(module)
        values.pop("__file__", None)
        self._docstrings.append(values.pop("__doc__", None))
        self._write("module")
        self._add_named(values)

    def _add_class(self, kind: type) -> None:
        self._docstrings.append(kind.__doc__)
        self._write("class")
        self._add_all(kind.__name__, type(kind), kind.__bases__)
        self._add_named({name: value for name, value in vars(kind).items()
                         if name not in _NOT_OF_A_CLASS
                         and not isinstance(value, types.MemberDescriptorType)})
        if isinstance(kind, abc.ABCMeta):
            self._add_set(registered() for registered in getattr(abc, "_get_dump")(kind)[0])

    def _add_function(self, function: types.FunctionType) -> None:
        self._docstrings.append(function.__doc__)
        self._write("function")
        self._add_all(function.__name__, function.__defaults__, function.__kwdefaults__,
                      function.__annotations__, vars(function))
        self._add_named(dict(zip(function.__code__.co_freevars, function.__closure__ or ())))
        self._add_code(function.__code__, function.__globals__)

    def _add_code(self, code: types.CodeType, namespace: dict[str, Any]) -> None:
        self.files.add(code.co_filename)
        self._docstrings += [text for text in code.co_consts[:1] if isinstance(text, str)]
        self._reads_docstrings |= not {"__doc__", "getdoc"}.isdisjoint(code.co_names)
        self._write("code")
        self._add_all(code.co_name, code.co_argcount, code.co_posonlyargcount,
                      code.co_kwonlyargcount, code.co_flags & _CALLING_FLAGS, code.co_names,
                      code.co_varnames, code.co_freevars, code.co_cellvars,
                      getattr(code, "co_exceptiontable", b""))
        steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
        for at, (step, following) in enumerate(zip(steps, steps[1:] + steps[-1:])):
            if following.opname == "STORE_NAME" and following.argval in (
                    "__firstlineno__", "__static_attributes__"):
                continue
            self._write(step.opname)
            # A constant counts by its value, since a docstring changes its position.
            argument = code.co_consts[step.arg or 0] if step.opcode in dis.hasconst else step.arg
            if isinstance(argument, types.CodeType):
                self._add_code(argument, namespace)
            else:
                self._add(argument)
            if step.opname == "IMPORT_NAME":
                name = "." * steps[at - 2].argval + step.argval
                self._add_import(resolve_name(name, namespace.get("__package__")),
                                 steps[at - 1].argval or ())
        read = {step.argval for step in steps if step.opname in _GLOBAL_ACCESS}
        self._add_named({name: namespace[name] for name in read if name in namespace})

    def _add_import(self, name: str, members: tuple[str, ...]) -> None:
        """A library is left for the function to import. The user's own module must travel."""
        if not self._libraries.is_own(name):
            self._add_reference(name)
            return
        __import__(name, fromlist=members)
        words = name.split(".")
        names = [".".join(words[:end + 1]) for end in range(len(words))]
        names += [f"{name}.{member}" for member in members]
        modules = {each: sys.modules[each] for each in names if each in sys.modules}
        self.imported += modules.values()
        self._add_named(modules)


def _is_a(value: Any, module: str, name: str) -> bool:
    """Does not import the library, since nothing can be of its types until the user has."""
    return issubclass(type(value), getattr(sys.modules.get(module), name, ()))


def _is_heap_type(kind: type) -> bool:
    """Returns whether a class was made at run time, and is not part of the interpreter."""
    return bool(kind.__flags__ & 1 << 9)
