"""Executes the shipped notebook, which the working folder must hold, in a real kernel."""

from __future__ import annotations

import json
import unittest
from importlib import import_module
from pathlib import Path
from typing import Any


def executed(cells: int | None = None) -> list[Any]:
    """Returns the outputs of each code cell among the first ones, from a new kernel."""
    notebook = import_module("nbformat").read("beam.ipynb", as_version=4)
    notebook.cells = notebook.cells[:cells]
    import_module("nbclient").execute(notebook, timeout=400)
    return [cell.outputs for cell in notebook.cells if cell.cell_type == "code"]


class NotebookTest(unittest.TestCase):
    def test_it_runs_and_a_new_kernel_finds_its_runs(self) -> None:
        search, designs, report, race = executed()
        self.assertEqual([output.output_type for output in search], ["display_data"])
        self.assertIn("1 run executed, 0 already stored", search[0].data["text/plain"])
        # The lightest beam that sags by 5 mm is 10 mm wide and 91.3 mm high, so it has 7.17 kg.
        self.assertRegex(designs[0].data["text/plain"], r"\n0 +7\.[1-4]")
        self.assertRegex(race[-1].data["text/plain"], r"\n2 +guess ")
        Path("report.html").write_text(report[0].data["text/html"])
        self.assertIn("0 runs executed, 1 already stored", json.dumps(executed(2)))
