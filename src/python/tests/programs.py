"""Runs programs as a user would."""
import os
import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parents[1]
BUILD_PATH = os.environ["QMCHECK_BUILD_PATH"]


def shell(*command, **variables):
    return subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True)


def build_tool(*command):
    """Runs a program with the JDK, Maven and git in reach, and returns its output."""
    done = shell(*command, PATH=BUILD_PATH)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def built(pattern):
    (file,) = (PROJECT / "target").glob(pattern)
    return file
