"""Draws streams of points from an engine or an array."""
import os
import shlex
import sys
import traceback

from . import Unusable
from .arrays import first_points, to_doubles
from .expression import compile_source, version_of
from .threads import uses_global_generator

PROBE_POINTS = 8

# An engine's method for the next n points, by library: QMCPy, PyTorch, SciPy and OpenTURNS.
DRAW_METHODS = ("gen_samples", "draw", "random", "generate")
DIMENSION_LIMITS = ("d_limit", "MAXDIM", "MaximumDimension")
SIZE_LIMITS = ("n_limit", "maxn")


def user_frames(failure):
    """Returns the frames of a traceback that are neither the bridge's nor the expression's."""
    own = ("<", os.path.dirname(__file__))
    return [
        f for f in traceback.extract_tb(failure.__traceback__) if not f.filename.startswith(own)
    ]


def draw_method(made):
    return next((name for name in DRAW_METHODS if callable(getattr(made, name, None))), None)


def whole_set(made, size):
    """Returns the set of a size, from an array or from one call of a new engine."""
    method = draw_method(made)
    return getattr(made, method)(size) if method else made


class EngineStream:
    """Draws from an engine as points are asked for."""

    def __init__(self, engine, dim):
        self.engine, self.dim, self.index = engine, dim, 0
        self.method = draw_method(engine)

    def seekable(self):
        jumps = hasattr(self.engine, "fast_forward") and hasattr(self.engine, "reset")
        return jumps or self.method == "gen_samples"

    def draw(self, count):
        if self.method == "gen_samples":  # QMCPy keeps no position, and takes a range of indices.
            points = self.engine.gen_samples(n_min=self.index, n_max=self.index + count)
        else:
            points = getattr(self.engine, self.method)(count)
        self.index += count
        return points

    def next(self, count):
        return first_points(self.draw(count), count, self.dim)

    def seek(self, index):
        if self.method != "gen_samples":
            if index < self.index:
                self.engine.reset()
                self.index = 0
            if index > self.index:  # SciPy's Sobol raises on fast_forward(0).
                self.engine.fast_forward(index - self.index)
        self.index = index


class SetStream:
    """Hands out a set that was computed at once."""

    def __init__(self, data, dim):
        self.data, self.dim = data, dim

    def next(self, count):
        length = 8 * count * self.dim
        points, self.data = self.data[:length], self.data[length:]
        return points


class Source:
    """The user's generator. A probe with a few points shows how it has to be called."""

    def __init__(self, text):
        self.text = text
        self.make, self.placeholders = compile_source(text)
        self.words = None  # What describe answers. The probe sets it.
        self.eager = True
        self.powers_of_two = False

    def describe(self, dim):
        if self.words is None:
            failures = []
            for trial in dict.fromkeys((2, dim, 1)):
                try:
                    self.words = self.probe(trial)
                    break
                except (Unusable, ImportError):
                    raise
                except Exception as failure:
                    failures.append(failure)
            else:
                if all(
                    isinstance(failure, TypeError) and not user_frames(failure)
                    for failure in failures
                ):
                    raise Unusable("%s cannot be called so: %s" % (self.text, failures[0]))
                self.words = ["eager"]  # The battery meets the failure again, and reports it.
        return self.words

    def probe(self, dim):
        def make():
            return self.make(dim, PROBE_POINTS, 1)

        made = make()
        method = draw_method(made)
        if (
            not method
            and not hasattr(made, "__iter__")
            and not hasattr(made, "__len__")
            and made is not None
        ):
            raise Unusable(
                "%s gives a %s, which is no array and has no method %s. Wrap it in a function"
                " sample(dim, points, seed): see docs/plugins.md"
                % (self.text, type(made).__name__, ", ".join(name + "(n)" for name in DRAW_METHODS))
            )
        data, rows, width = to_doubles(whole_set(made, PROBE_POINTS))
        words = limit_words("max-dim", made, DIMENSION_LIMITS) + limit_words(
            "max-points", made, SIZE_LIMITS
        )
        if "dim" not in self.placeholders:
            words += ["min-dim=%d" % width, "max-dim=%d" % width]
        if not method and "points" not in self.placeholders:
            words.append("max-points=%d" % rows)
        if method:
            self.probe_engine(make, bytes(data))
        if self.eager:
            words.append("eager")
        elif EngineStream(made, dim).seekable():
            words.append("seek")
        if not uses_global_generator(lambda: whole_set(make(), PROBE_POINTS)):
            words.append("threads")
        library = method and version_of(type(made).__module__)
        about = "%s, under Python %d.%d.%d" % (" ".join(self.text.split()), *sys.version_info[:3])
        return words + [
            "description=" + shlex.quote(about + (" with " + library if library else ""))
        ]

    def probe_engine(self, make, points):
        """An engine is eager if its points depend on n, as a Latin hypercube's do."""
        half = bytes(to_doubles(whole_set(make(), PROBE_POINTS // 2))[0])
        self.eager = not points.startswith(half)
        if not self.eager and draw_method(make()) == "gen_samples":
            try:
                make().gen_samples(n_min=1, n_max=3)
            except Exception:  # In natural order, QMCPy takes only powers of two.
                self.eager = self.powers_of_two = True

    def open(self, dim, size, seed):
        self.describe(dim)
        return (
            self.open_set(dim, size, seed)
            if self.eager
            else EngineStream(self.make(dim, size, seed), dim)
        )

    def open_set(self, dim, size, seed):
        drawn = 1 << (size - 1).bit_length() if self.powers_of_two else size
        return SetStream(first_points(whole_set(self.make(dim, size, seed), drawn), size, dim), dim)


def limit_words(key, engine, attributes):
    limits = [
        getattr(engine, name) for name in attributes if isinstance(getattr(engine, name, None), int)
    ]
    return ["%s=%d" % (key, limit) for limit in limits[:1] if limit < 2**63]
