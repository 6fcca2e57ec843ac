"""The step of `pip install` that puts the jar, the launcher and its settings into the package."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools.command.build_py import build_py

_LAUNCHER = ["bin/swarmgrid", "conf/jvm.options", "conf/local.properties", "conf/log4j2.properties"]
_RELEASED_JAR = "lib/swarmgrid.jar"


class BuildWithJar(build_py):  # type: ignore[misc]
    """Lays out `swarmgrid/home` as the release archive is, but without Spark."""

    def run(self) -> None:
        # An earlier build may have left a jar of other sources.
        shutil.rmtree(Path(self.build_lib, "swarmgrid"), ignore_errors=True)
        super().run()
        if getattr(self, "editable_mode", False):
            return
        maven = shutil.which("mvn")
        if Path(_RELEASED_JAR).exists():
            self._add(Path(_RELEASED_JAR), _RELEASED_JAR)
        elif maven and Path("pom.xml").exists():
            with tempfile.TemporaryDirectory() as folder:
                subprocess.run([maven, "--batch-mode", "--quiet", "-Dlean",
                                f"-Dbuild.folder={folder}", "package"], check=True)
                self._add(Path(folder, "swarmgrid.jar"), _RELEASED_JAR)
        else:
            self.warn("without Maven the package gets no jar, and so cannot run jobs")
            return
        for name in _LAUNCHER:
            self._add(Path(name), name)

    def _add(self, source: Path, name: str) -> None:
        target = Path(self.build_lib, "swarmgrid", "home", name)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)

    def get_source_files(self) -> list[str]:
        """Returns what a source distribution needs, to be built in its turn."""
        tops = [*_LAUNCHER, _RELEASED_JAR, "pom.xml", "src/main/python/wheel_build.py"]
        files = [*map(Path, tops), *Path("src/main/java").rglob("*"),
                 *Path("src/main/resources").rglob("*")]
        return [*super().get_source_files(), *(str(file) for file in files if file.is_file())]
