"""Integrands, sound and faulty, for IntegrateCommandTest."""
import os

import numpy as np


def product(x):
    return x.prod(axis=1)


def power(k):
    return lambda x: x[:, :1] ** k


def overwrites(x):
    x *= 2
    return list(x.prod(axis=1) / 8)


def logarithm(x):
    return np.log(x[:, 1] - 0.001)


def raises(x):
    if (x[:, 1] < 0.001).any():
        raise ValueError("no rate")
    return x[:, 0]


calls = []


def raises_late(x):
    """Fails once the batches are whole, and the next is on its way."""
    calls.append(len(x))
    return raises(x) if sum(calls) > 10000 else x[:, 0]


def exits(x):
    if (x[:, 1] < 0.001).any():
        os._exit(3)
    return x[:, 0]


def one_point(x):
    return x[0] + x[1]


def forgets(x):
    x.sum(axis=1)


def two_arguments(x, strike):
    return x[:, 0] - strike
