"""Engines, a stand-in for QMCPy, which the tests do not install, and faulty generators.

Point i has the coordinates i + j/8 for j = 0, 1, ..., so that a point shows its index.
"""
import os
import random
import subprocess
import sys
import time


def rows(start, end, dim):
    return [[i + j / 8 for j in range(dim)] for i in range(start, end)]


class ForwardEngine:
    """An engine that needs no NumPy, and skips at once, but has no reset."""

    MAXDIM = 21

    def __init__(self, dimension, scramble=False, seed=None):
        self.dimension, self.seed, self.count = dimension, seed if scramble else 0, 0

    def random(self, n=1):
        self.count += n
        return rows(self.seed + self.count - n, self.seed + self.count, self.dimension)

    def fast_forward(self, n):
        self.count += n
        return self


class Engine(ForwardEngine):
    def reset(self):
        self.count = 0
        return self


class QmcpyNet:
    """The shape of qmcpy.DigitalNetB2, which in natural order takes only powers of two."""

    def __init__(self, dimension=1, replications=None, seed=None, order="NATURAL"):
        self.d, self.order, self.d_limit, self.n_limit = dimension, order, float("inf"), 2**50

    def gen_samples(self, n=None, n_min=None, n_max=None):
        n_min, n_max = (0, n) if n is not None else (n_min, n_max)
        assert self.order == "GRAY" or all(k & (k - 1) == 0 for k in (n_min, n_max))
        return rows(n_min, n_max, self.d)


class Subclass(Engine):
    def __init__(self, dimension, **options):
        super().__init__(dimension, scramble=True, **options)


class Midpoints:
    """An engine whose points depend on how many are drawn."""

    def __init__(self, dim):
        self.dim = dim

    def random(self, n):
        return [[(i + 0.5) / n] * self.dim for i in range(n)]


class Shapeless:
    def __init__(self, dim):
        pass


def sample(dim, points, seed):
    return rows(seed, seed + points, dim)


def noisy(dim, points):
    print("ok")
    os.write(1, b"data 8\n")
    subprocess.run(["echo", "from a child"])
    sys.stdin.read()
    return rows(0, points, dim)


def one_short(dim, points, seed):
    return rows(1, points, dim)


def crashes(dim, points, seed):
    return [[0.5] * dim] * points if points <= 512 else [][points]


def exits(dim, points, seed):
    sys.exit(0)


def lacks_a_module(dim, points, seed):
    import no_such_module


TABLE = []


def lazy_table(dim, points, seed):
    """Publishes its table before it has filled it."""
    if not TABLE:
        TABLE.append(0.0)
        time.sleep(0.5)
        TABLE[0] = 0.618
    return [[i * TABLE[0] % 1] * dim for i in range(points)]


def constant_table(dim, points, seed):
    return [[i * 0.618 % 1] * dim for i in range(points)]


def global_seed(dim, points, seed):
    random.seed(seed)
    return [[random.random()] * dim for _ in range(points)]


def global_counter(dim, points, seed):
    TABLE[:] = [0]
    time.sleep(0.01)
    TABLE[0] += 1
    return [[TABLE[0] / 16] * dim] * points
