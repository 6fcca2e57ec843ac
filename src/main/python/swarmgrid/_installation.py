"""Finds the jar, the launcher and PySpark, and is the command `swarmgrid`."""

from __future__ import annotations

import os
import signal
import sys
from importlib.util import find_spec
from pathlib import Path

from ._errors import StudyError


def home() -> Path:
    """Returns the folder with `bin` and `conf`: the wheel's, or the one that holds the sources."""
    package = Path(__file__).resolve().parent
    for folder in (package / "home", package.parent.parent.parent.parent):
        if (folder / "conf" / "jvm.options").is_file():
            return folder
    raise StudyError("this copy of the package has no jar. Install Maven and a JDK of Java 17 or"
                     " later, and then install the package again.")


def jar() -> str:
    """Returns the path of Swarmgrid's jar, for a Spark session's setting `spark.jars`."""
    for name in ("lib/swarmgrid.jar", "target/swarmgrid.jar"):
        if (home() / name).is_file():
            return str(home() / name)
    raise StudyError(f"the jar has not been built. Run 'mvn -Dlean package' in {home()}.")


def pyspark() -> Path:
    """Returns PySpark's folder, without importing it."""
    spec = find_spec("pyspark")
    if spec is None or spec.origin is None:
        raise StudyError("PySpark is not installed. Install it with 'pip install pyspark', or"
                         " install Swarmgrid with its extra, [spark].")
    return Path(spec.origin).parent


def main() -> None:
    """Becomes the launcher, which takes Spark's jars from `SPARK_HOME`."""
    try:
        launcher = home() / "bin" / "swarmgrid"
        if (home() / "lib").is_dir() and not os.environ.get("SPARK_HOME"):
            os.environ["SPARK_HOME"] = str(pyspark())
        # Python ignores this signal, and every later process would inherit that.
        if hasattr(signal, "SIGPIPE"):
            signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.execvp("bash", ["bash", str(launcher), *sys.argv[1:]])
    except StudyError as error:
        sys.exit(f"error: {error}")
    except FileNotFoundError:
        sys.exit("error: bash was not found, and the command needs it. Install it.")
