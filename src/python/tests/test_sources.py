"""Every kind of source reaches the battery, and runs in a process of its own."""
import functools
import importlib.util
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import qmc

import qmcheck
from programs import shell

RANGE = {"dim": 2, "battery": "quick", "only": "contract.range"}


def constant(value):
    def sample(dim, points, seed):
        return [[value] * dim] * points

    return sample


def at_top_level(dim, points):
    return [[2.25] * dim] * points


def loaded_by_path(folder):
    file = folder / "unimportable.py"
    file.write_text("def by_path(dim, points): return [[2.5] * dim] * points")
    spec = importlib.util.spec_from_file_location("unimportable", file)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def test_each_kind_of_callable_gives_its_own_points(tmp_path, monkeypatch, working_folder):
    class Engine:
        def __init__(self, dim, value=3.5):
            self.row = [value] * dim

        def random(self, count):
            return [self.row] * count

    module = loaded_by_path(tmp_path)
    monkeypatch.setitem(sys.modules, module.__name__, module)
    sources = {
        1.25: constant(1.25),
        1.5: constant(1.5),
        1.75: lambda dim, points, seed: [[1.75] * dim] * points,
        2.25: at_top_level,
        2.5: module.by_path,
        3.5: Engine,
        3.75: functools.partial(Engine, value=3.75),
    }
    result = qmcheck.compare(*sources.values(), **RANGE)
    for value, member in zip(sources, result.members):
        assert member.checks["contract.range"].status == "fail"
        assert str(value) in member.checks["contract.range"].witness
    assert len({member.subject for member in result.members}) == len(sources)
    assert list(working_folder.iterdir()) == []


def test_an_installed_class_has_a_command_that_repeats_the_run():
    result = qmcheck.run(qmc.Halton, **RANGE)
    again = shell("/bin/sh", "-c", result.data["setup"]["command"])
    assert again.stdout.startswith(str(result))


def test_the_command_of_a_pickled_source_says_why_it_cannot_repeat():
    again = shell("qmcheck", "run", "python:qmcheck.pickled.sample")
    assert again.returncode == 2
    assert "Repeat the call there" in again.stderr


def test_each_kind_of_array_keeps_its_rows_and_columns():
    points = qmc.Sobol(2, scramble=False).random(64)
    points[40, 1] = 1.0
    arrays = [points, np.asfortranarray(points, "float32"), points.astype("float16")]
    result = qmcheck.compare(*arrays, points.tolist(), list(points), **RANGE)
    assert len(result.findings) == 5
    for finding in result.findings:
        assert "dimension 2 of point 40" in finding.witness.lower()


def test_a_function_that_kills_its_process_is_a_finding():
    def sample(dim, points, seed):
        return os._exit(3) if points > 100 else np.full((points, dim), 0.5)

    assert qmcheck.run(sample, **RANGE).checks["contract.range"].status == "error"


def test_what_cannot_be_a_source_is_refused_with_a_remedy():
    with pytest.raises(TypeError, match="give its class"):
        qmcheck.run(qmc.Sobol(2))
    lock = threading.Lock()
    with pytest.raises(TypeError, match="lock.*inside the function"):
        qmcheck.run(lambda dim, points: lock)


def test_a_failure_to_unpickle_does_not_blame_the_generator():
    class Fragile:
        def __reduce__(self):
            return int, ("no number",)

    fragile = Fragile()
    with pytest.raises(qmcheck.QmcheckError, match="unpickled.*no number"):
        qmcheck.run(lambda dim, points: fragile, **RANGE)


HANGS = """
import pathlib, time, qmcheck

def sample(dim, points, seed):
    pathlib.Path("started").touch()
    time.sleep(120)

try:
    qmcheck.run(sample, timeout=120)
except KeyboardInterrupt:
    print("interrupted", flush=True)
    input()
"""


def live_processes_in(folder):
    """Every process of a run inherits its working folder. A zombie has none."""
    found = []
    for link in Path("/proc").glob("[0-9]*/cwd"):
        try:
            found += [int(link.parent.name)] if os.readlink(link) == str(folder) else []
        except OSError:
            continue
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


# A terminal signals the whole process group, and an IDE may signal the interpreter alone.
@pytest.mark.parametrize("send", [os.killpg, os.kill])
def test_ctrl_c_leaves_no_process_while_the_interpreter_lives_on(send, tmp_path):
    folder = tmp_path.resolve() / "session"
    folder.mkdir()
    with subprocess.Popen(
        [sys.executable, "-c", HANGS],
        cwd=folder,
        env={**os.environ, "TMPDIR": str(folder)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        try:
            wait_until((folder / "started").exists)
            assert len(live_processes_in(folder)) >= 3  # This, the JVM and the generator.
            send(python.pid, signal.SIGINT)
            assert python.stdout.readline() == b"interrupted\n"
            wait_until(lambda: live_processes_in(folder) == [python.pid])
            assert [file.name for file in folder.iterdir()] == ["started"]
        finally:
            python.kill()
