"""The ways in which functions take their arguments and return their points.

Unless it says otherwise, coordinate j of point i is (8i + j + seed) / 2^20.
"""
import itertools
import os
import sys

import numpy as np


def whole(dim, points, seed=0):
    return 8 * np.arange(points)[:, None] + np.arange(dim) + seed


def grid(dim, points, seed=0):
    return whole(dim, points, seed) / 2**20


def size_first(n, d):
    return grid(d, n)


def seed_first(seed, n_samples, ndim):
    return grid(ndim, n_samples, seed)


def keywords(num_points, *, dimension, random_state):
    return grid(dimension, num_points, random_state)


def with_start(dim, points, start=0):
    return grid(dim, points, start)


def with_skip(dim, points, n_skip):
    return grid(dim, points, n_skip)


def with_offset_and_seed(dim, points, offset=3, rng_seed=None):
    return grid(dim, points, offset + rng_seed)


def with_flag_and_seed(dim, points, scramble=2, seed=None):
    return grid(dim, points, scramble + seed)


def unclear_third(dim, points, k):
    return grid(dim, points, k)


def short_names(m, n, s):
    return grid(m, n, s)


def size_as_index(dim, end_index):
    return grid(dim, end_index)


def one_point(dim, i):
    return grid(dim, i + 1)[i]


def size_alone(n):
    return grid(1, n)


def with_generator(dim, points, rng):
    return grid(dim, points, rng.integers(7, 8))


def wrapped(*arguments):
    return grid(*arguments)


def transposed(dim, points, seed):
    return grid(dim, points, seed).T


def columns(d, m):
    return list(zip(*grid(d, m).tolist()))


class TransposedEngine:
    def __init__(self, dim):
        self.dim, self.index = dim, 0

    def random(self, n):
        self.index += n
        return grid(self.dim, self.index)[-n:].T


def uint32(dim, points):
    return whole(dim, points).astype(np.uint32) << np.uint32(12)


def uint64(dim, points):
    """The low bits are all set, and must not round a value up."""
    high = whole(dim, points).astype(np.uint64) << np.uint64(44)
    return high | np.uint64(2**11 - 1)


def uint32_rows(dim, points):
    return list(uint32(dim, points))


def one_replication(dim, points):
    return grid(dim, points)[None]


def one_replication_as_lists(dim, points):
    return one_replication(dim, points).tolist()


def endless(dim):
    point = [0.0] * dim
    for i in itertools.count():
        point[:] = [(8 * i + j) / 2**20 for j in range(dim)]
        yield point


def endless_with_seed(dim, seed):
    return (np.add(point, seed / 2**20) for point in endless(dim))


def endless_with_size(dim, points):
    return endless(dim)


def with_gradient(dim, points):
    import torch

    return torch.tensor(grid(dim, points), requires_grad=True)


def child_returns(dim, points):
    child = os.fork()
    if child:
        os.waitpid(child, 0)
    return grid(dim, points, 0 if child else 5)


def child_exits(dim, points):
    """The child's status is the seed."""
    child = os.fork()
    if not child:
        sys.exit(4)
    return grid(dim, points, os.WEXITSTATUS(os.waitpid(child, 0)[1]))


def unnamed(a, b):
    return grid(b, a)


def flat(dim, points):
    return grid(dim, points).ravel()


def replications(dim, points):
    return np.stack([grid(dim, points)] * 3)


def integer_lists(dim, points):
    return whole(dim, points).tolist()


def forgets_to_return(dim, points):
    grid(dim, points)
