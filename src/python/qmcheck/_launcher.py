"""How the JVM is started."""
from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Sequence

# Laid out as the release archive is: lib, and in a platform's wheel, runtime.
HOME = Path(__file__).resolve().parent / "_home"


def command_line(arguments: Sequence[str]) -> list[str]:
    """Returns the command that runs qmcheck with these arguments."""
    if os.name != "posix":
        return [*java_without_shell(), *arguments]
    # start.sh chooses Java and its options for every launcher. Its $0 starts a "Repeat" line.
    script = 'root=$1 lib=$1/lib; shift; . "$lib/start.sh"'
    name = shutil.which("qmcheck", path=sysconfig.get_path("scripts")) or "qmcheck"
    return ["/bin/sh", "-c", script, name, str(HOME), *arguments]


def environment() -> dict[str, str]:
    """A python: source runs under this interpreter, whether or not its environment is active."""
    return {"QMCHECK_DEFAULT_PYTHON": sys.executable, **os.environ}


def java_without_shell() -> list[str]:
    """Stands in for qmcheck.cmd, since cmd.exe would rewrite arguments that hold ^, % or &."""
    homes = filter(None, [os.environ.get("JAVA_HOME"), str(HOME / "runtime")])
    folders = [os.path.join(home, "bin") for home in homes] + os.get_exec_path()
    options = ["-XX:MaxRAMPercentage=50", "--add-modules=jdk.incubator.vector"]
    options += os.environ.get("JAVA_OPTS", "").split()
    options += ["-cp", str(HOME / "lib/qmcheck-cli.jar"), "qmcheck.cli.Main"]
    for java in filter(None, (shutil.which("java", path=folder) for folder in folders)):
        # A JVM that cannot start exits with 1, which would pass for a failed check.
        if subprocess.run([java, "--dry-run", *options], capture_output=True).returncode == 0:
            return [java, *options]
    raise FileNotFoundError(
        "Java 17 or later is needed, with valid options in JAVA_OPTS. Install it, as from"
        " https://adoptium.net, and put it on the PATH or set JAVA_HOME."
    )
