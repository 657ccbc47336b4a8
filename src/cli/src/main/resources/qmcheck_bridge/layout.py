"""Finds how a source lays its points out, from the first few that it gives."""
from typing import Any, List, NamedTuple, Optional

from . import Unusable
from .arrays import WANTED, Table, to_table


class Layout(NamedTuple):
    """It is found once, since a square array does not show it."""

    by_axis: bool = False

    def read(self, points: Any, count: int) -> Table:
        if self.by_axis:
            return to_table(points).transposed()
        return to_table(points, count)


def layout_of(
    name: str, table: Table, count: int, dim: Optional[int], ordered: bool
) -> Layout:
    """Reads a layout that has one meaning, and refuses one that has more.

    `count` points were asked for, in dimension `dim` if the source takes one.
    `ordered` is whether it is known which of the two was taken for which.
    """
    if table.integers and max(table.values, default=0) > 1:
        raise Unusable(
            "%s returns integers, such as %d, whose scale is unknown. Divide"
            " them into [0, 1), as with / 2**32" % (name, max(table.values))
        )
    if dim and dim > 1 and (table.rows, table.width) == (count * dim, 1):
        raise Unusable(
            "%s returns %d numbers in a flat array, for %d points in dimension"
            " %d. %s, as with .reshape(points, dim) if it holds point after"
            " point" % (name, table.rows, count, dim, WANTED)
        )
    if dim and dim > 1 and (table.rows, table.width) == (dim, 1):
        raise Unusable("%s returns a single point. %s" % (name, WANTED))
    by_axis = table.width == count != table.rows == dim
    if by_axis and not ordered:
        raise Unusable(
            "%s returns %d rows of %d numbers, for %d points in dimension %d."
            " If it takes the number of points first, write %s({points},"
            " {dim}). If it returns a row for each axis, write %s({dim},"
            " {points}). Add {seed} if it takes one"
            % (name, table.rows, count, count, table.rows, name, name)
        )
    return Layout(by_axis)


def notes_on(name: str, table: Table, layout: Layout) -> List[str]:
    """Tells the user of each choice that was made in reading the points."""
    notes = []
    if layout.by_axis:
        notes.append(
            "%s returns an array of shape (dim, points), so each column was"
            " read as a point." % name
        )
    if table.bits:
        notes.append(
            "%s returns unsigned integers of %d bits, which were divided by"
            " 2^%d." % (name, table.bits, table.bits)
        )
    return notes
