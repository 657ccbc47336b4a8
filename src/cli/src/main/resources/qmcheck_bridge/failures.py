"""Words an exception as a reply of the protocol."""
import dis
import os
import sys
import traceback
from types import TracebackType
from typing import List, Optional

from . import BadPoints, Limit, Unusable

# A character takes up to 4 bytes, so a text and a place of this length stay
# within the protocol's line of 8,192 bytes.
LONGEST_TEXT = 900

# The files of the user's expression and of the bridge.
OWN_FILES = ("<", os.path.dirname(__file__))

# Cython adds frames of these files, which have no Python code.
COMPILED_FILES = (".pyx", ".pxd", ".pxi", ".c")


def user_frames(failure: BaseException) -> List[traceback.FrameSummary]:
    """Returns the frames that are not the bridge's or the expression's."""
    frames = traceback.extract_tb(failure.__traceback__)
    return [f for f in frames if not f.filename.startswith(OWN_FILES)]


def is_accident(failure: BaseException) -> bool:
    """Returns whether the innermost Python frame is at no raise or assert.

    The bytecode tells `assert x < 1` failing from `x < 1` raising an error.
    An error that compiled code raised straight to the bridge shows neither.
    """
    accident = False
    entry: Optional[TracebackType] = failure.__traceback__
    while entry:
        code = entry.tb_frame.f_code
        if not code.co_filename.endswith(COMPILED_FILES):
            at = code.co_code[entry.tb_lasti:entry.tb_lasti + 1]
            raises = at == bytes([dis.opmap["RAISE_VARARGS"]])
            own = code.co_filename.startswith(OWN_FILES)
            accident = not raises and not own
        entry = entry.tb_next
    return accident


def one_line(text: str) -> str:
    line = " ".join(text.split())
    cut = len(line) > LONGEST_TEXT
    return line[:LONGEST_TEXT] + " [...]" if cut else line


def load_failure(failure: BaseException) -> BaseException:
    """Turns a failure to import or parse the source into advice."""
    if isinstance(failure, ModuleNotFoundError) and failure.name:
        package, _, inner = failure.name.partition(".")
        if inner:
            advice = "Install a version of %s that has it" % package
        else:
            advice = "Install it, as with %s -m pip install %s" % (
                sys.executable,
                package,
            )
        return Unusable(
            "%s has no module %s. %s, or name another interpreter with"
            " --python" % (sys.executable, failure.name, advice)
        )
    if isinstance(failure, (ImportError, SyntaxError)):
        return Unusable(
            "Python cannot load the source. %s: %s"
            % (type(failure).__name__, failure)
        )
    return failure


def failure_reply(failure: BaseException, describing: bool) -> str:
    """Returns the reply. After a tab comes the place where it was raised."""
    if describing:
        failure = load_failure(failure)
    text = one_line(str(failure))
    if isinstance(failure, Unusable):
        return "unusable " + text
    if isinstance(failure, Limit):
        return "limit " + text
    if isinstance(failure, BadPoints):
        return "invalid " + text
    word = "bug" if is_accident(failure) else "error"
    reply = "%s %s: %s" % (word, type(failure).__name__, text)
    frames = user_frames(failure)
    python = [f for f in frames if not f.filename.endswith(COMPILED_FILES)]
    for frame in (python or frames)[-1:]:
        place = (frame.name, frame.filename, frame.lineno)
        reply += "\t" + one_line("Raised in %s, %s, line %s" % place)
    return reply
