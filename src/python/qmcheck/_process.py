"""Runs one command to its end."""
from __future__ import annotations

import os
import re
import subprocess
import sys
from typing import Mapping, Sequence

from ._launcher import command_line, environment

PASSED, FAILED, NOT_JUDGED = 0, 1, 2

# The last line of a command that has written its report.
SCORECARD_LINE = re.compile(r"\nScorecard: .*\n\Z")

# How long the JVM gets to end by itself. It needs well under a second.
GRACE_SECONDS = 5


class QmcheckError(Exception):
    """Nothing could be judged. The text is the command line's message."""

    __module__ = "qmcheck"  # The name under which a traceback shows it.


def execute(
    arguments: Sequence[str], variables: Mapping[str, str], scratch: str
) -> tuple[bool, str]:
    """Returns whether the subject passed, and standard output.

    Notes go to sys.stderr. They name a file in the scratch folder, which the user never sees, by
    its name alone.
    """
    try:
        process = subprocess.Popen(
            command_line(arguments),
            env={**environment(), **variables},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as failure:
        raise QmcheckError(str(failure)) from None
    with process:
        try:
            output, notes = process.communicate()
        finally:
            stop(process)
    notes = re.sub(r"(?m)^WARNING: Using incubator modules.*\n", "", notes)
    notes = notes.replace(scratch + os.sep, "")
    # Without the last line, a result.json in the folder would be that of an earlier run.
    if process.returncode not in (PASSED, FAILED) or not SCORECARD_LINE.search(output):
        message = re.sub(r"(?m)^qmcheck: ", "", notes).strip()
        raise QmcheckError(message or f"qmcheck ended with status {process.returncode}.")
    print(notes, end="", file=sys.stderr)
    return process.returncode == PASSED, output


def stop(process: subprocess.Popen[str]) -> None:
    """Ends the JVM if it still runs, as after Ctrl-C. Its reaper then ends all that it started."""
    try:
        process.terminate()
        process.wait(GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()
