"""Turns Python objects into the SOURCE arguments of the command line."""
from __future__ import annotations

import functools
import inspect
import keyword
import numbers
import os
import pickle
import site
import sys
from pathlib import Path
from typing import Any, Callable, Protocol, Sequence, Union

# Names the file from which qmcheck.pickled loads the objects.
PICKLE_VARIABLE = "QMCHECK_PICKLE"


class Array(Protocol):
    def __array__(self) -> Any:
        ...


Source = Union[str, "os.PathLike[str]", Callable[..., Any], Array, Sequence[Any]]


class Sources:
    """The sources of one command. Those that exist only in memory are written to a folder."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._names: set[str] = set()
        self._pickles: dict[str, bytes] = {}

    def argument(self, source: Source) -> str:
        if isinstance(source, str):
            return source
        if isinstance(source, os.PathLike):
            # A bare name could be taken for a generator's id.
            return os.fspath(source) if os.path.dirname(source) else f"./{os.fspath(source)}"
        if callable(source):
            return "python:" + self._expression(source)
        if hasattr(source, "__array__") or isinstance(source, (list, tuple)):
            return str(write_array(source, self._folder / self._unique("array")))
        kind = type(source).__name__
        raise TypeError(
            f"A source is a function, a class, an array, a path or a string, not a {kind} object."
            " qmcheck builds a generator many times, so give its class, or a function such as"
            f" lambda dim, points, seed: {kind}(dim, seed=seed)"
        )

    def variables(self) -> dict[str, str]:
        """Saves the pickles, and returns the environment in which qmcheck.pickled finds them."""
        file = self._folder / "objects.pickle"
        file.write_bytes(pickle.dumps((sys.path, self._pickles)))
        return {PICKLE_VARIABLE: str(file)}

    def _expression(self, source: Callable[..., Any]) -> str:
        if is_installed(source):
            return f"{source.__module__}:{source.__qualname__}"
        inner = source.func if isinstance(source, functools.partial) else source
        name = getattr(inner, "__name__", type(inner).__name__)
        plain = name.isidentifier() and not keyword.iskeyword(name)
        name = self._unique(name if plain else "function")
        self._pickles[name] = dumps(source, getattr(inner, "__module__", None))
        # A class with some arguments bound is still built with the dimension alone.
        call = "({dim})" if inner is not source and inspect.isclass(inner) else ""
        return f"qmcheck.pickled.{name}{call}"

    def _unique(self, name: str) -> str:
        unique, count = name, 1
        while unique in self._names:
            count += 1
            unique = f"{name}_{count}"
        self._names.add(unique)
        return unique


def is_installed(source: Callable[..., Any]) -> bool:
    """Returns whether any process of this interpreter finds the object by its name."""
    module = sys.modules.get(getattr(source, "__module__", ""))
    if module is None or module.__name__ == "__main__":
        return False
    folders = Path(getattr(module, "__file__", None) or "").parents
    sites = [*site.getsitepackages(), site.getusersitepackages()]
    named = getattr(module, getattr(source, "__qualname__", ""), None) is source
    return named and any(Path(folder) in folders for folder in sites)


def dumps(source: Callable[..., Any], module_name: str | None) -> bytes:
    import cloudpickle  # Only here, so that the command starts sooner.

    # cloudpickle expects another process to import any module but __main__. That fails for one
    # that was loaded by its path, as test files are under pytest's --import-mode=importlib.
    module = sys.modules.get(module_name or "")
    package = (module_name or "").partition(".")[0]
    by_value = (
        module is not None
        and module_name not in cloudpickle.list_registry_pickle_by_value()
        and not any(finder.find_spec(package, None) for finder in sys.meta_path)
    )
    if by_value:
        cloudpickle.register_pickle_by_value(module)
    try:
        return cloudpickle.dumps(source)
    except (TypeError, ValueError, pickle.PicklingError) as failure:
        raise TypeError(
            f"{source!r} cannot be sent to the process that runs it: {failure}. Create that object"
            " inside the function, or define the function in a module that can be imported."
        ) from failure
    finally:
        if by_value:
            cloudpickle.unregister_pickle_by_value(module)


def write_array(rows: Any, stem: Path) -> Path:
    """Writes an array of floats as .npy, which keeps its precision, and any other rows as text."""
    if hasattr(rows, "__array__"):
        import numpy  # Whatever has __array__ has brought it along.

        array = numpy.asarray(rows.detach().cpu() if hasattr(rows, "detach") else rows)
        if array.dtype.name in ("float32", "float64"):
            numpy.save(stem.with_suffix(".npy"), array)
            return stem.with_suffix(".npy")
        rows = array.tolist()
    with stem.with_suffix(".txt").open("w") as file:
        for row in rows:
            print(*map(number_text, row if hasattr(row, "__iter__") else [row]), file=file)
    return stem.with_suffix(".txt")


def number_text(number: Any) -> str:
    return str(number) if isinstance(number, numbers.Integral) else repr(float(number))
