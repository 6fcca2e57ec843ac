"""Shows how far a job has come: in a notebook, on a terminal, or in a log."""

from __future__ import annotations

import datetime
import html
import math
import shutil
import sys
import time
from typing import Any

_LOG_SECONDS = 10


def progress() -> Progress:
    ipython: Any = sys.modules.get("IPython")
    if ipython and hasattr(ipython.get_ipython(), "kernel"):
        return _InNotebook()
    return _OnTerminal() if sys.stderr and sys.stderr.isatty() else Progress()


class Progress:
    """For a log: a line when a stage starts, and then one now and then."""

    def __init__(self) -> None:
        self._stage = ""
        self._shown = -math.inf

    def update(self, stage: str, unit: str = "", done: int = 0, total: int = 0,
               seconds_left: float = math.nan) -> None:
        text = f"{stage}: {done:,} of {total:,} {unit}" if total > 0 else stage
        if 0 < seconds_left < 1e9 and done < total:
            text += f", {datetime.timedelta(seconds=math.ceil(seconds_left))} left"
        self._show(stage, text, done / total if total > 0 else 0)

    def _show(self, stage: str, text: str, share: float) -> None:
        if stage != self._stage or time.monotonic() - self._shown >= _LOG_SECONDS:
            self._stage, self._shown = stage, time.monotonic()
            self.say(text)

    def say(self, text: str) -> None:
        """Prints a line that stays."""
        print(text, file=sys.stderr, flush=True)

    def finish(self, text: str) -> None:
        """Puts a last line in place of the bar."""
        self.say(text)


class _OnTerminal(Progress):
    def _show(self, stage: str, text: str, share: float) -> None:
        line = f"[{'=' * round(20 * share):<20}] {text}"[:shutil.get_terminal_size().columns - 1]
        print(f"\r{line}\033[K", end="", file=sys.stderr, flush=True)

    def say(self, text: str) -> None:
        super().say("\r\033[K" + text)


class _InNotebook(Progress):
    """One output of the cell, which is redrawn. It needs no widgets."""

    def __init__(self) -> None:
        self._text = ""
        self._output = sys.modules["IPython.display"].display(
            {"text/plain": ""}, raw=True, display_id=True)

    def _show(self, stage: str, text: str, share: float) -> None:
        if text != self._text:
            self._text = text
            bar = f'<progress value="{share:.3f}"></progress> {html.escape(text)}'
            self._output.update({"text/plain": text, "text/html": bar}, raw=True)

    def finish(self, text: str) -> None:
        self._output.update({"text/plain": text}, raw=True)
