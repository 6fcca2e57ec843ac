"""Tells installed libraries, which a function's process imports, from the user's own modules."""

from __future__ import annotations

import hashlib
import os
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from pathlib import Path

from ._worker import CLOUDPICKLE

_OURS = ("swarmgrid", CLOUDPICKLE, "pyspark", "py4j")
_STANDARD = Path(os.__file__).resolve().parent


class Libraries:
    """The top-level packages that one function reaches."""

    def __init__(self) -> None:
        self.digests: dict[str, str | None] = {"__main__": None}
        """What stands for each in a fingerprint; None for the user's own."""
        self._roots: set[Path] = set()

    def digest(self, module: str) -> str | None:
        top = module.partition(".")[0]
        if top not in self.digests:
            self.digests[top] = "" if top in _OURS else self._examine(top)
        return self.digests[top]

    def is_own(self, module: str) -> bool:
        return self.digest(module) is None

    def path(self) -> list[str]:
        """Returns the part of `sys.path` that has libraries."""
        entries = [Path(entry).resolve() for entry in sys.path]
        return [str(entry) for entry in entries if _is_site(entry) or entry in self._roots]

    def _examine(self, top: str) -> str | None:
        module = sys.modules.get(top)
        spec = find_spec(top) if module is None else getattr(module, "__spec__", None)
        if spec is None and module is None:
            return "missing"
        if spec is not None and spec.origin in ("built-in", "frozen"):
            return ""
        folders = list(spec.submodule_search_locations or ()) if spec else []
        file = spec.origin if spec else getattr(module, "__file__", None)
        if not folders and not file:
            return None
        place = Path(folders[0] if folders else str(file))
        root = place.parent.resolve()
        if root.is_relative_to(_STANDARD) and not _is_site(root):
            return ""
        digest = _recorded(root, place.name)
        if digest is None:
            files = sorted(place.rglob("*")) if place.is_dir() else [place]
            files = [each for each in files if each.is_file() and each.suffix != ".pyc"]
            # Compiled code cannot be pickled, so it is imported like a library wherever it lies.
            if not _is_site(root) and not any(
                    each.name.endswith(tuple(EXTENSION_SUFFIXES)) for each in files):
                return None
            digest = _hash([f"{each.relative_to(place)} {_hash_of_file(each)}" for each in files])
        self._roots.add(root)
        return digest


def _is_site(folder: Path) -> bool:
    return "site-packages" in folder.parts or "dist-packages" in folder.parts


def _recorded(root: Path, name: str) -> str | None:
    """Returns a digest of the hashes that the installer recorded for a package's files."""
    lines = [line for record in root.glob("*.dist-info/RECORD")
             for line in record.read_text(encoding="utf-8", errors="replace").splitlines()
             if line.startswith((name + "/", name + ",")) and ",sha" in line
             and ".pyc," not in line]
    return _hash(sorted(lines)) if lines else None


def _hash(lines: list[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()


def _hash_of_file(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()
