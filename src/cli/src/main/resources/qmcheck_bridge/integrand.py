"""Evaluates a user's function on arrays of points."""
import ast
import contextlib
import importlib
import shlex
import sys
from typing import Any, Callable, Dict, List

from . import BadPoints, Unusable
from .expression import (
    EXPRESSION,
    bound_names,
    dotted_name,
    resolve,
    signature,
    split_scope,
)

WANTED = "It must take an array of shape (n, dim) and return n numbers"


def load_function(text: str) -> Callable[[Any], Any]:
    """Evaluates "model.py:price", or an expression that gives a function."""
    scope, source = split_scope(text)
    names: Dict[str, Any] = dict(vars(scope)) if scope else {}
    tree = ast.parse(source.strip(), EXPRESSION, "eval")
    bound = bound_names(tree)
    for node in ast.walk(tree):
        parts = dotted_name(node)
        if parts and parts[0] not in bound:
            resolve(parts, names, scope)  # Imports its modules.
    function: Callable[[Any], Any]
    function = eval(compile(tree, EXPRESSION, "eval"), names)
    if not callable(function):
        kind = type(function).__name__
        raise Unusable("%s is a %s, not a function. %s" % (text, kind, WANTED))
    parameters = signature(function)
    try:
        if parameters:
            parameters.bind(None)
    except TypeError as mismatch:
        raise Unusable(
            "%s cannot be called with the points alone: %s. %s"
            % (text, mismatch, WANTED)
        ) from None
    return function


class Integrand:
    """The user's function, behind the requests of an integrand's server."""

    def __init__(self, text: str) -> None:
        self.numpy: Any = importlib.import_module("numpy")
        self.function = load_function(text)

    def describe(self, dim: int) -> List[str]:
        version = "Python %d.%d.%d" % sys.version_info[:3]
        about = "A function under %s with NumPy %s" % (
            version,
            self.numpy.__version__,
        )
        return ["integrand", "description=" + shlex.quote(about)]

    def values(self, points: bytearray, dim: int, count: int) -> memoryview:
        """Returns the values as bytes. The function may change its array."""
        given = self.function(self.numpy.frombuffer(points).reshape(-1, dim))
        values = self.to_array(given)
        # A column will do, and so will a scalar for one point.
        if values.size != count or values.squeeze().ndim > 1:
            raise BadPoints(
                "it returned an array of shape %s for one of shape %s. %s"
                % (values.shape, (count, dim), WANTED)
            )
        doubles = self.numpy.ascontiguousarray(values.reshape(-1), "float64")
        return memoryview(doubles).cast("B")

    def to_array(self, given: Any) -> Any:
        if hasattr(given, "detach"):  # A tensor of PyTorch.
            given = given.detach().cpu()
            given = given if given.is_complex() else given.double()
        if self.numpy.ma.isMaskedArray(given):  # A masked value is no value.
            given = given.astype("float64").filled(float("nan"))
        with contextlib.suppress(TypeError, ValueError):
            values = self.numpy.asarray(given)
            if values.dtype.kind in "biuf":
                return values
            if values.dtype.kind == "O" and given is not None:
                return values.astype("float64")
        raise BadPoints("it returned %.60r. %s" % (given, WANTED))
