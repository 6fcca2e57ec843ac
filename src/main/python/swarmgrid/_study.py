"""Runs jobs and reads their results, through the jar's `Study` and `StudyRun`."""

from __future__ import annotations

import contextlib
import difflib
import html
import os
import signal
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Union

from . import _job, _session
from ._errors import InputError, RunError, StudyError
from ._progress import progress

Location = Union[str, "os.PathLike[str]"]

_POLL_MILLIS = 200

_JOB_KEYS = {_job.spelling(key) for key in (
    "name", "description", "algorithms", "seeds", "evaluations", "baseline", "scoring", "trace",
    "stop-at-hv", "stop-when", "continue", "shared-stream", "time-limit", "plugins", "packages",
    "report")}

# In a frame, a link within the page would lead to the notebook, and one to a file nowhere.
_FRAMED = ('<base href="about:srcdoc">'
           '<style>a[href^="figures/"], a[href^="tables/"] { display: none }</style>')


class Study:
    """A results folder. `run`, `minimize` and `open` return one."""

    def __init__(self, spark: Any, java: Any, job: _job.JobText | None = None) -> None:
        self._java = java
        self._job = job
        self.spark = spark
        """The Spark session that reads it."""
        self.folder: str = java.folder()
        self.executed = 0
        """How many runs the call that returned this study executed."""
        self.stored = 0
        """How many it found already stored."""

    def view(self, name: str) -> Any:
        """Returns a view as a Spark DataFrame of `spark`, to join with tables of your own."""
        with self._reading():
            return self._spark_frame(self._java.view(str(name)))

    def table(self, name: str) -> Any:
        """Returns a view, such as "summary" or "comparisons", as a pandas DataFrame."""
        return _pandas(self.view(name))

    def sql(self, query: str) -> Any:
        """Returns the result of a query of the views, as a pandas DataFrame."""
        with self._reading():
            return _pandas(self._spark_frame(self._java.sql(str(query))))

    def designs(self, *limits: str, problem: str | None = None, algorithm: str | None = None,
                experiment: str | None = None, objectives: int | None = None) -> Any:
        """Returns the best designs of all runs that meet some limits, such as "mass<=30".

        The result is a pandas DataFrame. The keywords narrow it to some of the runs.
        """
        if not all(isinstance(limit, str) for limit in limits):
            raise InputError('give each limit as a text, as in designs("mass<=30", "life>5").')
        given = dict(experiment=experiment, algorithm=algorithm, problem=problem,
                     objectives=objectives)
        filters = {key: str(value) for key, value in given.items() if value is not None}
        with self._reading():
            return _pandas(self._spark_frame(self._java.designs(filters, list(limits))))

    def warnings(self) -> list[str]:
        """Returns what you should know before trusting the results, such as failed runs."""
        with self._reading():
            return _with_keys(self._java.warnings(), self._job)

    def report(self) -> str:
        """Writes the report, and returns where its page is."""
        with self._reading():
            return str(self._java.report())

    def __repr__(self) -> str:
        return f"swarmgrid.open({self.folder!r})"

    def _repr_html_(self) -> str:
        """Shows the report in a frame, whose scripts and styles cannot reach the notebook."""
        with self._reading():
            page = self._java.page().replace("<head>", "<head>" + _FRAMED, 1)
        return ('<iframe title="Swarmgrid report" sandbox="allow-scripts allow-downloads"'
                ' style="width: 100%; height: 720px; border: 0; resize: vertical"'
                f' srcdoc="{html.escape(page)}"></iframe>')

    def _reading(self) -> contextlib.AbstractContextManager[None]:
        _session.check_running(self.spark)
        return _translated()

    def _spark_frame(self, java: Any) -> Any:
        return import_module("pyspark.sql").DataFrame(java, self.spark)


def open(folder: Location, *, spark: Any = None) -> Study:
    """Opens a results folder, by its path or URI."""
    location = _location(folder, "folder")
    spark = _session.session(spark)
    with _translated():
        java = spark._jvm.io.swarmgrid.spark.Study.open(spark._jsparkSession, location)
        return Study(spark, java)


def run(job: Location | Mapping[str, Any], *, out: Location | None = None,
        spark: Any = None) -> Study:
    """Executes the runs of a job that are not stored yet, and returns the results.

    The job is a file, or a dictionary with the same keys. There, a problem or an algorithm may
    have a `function` in place of a `command`. The results go to `out`, or to results/NAME.
    """
    return _run(job, out, spark, lambda place: "job" + _job.subscripts(place))


def minimize(function: Callable[[list[Any]], Any], *, out: Location | None = None,
             spark: Any = None, **keys: Any) -> Study:
    """Searches for the best trade-offs between the objectives that a function returns.

    The keywords are the keys of an external problem, such as `variables`, `objectives` and
    `constraints`, and those of a job, such as `evaluations`, `algorithms` and `seeds`. Unless they
    say otherwise, there is one run of auto-swarm, with 1,000 evaluations.
    """
    if not callable(function):
        raise InputError(f"minimize needs a function, not a {type(function).__name__}.")
    name = _job.name_of(function)
    job = dict(name=name, algorithms=["auto-swarm"], seeds=1, evaluations=1000)
    problem = dict(name=keys.get("name", name), function=function)
    for key, value in keys.items():
        # A misspelt key must reach the part of the job whose error can suggest the right one.
        is_of_job = difflib.get_close_matches(_job.spelling(key), _JOB_KEYS, cutoff=0.85)
        (job if is_of_job else problem)[key] = value

    def describe(place: _job.Place) -> str:
        own = place[1:] if place[:1] == ("problems",) else place
        return f"{own[0]}{_job.subscripts(own[1:])}" if own else "minimize"

    return _run({**job, "problems": problem}, out, spark, describe)


def _run(job: Location | Mapping[str, Any], out: Location | None, spark: Any,
         describe: Callable[[_job.Place], str]) -> Study:
    source: str | Mapping[str, Any] = (
        job if isinstance(job, Mapping) else _location(job, "a job that is not a dict"))
    out = None if out is None else _location(out, "out")
    spark = _session.session(spark)
    start = spark._jvm.io.swarmgrid.spark.StudyRun.start
    results = os.path.abspath("results")
    if isinstance(source, str):
        return _follow(spark, lambda: start(spark._jsparkSession, source, out, results), None)
    with tempfile.TemporaryDirectory(prefix="swarmgrid-") as folder:
        text = _job.JobText(source, _session.python(spark), Path(folder), describe)
        origin = os.path.abspath("job.yaml")
        return _follow(spark, lambda: start(
            spark._jsparkSession, text.text, _job.NAME, origin, out, results), text)


def _follow(spark: Any, start: Callable[[], Any], job: _job.JobText | None) -> Study:
    """Starts a run, and shows its progress until it ends."""
    with _interruption() as interrupted, _translated(job):
        running = start()
        shown = progress()
        said: set[str] = set()

        def warn(warnings: list[str]) -> None:
            for warning in warnings:
                if warning not in said:
                    said.add(warning)
                    shown.say("warning: " + warning)

        try:
            while not getattr(running, "await")(_POLL_MILLIS):
                if interrupted.is_set():
                    raise KeyboardInterrupt
                warn(_with_keys(running.warnings(), job))
                now = running.progress()
                shown.update(now.stage(), now.unit(), now.done(), now.total(), now.secondsLeft())
            study = Study(spark, running.study(), job)
            study.executed, study.stored = running.executed(), running.stored()
            shown.update("Checking the results")
            failures = list(study._java.failures())
            said.update(failures)
            warn(study.warnings())
        except BaseException:
            running.cancel()
            shown.finish("Stopped. The finished runs and the journalled evaluations are stored.")
            raise
        shown.finish(f"{study.folder}: {study.executed:,} run{'s' * (study.executed != 1)}"
                     f" executed, {study.stored:,} already stored")
    if failures:
        error = RunError("\n".join(failures))
        error.study = study
        raise error
    return study


@contextlib.contextmanager
def _interruption() -> Iterator[threading.Event]:
    """Notes a first Ctrl-C for the caller to act on. A second one is raised at once.

    PySpark's own handler would cancel every job of the session, and break off a call to the JVM.
    """
    interrupted = threading.Event()
    before = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(before):
        yield interrupted
        return

    def note(*_: Any) -> None:
        if interrupted.is_set():
            raise KeyboardInterrupt
        interrupted.set()

    signal.signal(signal.SIGINT, note)
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, before)
    if interrupted.is_set():
        raise KeyboardInterrupt


@contextlib.contextmanager
def _translated(job: _job.JobText | None = None) -> Iterator[None]:
    """Turns the jar's `StudyException` into ours."""
    try:
        yield
    except Exception as error:
        java = getattr(error, "java_exception", None)
        if java is None or java.getClass().getSimpleName() != "StudyException":
            raise
        kind = InputError if java.isInputError() else StudyError
        raise kind(job.locate(java.getMessage()) if job else java.getMessage()) from (
            error if os.environ.get("SWARMGRID_DEBUG") else None)


def _with_keys(warnings: Iterable[str], job: _job.JobText | None) -> list[str]:
    """Returns the jar's warnings in the terms of a job that was a dict, after our own about it."""
    return [*job.warnings, *map(job.locate, warnings)] if job else list(warnings)


def _location(value: Any, what: str) -> str:
    """Makes a path absolute, since the JVM does not follow Python to another working folder."""
    if not isinstance(value, (str, os.PathLike)):
        raise InputError(f"{what} must be a path or a URI, not a {type(value).__name__}.")
    text = os.fsdecode(value)
    return text if ":/" in text else os.path.abspath(os.path.expanduser(text))


def _pandas(frame: Any) -> Any:
    if find_spec("pandas") is None:
        raise StudyError("pandas is not installed. Install it with 'pip install pandas', or take a"
                         " Spark DataFrame with study.view(NAME).")
    return frame.toPandas()
