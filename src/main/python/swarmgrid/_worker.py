"""The process in which a job's function runs: `python -m swarmgrid._worker ROLE FILE...`.

The files hold, one after the other, what `_sending` has packed.
"""

from __future__ import annotations

import functools
import linecache
import marshal
import os
import pickle
import sys
import traceback
import types
from typing import Any

from ._problem import serve
from ._run import connect

CLOUDPICKLE = "_swarmgrid_cloudpickle"


def module(name: str, package: str | None, file: str | None, is_imported: bool) -> Any:
    """Makes an empty module, for the pickle to fill."""
    made = types.ModuleType(name)
    vars(made).update(__package__=package, __file__=file)
    if name == package:
        # Whatever else the package has on the disk is not in the fingerprint.
        made.__path__ = []
    if is_imported:
        sys.modules[name] = made
    return made


def same(value: Any) -> Any:
    return value


def cached(function: Any, size: int | None, typed: bool) -> Any:
    return functools.lru_cache(size, typed)(function)


def unpack(content: bytes) -> Any:
    parcel = pickle.loads(content)
    if parcel["python"] != sys.implementation.cache_tag:
        sys.exit(f"the function was defined under {parcel['python']}, but {sys.executable} is"
                 f" {sys.implementation.cache_tag}. Set PYSPARK_PYTHON to a Python of that version"
                 " which every machine has.")
    # A module from the job's folder must not be imported, since the fingerprint would lack it.
    path = [entry for entry in sys.path if entry not in ("", os.getcwd())]
    site = next((at for at, entry in enumerate(path) if entry.endswith("-packages")), len(path))
    sys.path[:] = path[:site] + parcel["path"] + path[site:]
    for file, lines in parcel["sources"].items():
        linecache.cache[file] = 0, None, lines, file
    module(CLOUDPICKLE, CLOUDPICKLE, None, True)
    for name, code in parcel["cloudpickle"].items():
        exec(marshal.loads(code), vars(module(name, CLOUDPICKLE, None, True)))
    if parcel["numpy"]:
        # `connect` seeds it only if it is imported by then.
        __import__("numpy")
    return pickle.loads(parcel["function"])[0]


def _read(file: str) -> bytes:
    try:
        with open(file, "rb") as stream:
            return stream.read()
    except FileNotFoundError:
        sys.exit("this job's function was part of a Python program. Run the job from there.")


def main(role: str, *files: str) -> None:
    try:
        function = unpack(b"".join(map(_read, files)))
        if role == "problems":
            serve(function)
        elif (answer := function(connect())) is not None:
            connect().report(answer)
    except Exception as error:
        # Python's own handler would look for a cell's lines on the disk.
        frames = error.__traceback__
        traceback.print_exception(type(error), error, frames and frames.tb_next)
        sys.exit(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
