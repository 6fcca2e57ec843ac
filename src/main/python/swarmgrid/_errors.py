"""What running a job or opening its results may raise."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._study import Study


class StudyError(Exception):
    """A job could not be run, or its results could not be read. The message says what to do."""

    def _render_traceback_(self) -> list[str]:
        """Has IPython show the message alone, since the frames are ours and not the user's."""
        return [f"{type(self).__name__}: {self}"]


class InputError(StudyError, ValueError):
    """The job, a query or an argument is wrong."""


class RunError(StudyError):
    """Some runs failed. `study` has the results of the others."""

    study: Study
