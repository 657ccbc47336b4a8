"""Draws streams of points from an engine or an array."""
import re
import shlex
import sys

from . import BadPoints, Limit, Unusable
from .arrays import is_iterator, to_table
from .expression import compile_source, version_of
from .failures import one_line, user_frames
from .layout import Layout, layout_of, notes_on
from .threads import uses_global_generator

PROBE_POINTS = 8

# An iterator that gives so many points, the quick battery's sample, is taken to have no end.
ENDLESS = 2**14

# An engine's method for the next n points, by library: QMCPy, PyTorch, SciPy and OpenTURNS.
DRAW_METHODS = ("gen_samples", "draw", "random", "generate")
DIMENSION_LIMITS = ("d_limit", "MAXDIM", "MaximumDimension")
SIZE_LIMITS = ("n_limit", "maxn")

WANTS_GENERATOR = re.compile(
    r"'int' object has no attribute '(rand\w*|uniform|integers|permut\w+|shuffle|choice)'"
)


def draw_method(made):
    return next((name for name in DRAW_METHODS if callable(getattr(made, name, None))), None)


def whole_set(made, size):
    """Returns the set of a size, from an array or from one call of a new engine."""
    method = draw_method(made)
    return getattr(made, method)(size) if method else made


class EngineStream:
    """Draws from an engine as points are asked for."""

    def __init__(self, make, dim, layout):
        self.make, self.dim, self.layout, self.index = make, dim, layout, 0
        self.engine = make()
        self.method = draw_method(self.engine)

    def draw(self, count):
        if self.method == "gen_samples":  # QMCPy keeps no position, and takes a range of indices.
            points = self.engine.gen_samples(n_min=self.index, n_max=self.index + count)
        else:
            points = getattr(self.engine, self.method)(count)
        self.index += count
        return points

    def next(self, count):
        return self.layout.read(self.draw(count), count).first_points(count, self.dim)

    def seek(self, index):
        if self.method != "gen_samples":
            if index < self.index:
                if hasattr(self.engine, "reset"):
                    self.engine.reset()
                else:  # The probe has shown that a new engine gives the same points.
                    self.engine = self.make()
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
        self.make, self.placeholders, self.call = compile_source(text)
        self.layout = Layout()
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
                if "{seed}" in self.call.arguments and WANTS_GENERATOR.match(str(failures[0])):
                    raise Unusable(
                        "%s takes a random generator, and was given the seed. Write out the call, with"
                        " numpy.random.default_rng({seed}) as that argument" % self.text
                    )
                if all(isinstance(failure, BadPoints) for failure in failures):
                    raise Unusable("%s gives no points: %s" % (self.text, failures[0]))
                # The battery meets the failure again, and reports it.
                self.words = ["eager"] + note_words([self.call.note])
        return self.words

    def probe(self, dim):
        # A square array would not show which way round it is.
        count = 2 * PROBE_POINTS if dim == PROBE_POINTS else PROBE_POINTS

        def make():
            return self.make(dim, count, 1)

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
                " sample(dim, points, seed): see docs/reference/sources.md"
                % (self.text, type(made).__name__, ", ".join(name + "(n)" for name in DRAW_METHODS))
            )
        name = self.text.rpartition(":")[2] if self.call.arguments else self.text
        sized = method or "points" in self.placeholders
        table = to_table(whole_set(made, count), count + 1 if sized else ENDLESS)
        self.layout = layout_of(
            name,
            table,
            count if sized else table.rows,
            dim if "dim" in self.placeholders else None,
            self.call.ordered,
        )
        notes = [self.call.note] + notes_on(name, table, self.layout)
        if self.layout.by_axis:
            table = table.transposed()
        words = limit_words("max-dim", made, DIMENSION_LIMITS) + limit_words(
            "max-points", made, SIZE_LIMITS
        )
        if "dim" not in self.placeholders:
            words += ["min-dim=%d" % table.width, "max-dim=%d" % table.width]
        if not sized and not (is_iterator(made) and table.rows == ENDLESS):
            words.append("max-points=%d" % table.rows)
        if method:
            self.probe_engine(make, count, bytes(table.values))
        if self.eager:
            words.append("eager")
        elif method == "gen_samples" or hasattr(made, "fast_forward"):
            words.append("seek")
        # The fresh interpreter of a threads request cannot probe, and assumes the usual layout.
        if self.layout == Layout() and not uses_global_generator(
            lambda: to_table(whole_set(make(), count), count)
        ):
            words.append("threads")
        library = method and version_of(type(made).__module__)
        about = "%s, under Python %d.%d.%d" % (one_line(self.text), *sys.version_info[:3])
        return words + note_words(notes) + [
            "description=" + shlex.quote(about + (" with " + library if library else ""))
        ]

    def probe_engine(self, make, count, points):
        """An engine is eager if its points depend on n, as a Latin hypercube's do."""
        half = bytes(self.layout.read(whole_set(make(), count // 2), count // 2).values)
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
            else EngineStream(lambda: self.make(dim, size, seed), dim, self.layout)
        )

    def open_set(self, dim, size, seed):
        drawn = 1 << (size - 1).bit_length() if self.powers_of_two else size
        made = self.make(dim, size, seed)
        table = self.layout.read(whole_set(made, drawn), size)
        if is_iterator(made) and "points" not in self.placeholders and table.rows < size:
            raise Limit("its iterator ends after %d points" % table.rows)
        return SetStream(table.first_points(size, dim), dim)


def note_words(notes):
    return ["note=" + shlex.quote(one_line(note)) for note in notes if note]


def limit_words(key, engine, attributes):
    limits = [
        getattr(engine, name) for name in attributes if isinstance(getattr(engine, name, None), int)
    ]
    return ["%s=%d" % (key, limit) for limit in limits[:1] if limit < 2**63]
