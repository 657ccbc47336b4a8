"""Turns whatever holds points into doubles, with NumPy if it is there."""
import array
import functools
import importlib
import itertools
import numbers
from typing import Any, NamedTuple, Optional

from . import BadPoints

WANTED = "Return an array of shape (points, dim)"


class Table(NamedTuple):
    """Rows of doubles.

    `bits` is the width of the unsigned integers that were scaled into [0, 1),
    or 0. `integers` is whether the values are integers that were not scaled.
    """

    values: Any
    rows: int
    width: int
    bits: int = 0
    integers: bool = False

    def transposed(self) -> "Table":
        width, rows = self.rows, self.width
        values = memoryview(array.array("d", bytes(8 * rows * width)))
        for j in range(width):
            values[j::width] = self.values[j * rows:(j + 1) * rows]
        return self._replace(values=values, rows=rows, width=width)

    def first_points(self, count: int, dim: int) -> memoryview:
        """Returns the first points as bytes, after checking the shape."""
        flat_point = count == 1 and (self.rows, self.width) == (dim, 1)
        if not flat_point and (self.rows < count or self.width != dim):
            raise BadPoints(
                "it returned %d rows of %d numbers, for %d points in"
                " dimension %d" % (self.rows, self.width, count, dim)
            )
        return memoryview(self.values[: count * dim]).cast("B")


def is_iterator(points: Any) -> bool:
    """Returns whether points come one by one, and so may never end."""
    return hasattr(points, "__iter__") and not hasattr(points, "__len__")


def to_table(points: Any, most_rows: Optional[int] = None) -> Table:
    """Reads an array, a tensor or lists, or the start of an iterator."""
    if is_iterator(points):
        return from_rows(itertools.islice(points, most_rows))
    if not isinstance(points, (list, tuple)) and numpy():
        return from_array(points)
    points = as_list(points)
    if not hasattr(points, "__iter__"):
        raise BadPoints("it returned %.60r. %s" % (points, WANTED))
    while depth(points) > 2 and len(points) == 1:
        points = as_list(points[0])
    return from_rows(points)


def from_array(points: Any) -> Table:
    if hasattr(points, "detach"):  # A tensor of PyTorch.
        points = points.detach().cpu()
        if points.is_floating_point():  # NumPy has no bfloat16.
            points = points.double()
    try:
        given = numpy().asarray(points)
        bits = unsigned_bits(given)
        values = fractions(given, bits) if bits else given
        values = numpy().asarray(values, dtype="float64", order="C")
    except (TypeError, ValueError):
        raise BadPoints(
            "it returned a %s. %s" % (type(points).__name__, WANTED)
        )
    if values.ndim == 0:
        raise BadPoints("it returned %.60r. %s" % (points, WANTED))
    while values.ndim > 2 and len(values) == 1:  # QMCPy's one replication.
        values = values[0]
    if values.ndim > 2:
        raise BadPoints(
            "it returned an array of shape %s. %s: of several replications,"
            " take one, as with [0]" % (values.shape, WANTED)
        )
    width = values.shape[1] if values.ndim == 2 else 1
    flat = memoryview(values.reshape(-1))
    return Table(flat, len(values), width, bits, given.dtype.kind == "i")


def from_rows(rows: Any) -> Table:
    """Copies each row as it comes, since an iterator may reuse one list."""
    values, widths, count, bits = array.array("d"), set(), 0, 0
    row: Any = ()
    for count, row in enumerate(rows, 1):
        if not isinstance(row, (list, tuple)):
            bits = unsigned_bits(row)
            row = as_list(fractions(row, bits) if bits else row)
            row = tuple(row) if hasattr(row, "__iter__") else (row,)
        try:
            values.extend(row)
        except TypeError:
            raise BadPoints(
                "it returned %.60r as a point. %s" % (row, WANTED)
            )
        widths.add(len(row))
    if len(widths) > 1:
        raise BadPoints(
            "it returned points with %d and with %d coordinates"
            % (min(widths), max(widths))
        )
    integers = all(isinstance(x, numbers.Integral) for x in row)
    width = max(widths, default=0)
    return Table(memoryview(values), count, width, bits, integers)


def unsigned_bits(values: Any) -> int:
    """Returns the width of NumPy's unsigned integers, or 0 for other types."""
    dtype: Any = getattr(values, "dtype", None)
    return 8 * int(dtype.itemsize) if getattr(dtype, "kind", "") == "u" else 0


def fractions(values: Any, bits: int) -> Any:
    """Divides by 2^bits, rounding down, so that no value becomes 1."""
    dropped = max(0, bits - 53)
    kept = values >> values.dtype.type(dropped)
    return kept.astype("float64") * 2.0 ** (dropped - bits)


def as_list(values: Any) -> Any:
    return values.tolist() if hasattr(values, "tolist") else values


def depth(values: Any) -> int:
    values = as_list(values)
    nested = isinstance(values, (list, tuple)) and len(values) > 0
    return 1 + depth(values[0]) if nested else 0


@functools.lru_cache(maxsize=None)
def numpy() -> Any:
    try:
        return importlib.import_module("numpy")
    except ImportError:
        return None
