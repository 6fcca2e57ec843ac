"""Finds or starts the Spark session in which a study runs."""

from __future__ import annotations

import os
import re
import shlex
import sys
import tempfile
from importlib import import_module
from typing import Any

from . import _installation
from ._errors import InputError, StudyError

_CONNECT = (
    "a Spark Connect session cannot execute runs or open a study, since it has no JVM of its own."
    " Use a classic session, or spark-submit. To read results over Spark Connect, give the server"
    " Swarmgrid's catalog; see docs/spark.md.")


def session(given: Any) -> Any:
    """Returns the given session, or else the active one, or else a new one. It has the jar."""
    _installation.pyspark()
    spark = _active() if given is None else given
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        raise StudyError(_CONNECT)
    if not hasattr(spark, "_jsparkSession"):
        raise InputError(f"spark must be a SparkSession, not a {type(spark).__name__}.")
    check_running(spark)
    java = spark._jvm.System.getProperty("java.specification.version")
    if float(java) < 17:
        raise StudyError(f"Swarmgrid needs Java 17 or later, but Spark runs on Java {java}."
                         " Correct JAVA_HOME, and start Python again.")
    if not isinstance(spark._jvm.io.swarmgrid.spark.Study,
                      import_module("py4j.java_gateway").JavaClass):
        raise StudyError(
            "this Spark session does not have Swarmgrid's jar, and cannot load one now. Start"
            " Python again, and build the session with .config(\"spark.jars\", swarmgrid.jar())."
            f" Or give pyspark or spark-submit the option --jars {_installation.jar()}")
    return spark


def check_running(spark: Any) -> None:
    if spark.sparkContext._jsc is None:
        raise StudyError("the Spark session has been stopped. Open or run the study again, with"
                         " another session or without spark=.")


def python(spark: Any) -> str:
    """Returns the interpreter for a job's functions. On a cluster it is PySpark's own choice."""
    context = spark.sparkContext
    return sys.executable if context.master.startswith("local") else str(context.pythonExec)


def _active() -> Any:
    pyspark, sql = import_module("pyspark"), import_module("pyspark.sql")
    classic = sql.SparkSession._instantiatedSession
    if "SPARK_CONNECT_MODE_ENABLED" in os.environ or ("SPARK_REMOTE" in os.environ and not classic):
        raise StudyError(_CONNECT)
    if classic is not None:
        return sql.SparkSession.getActiveSession() or classic
    # Under spark-submit, or after a session was stopped, the JVM is there and has its settings.
    if pyspark.SparkContext._gateway is None and "PYSPARK_GATEWAY_PORT" not in os.environ:
        pyspark.SparkContext._ensure_initialized(gateway=_launch(pyspark.SparkConf()))
    return sql.SparkSession.builder.getOrCreate()


def _launch(conf: Any) -> Any:
    """Starts a JVM like the launcher's, whose standard error is only shown if that fails."""
    settings = _installation.home() / "conf"
    log = f"-Dlog4j2.configurationFile={(settings / 'log4j2.properties').as_uri()}"
    options = [log, "-XX:+UseParallelGC", *os.environ.get("SWARMGRID_JAVA_OPTS", "").split()]
    conf.setAll([
        *re.findall(r"(?m)^([\w.]+)=(.*)$", (settings / "local.properties").read_text()),
        ("spark.master", "local[*]"),
        ("spark.app.name", "swarmgrid"),
        ("spark.driver.bindAddress", "127.0.0.1"),
        ("spark.driver.host", "127.0.0.1"),
        ("spark.driver.memory", os.environ.get("SWARMGRID_HEAP", "2g")),
        ("spark.driver.extraJavaOptions", shlex.join(options)),
        ("spark.ui.showConsoleProgress", "false"),
        ("spark.driver.extraClassPath", _installation.jar()),
    ])
    # Without this variable, Spark fails on a machine whose own name does not resolve.
    had_address = "SPARK_LOCAL_IP" in os.environ
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    with tempfile.TemporaryFile() as errors:
        try:
            streams = {} if "SWARMGRID_LOG" in os.environ else {"stderr": errors, "stdout": errors}
            return import_module("pyspark.java_gateway").launch_gateway(conf, streams)
        except Exception as error:
            errors.seek(0)
            cause = errors.read().decode(errors="replace").strip()[-1000:] or str(error)
            raise StudyError(f"Spark did not start: {cause}\nIt needs Java 17 or later. Install"
                             " that, or correct JAVA_HOME and SPARK_HOME.") from None
        finally:
            if not had_address:
                del os.environ["SPARK_LOCAL_IP"]
