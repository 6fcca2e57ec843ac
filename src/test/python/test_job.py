"""The text of a job that was given as a dictionary. It is JSON too, so `json` can check it."""

from __future__ import annotations

import json
import subprocess
import sys
import unittest
from fractions import Fraction
from pathlib import Path
from typing import Any

from swarmgrid import InputError
from swarmgrid._job import JobText, subscripts


def written(job: Any) -> JobText:
    return JobText(job, "python3", Path(), lambda place: "job" + subscripts(place))


class JobTest(unittest.TestCase):
    def test_values_keep_their_meaning(self) -> None:
        text = 'a "b" \\ \t\n# c: \u00a0\u2028\x7f\x85 é \U0001f600'
        job = {"seeds": range(2), "a": (Path("x/y"), Fraction(1, 4), 1e-300, True, None), text: {}}
        self.assertEqual(json.loads(written(job).text),
                         {"seeds": [0, 1], "a": ["x/y", 0.25, 1e-300, True, None], text: {}})
        self.assertTrue(all(line.isprintable() for line in written(job).text.split("\n")))

    def test_a_line_becomes_its_key(self) -> None:
        job = written({"seeds": 1, "problems": ["zdt1", {"name": "dtlz2", "objectives": 77}]})
        line = next(n for n, text in enumerate(job.text.splitlines(), 1) if "77" in text)
        self.assertEqual(job.locate(f"job, line {line}: too many"),
                         'job["problems"][1]["objectives"]: too many')
        self.assertEqual(job.locate("known.csv, line 2: wrong"), "known.csv, line 2: wrong")

    def test_what_a_job_cannot_hold_is_refused_at_its_key(self) -> None:
        endless: list[Any] = []
        endless.append(endless)
        for job, message in [
                ({"seeds": {1, 2}}, 'job["seeds"]: a job cannot hold a set'),
                ({"seeds": endless}, "nest more than 16 deep"),
                ({"algorithms": [{"parameters": {"f": abs}}]}, '["parameters"]["f"]: a function'),
                ({"problems": [{"function": abs, "command": ["x"]}]}, "[0]: it has both")]:
            with self.subTest(message), self.assertRaises(InputError) as caught:
                written(job)
            self.assertIn(message, str(caught.exception))

    def test_an_evaluator_loads_none_of_this_and_keeps_pythons_own_open(self) -> None:
        program = ("from swarmgrid import *; import sys; print(open.__module__.strip('_'), *sorted("
                   "name[11:] for name in sys.modules if name.startswith('swarmgrid.')))")
        self.assertEqual(subprocess.check_output([sys.executable, "-c", program], text=True),
                         "io channel optuna problem pymoo run\n")

    def test_without_pyspark_the_error_says_how_to_get_it(self) -> None:
        result = subprocess.run(
            [sys.executable, "-S", "-c", "import swarmgrid; swarmgrid.open('results')"],
            capture_output=True, text=True)
        self.assertIn("StudyError: PySpark is not installed. Install it with", result.stderr)
