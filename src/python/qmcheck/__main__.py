"""The command qmcheck."""
import os
import signal
import subprocess
import sys

from ._launcher import command_line, environment
from ._process import NOT_JUDGED


def main() -> int:
    try:
        command = command_line(sys.argv[1:])
        if os.name == "posix":
            os.execve(command[0], command, environment())
        # Windows cannot replace a process. Ctrl-C reaches Java too, which then ends.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(command, env=environment())
    except OSError as failure:
        print(f"qmcheck: {failure}", file=sys.stderr)
        return NOT_JUDGED


if __name__ == "__main__":
    sys.exit(main())
