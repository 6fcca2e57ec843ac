"""The installed package as a user calls it, in a Spark that it starts itself."""

from __future__ import annotations

import contextlib
import csv
import io
import os
import subprocess
import sys
import threading
import unittest
from importlib import import_module
from pathlib import Path
from typing import Any
from unittest import mock

import swarmgrid

numpy = import_module("numpy")

BOX: dict[str, Any] = dict(
    variables=[{"name": "a", "from": 0, "to": 1}, {"name": "n", "type": "integer", "from": 1,
                                                   "to": 3}],
    objectives=["cost", "loss"], evaluations=60)


def scaled(scale: Any) -> Any:
    def line(x: list[Any]) -> Any:
        return scale[0] * x[0], x[1] - x[0]

    return line


def command(*words: str) -> str:
    return subprocess.check_output(
        [str(Path(sys.executable).with_name("swarmgrid")), *words], text=True)


def in_another_python(program: str, **environment: str) -> str:
    """Returns a failing program's error."""
    result = subprocess.run([sys.executable, "-c", "import swarmgrid\n" + program], text=True,
                            env={**os.environ, **environment}, capture_output=True, timeout=200)
    return result.stderr.partition("swarmgrid._errors.")[2] or result.stderr


class StudyTest(unittest.TestCase):
    def test_a_function_is_run_once_and_again_when_its_closure_or_its_files_change(self) -> None:
        Path("table.txt").write_text("1")

        def minimize(scale: Any) -> swarmgrid.Study:
            return swarmgrid.minimize(scaled(scale), files=[Path("table.txt")], **BOX)

        large = numpy.full(3_000_000, 2.0)
        self.assertEqual([minimize(large).executed, minimize(large.copy()).executed], [1, 0])
        Path("table.txt").write_text("2")
        self.assertEqual(minimize(large).executed, 1)
        study = minimize([5.0])
        self.assertEqual((study.executed, study.folder), (1, os.path.abspath("results/line")))
        designs = study.designs("cost<=4")
        self.assertGreater(len(designs), 3)
        self.assertEqual(list(designs.cost), list(5 * designs.a))
        self.assertLessEqual(designs.cost.max(), 4)

        # The function's files are gone, and the command needs none of them.
        picked = command("pick", study.folder, "--limit", "cost<=4", "--format", "csv")
        self.assertEqual(sorted(float(row["cost"]) for row in csv.DictReader(io.StringIO(picked))),
                         sorted(designs.cost))
        self.assertIn("index.html", command("report", study.folder))

    def test_a_file_and_a_dict_of_numpy_values_are_the_same_job_in_any_working_folder(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        swarmgrid.run({"seeds": 1, "evaluations": 1, "algorithms": "nsga2", "problems": "zdt1"})
        os.mkdir("else where")
        os.chdir("else where")
        Path("pair.yaml").write_text("{seeds: 3, evaluations: 200, algorithms: [nsga2, smpso],"
                                     " problems: [{name: zdt1, variables: 4}]}")
        log = io.StringIO()
        with contextlib.redirect_stderr(log):
            swarmgrid.run(Path("pair.yaml"))
        self.assertIn("results/pair: 6 runs executed, 0 already stored", log.getvalue())
        study = swarmgrid.run({
            "seeds": numpy.arange(1, 4), "evaluations": numpy.float32(200),
            "algorithms": ("nsga2", numpy.str_("smpso")),
            "problems": [{"name": "zdt1", "variables": numpy.int64(4)}]}, out="results/pair")
        self.assertEqual((study.executed, study.stored), (0, 6))
        study = swarmgrid.open("results/pair")
        values = study.sql("SELECT * FROM results WHERE indicator = 'igd'")
        summary = study.table("summary").query("indicator == 'igd'").set_index("algorithm")
        self.assertEqual(dict(summary["median"]), dict(values.groupby("algorithm").value.median()))
        for mistake in (lambda: study.table("sumary"), lambda: study.sql("SELECT * FROM sumary")):
            self.assertRaisesRegex(swarmgrid.InputError, "summary", mistake)
        with mock.patch.dict(sys.modules, pandas=None):
            self.assertRaisesRegex(swarmgrid.StudyError, "install pandas", study.table, "summary")

    def test_a_mistake_names_its_key_and_stores_nothing(self) -> None:
        with self.assertRaisesRegex(swarmgrid.InputError, r'^job\["algorithms"\]\[1\]: .*nsga2'):
            swarmgrid.run({"algorithms": ["smpso", "nsga22"], "problems": "zdt1"}, out="never")
        with self.assertRaisesRegex(swarmgrid.InputError, r'^variables\[0\]\["to"\]: '):
            swarmgrid.minimize(sum, objectives=2, out="never",
                               variables=[{"name": "a", "from": 0, "to": "far"}])
        with self.assertRaisesRegex(swarmgrid.InputError, "^function: .* it uses scale .*lock"):
            swarmgrid.minimize(scaled(threading.Lock()), out="never", **BOX)
        self.assertFalse(Path("never").exists())

    def test_a_failing_function_raises_with_its_traceback_and_the_other_runs_are_kept(self) -> None:
        def broken(run: swarmgrid.Run) -> None:
            run.evaluate([run.parameters["nothing"]])

        with self.assertRaises(swarmgrid.RunError) as caught:
            swarmgrid.minimize(scaled([]), out="failing", **BOX)
        self.assertRegex(str(caught.exception),
                         r"(?s)line \d+, in line.*return scale\[0\] \* x\[0\].*IndexError")
        with self.assertRaises(swarmgrid.RunError) as caught:
            swarmgrid.minimize(scaled([1]), algorithms=["nsga2", broken], out="failing", **BOX)
        self.assertRegex(str(caught.exception), r"(?s)in broken.*KeyError: 'nothing'")
        self.assertEqual(set(caught.exception.study.table("fronts").algorithm), {"nsga2"})

    def test_a_spark_that_cannot_serve_is_refused_with_the_cure(self) -> None:
        self.assertRegex(in_another_python("swarmgrid.open('.')", JAVA_HOME=os.getcwd()),
                         "(?s)^StudyError: Spark did not start.*correct JAVA_HOME")
        builder = "from pyspark.sql import SparkSession\nSparkSession.builder.%s.getOrCreate()\n"
        self.assertRegex(in_another_python(builder % "master('local')" + "swarmgrid.open('.')"),
                         r"^StudyError: .*swarmgrid.jar\(\).* --jars /.*swarmgrid.jar")
        # With this variable, the server that PySpark starts takes a free port.
        connect = builder % ("remote('local')"
                             ".config('spark.connect.grpc.binding.address', '127.0.0.1')")
        self.assertRegex(in_another_python(connect + "swarmgrid.run('a.yaml')", SPARK_TESTING="1"),
                         "^StudyError: a Spark Connect session cannot")
