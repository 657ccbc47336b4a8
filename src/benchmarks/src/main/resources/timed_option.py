"""An Asian option that takes 50 ms a batch, and clocks its own time."""
import atexit
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

BATCH_POINTS = 4096
BATCH_SECONDS = 0.05

# Wall seconds, processor seconds, and batches.
spent = [0.0, 0.0, 0.0]


def payoff(z: NDArray[np.float64]) -> NDArray[np.float64]:
    steps = z.shape[1]
    t = np.arange(1, steps + 1) / steps
    spot = 100 * np.exp(0.03 * t + 0.2 * np.cumsum(z, axis=1) / steps**0.5)
    gain: NDArray[np.float64] = np.maximum(spot.mean(axis=1) - 100, 0)
    return gain


def price(z: NDArray[np.float64]) -> NDArray[np.float64]:
    """Repeats the work until it has taken its share, on any machine."""
    wall, start = time.perf_counter(), time.thread_time()
    batches = len(z) / BATCH_POINTS
    values = payoff(z)
    while time.thread_time() - start < BATCH_SECONDS * batches:
        values = payoff(z)
    spent[0] += time.perf_counter() - wall
    spent[1] += time.thread_time() - start
    spent[2] += batches
    return values


@atexit.register
def save() -> None:
    Path("own-time.txt").write_text(" ".join(map(str, spent)))
