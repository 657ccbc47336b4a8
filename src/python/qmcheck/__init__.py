"""A test battery for quasi-Monte Carlo generators.

    result = qmcheck.run(scipy.stats.qmc.Sobol, dim=8, battery="quick")
    result.assert_passes()

Each function runs the command of its name and reads its result.json. A keyword stands for an
option, as fail_on="warn" does for --fail-on warn, and options with no keyword of their own are
taken in the same way.
"""
from ._api import compare, gate, integrate, run
from ._process import QmcheckError
from ._records import Check, Estimate, Integration, Interval, KeyFigure
from ._result import Outcome, Result
from ._sources import Source

__all__ = [
    "Check",
    "Estimate",
    "Integration",
    "Interval",
    "KeyFigure",
    "Outcome",
    "QmcheckError",
    "Result",
    "Source",
    "compare",
    "gate",
    "integrate",
    "run",
]
