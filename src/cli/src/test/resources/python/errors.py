"""Van der Corput's sequence, which goes wrong above a number of points."""
import numpy as np


def sample(points, most, error):
    index = np.arange(points)
    x = sum((index >> k & 1) / 2 ** (k + 1) for k in range(25))
    if points > most:
        error(x, most)
    return x


def array_in_if(x, most):
    if x >= 1:
        raise ValueError("at most 1")


def array_in_assert(x, most):
    assert x < 1, "at most 1"


def in_compiled_code(x, most):
    np.random.default_rng(1).choice(most, len(x), replace=False)


def in_builtin(x, most):
    int("at most")


def raises(x, most):
    raise ValueError(
        "at most %d points, not %d" % (most, len(x))
    )


def asserts(x, most):
    assert len(x) <= most, "at most %d points" % most


def raises_at_length(x, most):
    raise RuntimeError("no table " + "é" * 20000)
