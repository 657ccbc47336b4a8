"""Opens streams from several threads, to expose a table that is published before it is filled.

Python code often keeps global state on purpose, as numpy.random.seed does. That is no defect, so
only a race that ends once the code has run is reported.
"""
import sys
import threading

from . import Limit

WARM_TRIALS = 20

# By module, how to advance its global random generator and how to read that generator's state.
GLOBAL_GENERATORS = {
    "random": (lambda m: m.random(), lambda m: m.getstate()),
    "numpy.random": (lambda m: m.random(), lambda m: (bytes(m.get_state()[1]), m.get_state()[2])),
    "torch": (lambda m: m.rand(1), lambda m: m.get_rng_state().tolist()),
    "openturns": (
        lambda m: m.RandomGenerator.Generate(),
        lambda m: repr(m.RandomGenerator.GetState()),
    ),
}


def uses_global_generator(draw):
    loaded = [
        (sys.modules[name], *ways)
        for name, ways in GLOBAL_GENERATORS.items()
        if name in sys.modules
    ]
    for module, advance, _ in loaded:
        advance(module)
    before = [state(module) for module, _, state in loaded]
    draw()
    return before != [state(module) for module, _, state in loaded]


def run_together(draw, count):
    """Returns what each thread drew, or the exception that it met."""
    barrier = threading.Barrier(count)
    results = [None] * count

    def run(index):
        try:
            barrier.wait()
            results[index] = bytes(draw())
        except BaseException as failure:
            results[index] = failure

    threads = [threading.Thread(target=run, args=(index,)) for index in range(count)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    return results


def open_in_threads(draw, count):
    """Returns the points of each thread in turn. The user's code must not have been called yet."""
    sys.setswitchinterval(1e-5)  # By default one thread would finish before the next began.
    results = run_together(draw, count)
    alone = {bytes(draw())}
    if set(results) != alone and count > 1:
        if any(set(run_together(draw, count)) != alone for _ in range(WARM_TRIALS)):
            raise Limit("its calls share state, so it is for one thread only")
    for result in results:
        if isinstance(result, BaseException):
            raise result
    return b"".join(results)
