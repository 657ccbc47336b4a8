"""Answers qmcheck's requests."""
import os
import sys
import time
import warnings

from . import BadPoints, Unusable
from .source import Source, user_frames
from .threads import NotForThreads, open_in_threads


def failure_reply(failure, describing):
    """Returns the reply for an exception. After a tab comes the place where it was raised."""
    if describing and isinstance(failure, ModuleNotFoundError) and failure.name:
        package, _, inner = failure.name.partition(".")
        if inner:
            advice = "Install a version of %s that has it" % package
        else:
            advice = "Install it, as with %s -m pip install %s" % (sys.executable, package)
        failure = Unusable(
            "%s has no module %s. %s, or name another interpreter with --python"
            % (sys.executable, failure.name, advice)
        )
    elif describing and isinstance(failure, (ImportError, SyntaxError)):
        failure = Unusable(
            "Python cannot load the source. %s: %s" % (type(failure).__name__, failure)
        )
    text = " ".join(str(failure).split())
    if isinstance(failure, Unusable):
        return "unusable " + text
    if isinstance(failure, NotForThreads):
        return "limit " + text
    if isinstance(failure, BadPoints):
        return "error " + text
    places = [
        "\tRaised in %s, %s, line %d" % (f.name, f.filename, f.lineno) for f in user_frames(failure)
    ]
    return "error %s: %s%s" % (type(failure).__name__, text, "".join(places[-1:]))


def serve(text, requests, replies):
    source, streams = None, {}
    for line in requests:
        verb, *numbers = line.split()
        numbers = [int(number) for number in numbers]
        data, reply = None, "ok"
        try:
            source = source or Source(text)
            if verb == "describe":
                reply = " ".join(["ok protocol=1 type=float64"] + source.describe(*numbers))
            elif verb == "open":
                streams[numbers[0]] = source.open(*numbers[1:])
            elif verb == "next":
                start = time.perf_counter()
                data = streams[numbers[0]].next(numbers[1])
                reply = "ok %d" % (1e9 * (time.perf_counter() - start))
            elif verb == "seek":
                streams[numbers[0]].seek(numbers[1])
            elif verb == "close":
                del streams[numbers[0]]
            elif verb == "threads":
                threads, dim, size, seed, count = numbers
                data = open_in_threads(
                    lambda: source.open_set(dim, size, seed).next(count), threads
                )
        except BaseException as failure:  # SystemExit too.
            reply = failure_reply(failure, verb == "describe")
        if data is not None:
            replies.write(b"data %d\n" % len(data))
            replies.write(data)
        replies.write(reply.encode("utf-8", "replace") + b"\n")
        replies.flush()


def main():
    # The protocol moves to private descriptors, so that neither print() nor C code can touch it.
    requests, replies = os.fdopen(os.dup(0), "r"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    # Libraries warn of sizes that are no power of two, which the battery asks for on purpose.
    warnings.simplefilter("ignore")
    warnings.simplefilter("default", RuntimeWarning)
    serve(sys.argv.pop(), requests, replies)
