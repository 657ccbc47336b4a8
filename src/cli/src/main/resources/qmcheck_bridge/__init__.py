"""Serves a Python generator or integrand to qmcheck, by the protocol of docs/reference/protocol.md.

Python imports this package straight from qmcheck's JAR. It needs only the standard library.
"""


class Unusable(Exception):
    """The source cannot be tested as it was given. The message is for the user."""


class BadPoints(Exception):
    """The generator returned something other than the points that were asked for."""


class Limit(Exception):
    """The request is past a limit of the source, which is sound."""
