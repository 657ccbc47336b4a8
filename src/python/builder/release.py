"""Maven's step: writes both wheels, and the given release archive with the runtime added."""
from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
TARGET = PROJECT / "target"


def wheel_command() -> list[str]:
    """Prefers an interpreter that has the back end, and so needs no index. Else pip fetches it."""
    on_path = (shutil.which("python3", path=folder) for folder in os.get_exec_path())
    for python in filter(None, [sys.executable, *on_path]):
        probe = [python, "-c", "import hatchling, elftools"]
        if subprocess.call(probe, stderr=subprocess.DEVNULL) == 0:
            return [python, "-B", "-m", "hatchling", "build", "-t", "wheel", "-d", str(TARGET)]
    return [sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", str(TARGET), "."]


def build_wheel(command: list[str], kind: str) -> None:
    if subprocess.call(command, cwd=PROJECT, env={**os.environ, "QMCHECK_WHEEL": kind}):
        sys.exit("The wheel could not be built. It needs a JDK, hatchling and pyelftools.")


def add_runtime(release: Path, tag: str) -> None:
    top = release.name[: -len(".tar.gz")]
    output = TARGET / f"{top}-{tag}.tar.gz"
    # Level 6 is gzip's own default, and several times as fast as tarfile's.
    with tarfile.open(release) as plain, tarfile.open(output, "w:gz", compresslevel=6) as archive:
        for member in plain:
            archive.addfile(member, plain.extractfile(member))
        archive.add(TARGET / "runtime", f"{top}/runtime")


def main(release: Path) -> None:
    for earlier in TARGET.glob("qmcheck-*"):
        earlier.unlink()
    command = wheel_command()
    build_wheel(command, "platform")
    (wheel,) = TARGET.glob("*.whl")
    add_runtime(release, tag=wheel.stem.rpartition("-")[2])
    build_wheel(command, "any")
    for wheel in TARGET.glob("*.whl"):
        wheel.chmod(0o644)  # Some versions of hatchling leave it readable by its owner alone.


if __name__ == "__main__":
    main(Path(sys.argv[1]))
