"""Turns whatever holds points into doubles, with NumPy if it is there."""
import array
import functools
import importlib
import inspect

from . import BadPoints


def to_doubles(points):
    """Returns the coordinates as bytes, with the number of rows and their width."""
    if hasattr(points, "cpu"):  # A tensor of PyTorch.
        points = points.cpu()
    if not isinstance(points, (list, tuple)) and not inspect.isgenerator(points) and numpy():
        try:
            values = numpy().asarray(points, dtype="float64", order="C")
        except (TypeError, ValueError):
            raise BadPoints("it returned a %s, not an array of numbers" % type(points).__name__)
        if values.ndim not in (1, 2):
            shape = "an array of shape %s" % (values.shape,) if values.ndim else repr(points)
            raise BadPoints("it returned %s, not a row for each point" % shape)
        width = values.shape[1] if values.ndim == 2 else 1
        return memoryview(values.reshape(-1)).cast("B"), len(values), width
    if hasattr(points, "tolist"):
        points = points.tolist()
    if not hasattr(points, "__iter__"):
        raise BadPoints("it returned %r, not a row for each point" % (points,))
    values, widths, count = array.array("d"), set(), 0
    for count, row in enumerate(points, 1):
        before = len(values)
        try:
            values.extend(iter(row) if hasattr(row, "__iter__") else (row,))
        except TypeError:
            raise BadPoints("it returned %.60r as a point" % (row,))
        widths.add(len(values) - before)
    if len(widths) > 1:
        raise BadPoints(
            "it returned points with %d and with %d coordinates" % (min(widths), max(widths))
        )
    return memoryview(values).cast("B"), count, max(widths, default=0)


@functools.lru_cache(maxsize=None)
def numpy():
    try:
        return importlib.import_module("numpy")
    except ImportError:
        return None


def first_points(points, count, dim):
    """Returns the first points as bytes, after checking the shape."""
    data, rows, width = to_doubles(points)
    if rows < count or width != dim:
        raise BadPoints(
            "it returned %d rows of %d numbers, for %d points in dimension %d"
            % (rows, width, count, dim)
        )
    return data[: 8 * count * dim]
