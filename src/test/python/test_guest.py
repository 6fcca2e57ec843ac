"""The installed package in the user's own session, whose executor is another process."""

from __future__ import annotations

import os
import signal
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path
from typing import Any

import swarmgrid


class GuestTest(unittest.TestCase):
    spark: Any

    @classmethod
    def setUpClass(cls) -> None:
        cls.spark = (import_module("pyspark.sql").SparkSession.builder
                     .master("local-cluster[1, 2, 1024]").config("spark.ui.enabled", "false")
                     .config("spark.jars", swarmgrid.jar()).getOrCreate())
        cls.addClassCleanup(cls.spark.stop)

    def test_functions_run_on_the_executor_and_the_results_join_the_users_table(self) -> None:
        offset = 7

        def corners(run: swarmgrid.Run) -> list[swarmgrid.Point]:
            return run.evaluate([run.lower, run.upper])

        study = swarmgrid.run({
            "seeds": 1, "evaluations": 2, "algorithms": [corners],
            "problems": [{"name": "line", "function": lambda x: (x[0], offset - x[0]),
                          "bounds": [[1, 2]], "objectives": 2}]})
        self.assertIs(study.spark, self.spark)
        owners = self.spark.sql("SELECT 'line' AS problem, 'us' AS owner")
        self.assertEqual(sorted((row.f, row.owner) for row in
                                study.view("fronts").join(owners, "problem").collect()),
                         [([1, 6], "us"), ([2, 5], "us")])
        self.assertEqual(sorted(study.designs().f2), [5, 6])

    def test_an_interrupt_stops_the_study_alone_and_the_same_call_goes_on(self) -> None:
        calls, gate = Path("calls.txt").absolute(), Path("gate").absolute()
        calls.write_text("")

        def slow(x: list[float]) -> Any:
            time.sleep(0.01)  # A quicker evaluator would have several points under way at once.
            with calls.open("a") as file:
                print(x[0], file=file)
            while len(calls.read_text().split()) > 20 and not gate.exists():
                time.sleep(0.05)
            return x[0], -x[0]

        def other_work(_: Any) -> str:
            while not gate.exists():
                time.sleep(0.05)
            return "undisturbed"

        def interrupt() -> None:
            while len(calls.read_text().split()) <= 20:
                time.sleep(0.05)
            os.kill(os.getpid(), signal.SIGINT)

        def minimize() -> swarmgrid.Study:
            return swarmgrid.minimize(slow, bounds=[[0, 1]], objectives=2, evaluations=30,
                                      algorithms="random-search", journal=True)

        handler = signal.getsignal(signal.SIGINT)
        with ThreadPoolExecutor() as pool:
            other = pool.submit(self.spark.sparkContext.parallelize([0], 1).map(other_work).collect)
            threading.Thread(target=interrupt, daemon=True).start()
            try:
                self.assertRaises(KeyboardInterrupt, minimize)
            finally:
                gate.touch()
            self.assertEqual(other.result(), ["undisturbed"])
        self.assertIs(signal.getsignal(signal.SIGINT), handler)
        self.assertEqual(minimize().executed, 1)
        self.assertEqual(len(calls.read_text().split()), 31, "one evaluation was under way")
