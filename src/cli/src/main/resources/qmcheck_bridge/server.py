"""Answers qmcheck's requests."""
import contextlib
import importlib
import os
import sys
import time
import warnings
from typing import IO

from .failures import failure_reply
from .integrand import Integrand
from .source import Source
from .threads import open_in_threads

SERVER_PID = os.getpid()

# F_SETPIPE_SZ of Linux, which has a name only from Python 3.10 on.
SET_PIPE_SIZE = 1031

# The most that Linux allows by default. It holds the largest reply to next.
PIPE_BYTES = 1 << 20


def open_pipe(descriptor: int, mode: str) -> IO[bytes]:
    """Opens a copy of a descriptor, through which a block of points passes in one step."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            importlib.import_module("fcntl").fcntl(descriptor, SET_PIPE_SIZE, PIPE_BYTES)
    return os.fdopen(os.dup(descriptor), mode, PIPE_BYTES)


def end_if_forked(failure=None):
    """Ends a child that the user's code forked and left running, before it can answer."""
    if os.getpid() != SERVER_PID:
        status = failure.code if isinstance(failure, SystemExit) else failure
        sys.stderr.flush()
        os._exit(status if isinstance(status, int) else int(status is not None))


def serve(text, requests, replies, load=Source):
    source, streams = None, {}
    for line in requests:
        verb, *numbers = line.decode().split()
        numbers = [int(number) for number in numbers]
        # The points are read first, so that a failure leaves none in the pipe.
        points = bytearray(8 * numbers[0] * numbers[1] if verb == "values" else 0)
        requests.readinto(points)
        data, reply = None, "ok"
        try:
            source = source or load(text)
            if verb == "describe":
                reply = " ".join(["ok protocol=1 type=float64"] + source.describe(*numbers))
            elif verb == "open":
                streams[numbers[0]] = source.open(*numbers[1:])
            elif verb == "next":
                start = time.perf_counter()
                data = streams[numbers[0]].next(numbers[1])
                reply = "ok %d" % (1e9 * (time.perf_counter() - start))
            elif verb == "values":
                data = source.values(points, *numbers)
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
            end_if_forked(failure)
            reply = failure_reply(failure, verb == "describe")
        end_if_forked()
        if data is not None:
            replies.write(b"data %d\n" % len(data))
            replies.write(data)
        replies.write(reply.encode("utf-8", "replace") + b"\n")
        replies.flush()


def main():
    # The protocol moves to private descriptors, so that neither print() nor C code can touch it.
    requests, replies = open_pipe(0, "rb"), open_pipe(1, "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    # Libraries warn of sizes that are no power of two, which the battery asks for on purpose.
    warnings.simplefilter("ignore")
    warnings.simplefilter("default", RuntimeWarning)
    text = sys.argv.pop()
    if sys.argv[-1] == "--integrand":
        sys.argv.pop()
        serve(text, requests, replies, Integrand)
    else:
        serve(text, requests, replies)
