import contextlib
import io
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from unittest import mock

import numpy
from scipy.stats import qmc

load = numpy.load
second: list[Any] = []


def points() -> Any:
    return qmc.Sobol(2, scramble=False).random(8).tolist()


def slow_load(file: str) -> Any:
    """Lets another thread build an engine while the table is being read."""
    with contextlib.redirect_stderr(io.StringIO()):
        with ThreadPoolExecutor() as pool:
            second.append(pool.submit(points).result())
    return load(file)


with mock.patch("numpy.load", slow_load):
    first = points()
print("the first thread is right:", first == points())
print("the second is right:", second[0] == points())

# Output:
# the first thread is right: True
# the second is right: False
