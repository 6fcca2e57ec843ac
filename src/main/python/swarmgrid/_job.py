"""Writes a job that was given as a dictionary, in the YAML that the jar reads."""

from __future__ import annotations

import json
import numbers
import os
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Union

from . import _sending
from ._errors import InputError
from ._fingerprint import Unsendable

NAME = "job"
"""What the jar's messages call the text, and so the name of a job that has none."""

_DEEPEST = 16
_MOST_WARNINGS = 5
_PART_BYTES = 16 << 20
"""The most that one file of a command may have."""
_FUNCTION_BYTES = 128 << 20

Place = tuple[Union[str, int], ...]
"""The keys and indices that lead to a value."""


def subscripts(place: Place) -> str:
    return "".join(f"[{json.dumps(key, ensure_ascii=False)}]" for key in place)


def spelling(key: object) -> str:
    """Returns a key as the jar compares it."""
    return re.sub("[-_]", "", str(key)).lower()


def name_of(function: Any) -> str:
    name = getattr(getattr(function, "func", function), "__name__", type(function).__name__)
    return str(name).strip("<>")


class JobText:
    """Has one value on each line, so that a message about a line can name the key instead."""

    def __init__(self, job: Mapping[str, Any], python: str, folder: Path,
                 describe: Callable[[Place], str]) -> None:
        """Takes the interpreter for the job's functions, and a folder for their files."""
        self._python = python
        self._folder = folder
        self._describe = describe
        self._lines: list[tuple[str, Place]] = []
        self.warnings: list[str] = []
        self._add("", job, (), "")
        self.text = "".join(line + "\n" for line, _ in self._lines)

    def locate(self, message: str) -> str:
        """Returns one of the jar's messages with keys in place of line numbers."""
        def key(match: re.Match[str]) -> str:
            return self._describe(self._lines[min(int(match[1]), len(self._lines)) - 1][1]) + ":"

        return re.sub(rf"^{NAME}, line (\d+):", key, message)

    def _error(self, place: Place, message: str) -> InputError:
        return InputError(f"{self._describe(place)}: {message}")

    def _add(self, before: str, value: Any, place: Place, after: str) -> None:
        if len(place) > _DEEPEST:
            raise self._error(place, f"values nest more than {_DEEPEST} deep. Flatten them.")
        if role := _role(place):
            value = self._with_command(value, place, role)
        if hasattr(value, "tolist") and not isinstance(value, type):
            value = value.tolist()
        indent = "  " * len(place)
        items: list[tuple[str, str | int, Any]]
        if isinstance(value, Mapping):
            brackets, items = "{}", [
                (self._scalar(key, place) + ": ", str(key), item) for key, item in value.items()]
        elif isinstance(value, Sequence) and not isinstance(value, (str, bytes)):
            brackets, items = "[]", [("", index, item) for index, item in enumerate(value)]
        else:
            self._lines.append((indent + before + self._scalar(value, place) + after, place))
            return
        self._lines.append((indent + before + brackets[0], place))
        for count, (label, key, item) in enumerate(items, 1):
            self._add(label, item, (*place, key), "," if count < len(items) else "")
        self._lines.append((indent + brackets[1] + after, place))

    def _scalar(self, value: Any, place: Place) -> str:
        if isinstance(value, os.PathLike):
            value = os.fsdecode(value)
        if isinstance(value, str):
            return '"%s"' % "".join(
                c if c.isprintable() and c not in '"\\' else json.dumps(c)[1:-1] for c in value)
        if value is None or isinstance(value, bool):
            return json.dumps(value)
        if isinstance(value, numbers.Integral):
            return str(int(value))
        if isinstance(value, numbers.Real):
            return repr(float(value))
        if callable(value):
            raise self._error(place, "a function can only be the 'function' of a problem or of an"
                              " algorithm. To hand it to one of those, use a closure.")
        raise self._error(place, f"a job cannot hold a {type(value).__name__}. Give a number, a"
                          " text, a path, a list or a dict.")

    def _with_command(self, item: Any, place: Place, role: str) -> Any:
        """Turns a problem or algorithm that is a function into one that is a command."""
        if callable(item):
            item = {"function": item}
        keys = {spelling(key): key for key in item} if isinstance(item, Mapping) else {}
        # A built-in problem may have a parameter of this name.
        if "function" not in keys or not callable(item[keys["function"]]):
            return item
        if "command" in keys:
            raise self._error(place, "it has both a 'function' and a 'command'. Remove one.")
        item = dict(item)
        function = item.pop(keys["function"])
        parcel = self._pack(function, (*place, "function"))
        files: list[Path] = []
        for start in range(0, len(parcel.content), _PART_BYTES):
            files.append(self._folder / f"function-{len(self._lines)}-{len(files)}")
            files[-1].write_bytes(parcel.content[start:start + _PART_BYTES])
        self._lines.append(("# A Python function, which only its own program can run:", place))
        version = item.pop(keys.get("version"), None)
        if version is None:
            self._check_files(parcel.named_files, item.get(keys.get("files"), ()), place)
        return {
            **({} if "name" in keys else {"name": name_of(function)}),
            **item,
            "command": [self._python, "-m", "swarmgrid._worker", role, *files],
            # With this start, the jar takes the version in place of the command as the identity.
            "version": "python-function:" + parcel.fingerprint + (
                "" if version is None else f" {version}"),
        }

    def _check_files(self, named: list[str], listed: Any, place: Place) -> None:
        listed = listed if isinstance(listed, (list, tuple)) else [listed]
        counted = [Path(str(file)).resolve() for file in listed]
        self.warnings += [
            f"{self._describe((*place, 'function'))}: it names {file!r}. If it reads that file,"
            " list it under 'files', or keep a 'version' by hand: otherwise stored runs are reused"
            " after the file changes."
            for file in named if not any(map(Path(file).resolve().is_relative_to, counted))
        ][:_MOST_WARNINGS]

    def _pack(self, function: Any, place: Place) -> _sending.Parcel:
        try:
            parcel = _sending.pack(function)
        except Unsendable as error:
            raise self._error(
                place, f"{name_of(function)} cannot be sent to the process that runs it: {error}"
            ) from None
        if len(parcel.content) > _FUNCTION_BYTES:
            raise self._error(
                place, f"{name_of(function)} uses {len(parcel.content) >> 20} MiB of data, and may"
                f" take {_FUNCTION_BYTES >> 20} MiB along. Have it read the data from a file, and"
                " change its 'version' whenever that file changes.")
        return parcel


def _role(place: Place) -> str | None:
    """Returns "problems" or "algorithms" if a place is that of one of them."""
    keys = [spelling(key) for key in place if isinstance(key, str)]
    if keys and keys[-1] in ("problems", "algorithms") and keys[:-1] in ([], ["experiments"]):
        return keys[-1]
    return None
