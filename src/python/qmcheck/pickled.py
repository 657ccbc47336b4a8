"""The functions and classes that qmcheck.run was given, in the process that runs them.

The source python:qmcheck.pickled.NAME asks this module for one of them, and only that one is
unpickled.
"""
import functools
import os
import pickle
import sys
from typing import Any

from ._sources import PICKLE_VARIABLE

# An ImportError means that nothing could be judged. Any other error would blame the generator.
if PICKLE_VARIABLE not in os.environ:
    raise ImportError(
        "this source was an object in a Python program. Repeat the call there, with only='ID' for"
        " one check."
    )
with open(os.environ[PICKLE_VARIABLE], "rb") as _file:
    _path, _pickles = pickle.load(_file)
sys.path[:] = _path + [folder for folder in sys.path if folder not in _path]


@functools.lru_cache(maxsize=None)
def __getattr__(name: str) -> Any:
    if name not in _pickles:
        raise AttributeError(name)
    try:
        return pickle.loads(_pickles[name])
    except Exception as failure:
        raise ImportError(f"it could not be unpickled: {failure!r}") from failure
