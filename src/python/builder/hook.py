"""Hatchling's build hook, which puts the JARs and a Java runtime into the wheel.

release.py, which Maven calls once the JARs are built, sets QMCHECK_WHEEL to "platform" or "any".
pip does not set it, and the hook then runs Maven itself and makes the platform's wheel.
"""
from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Hatchling loads this file by its path, which leaves its neighbours out of reach.
sys.path.insert(0, os.path.dirname(__file__))
from java_runtime import link_runtime  # noqa: E402
from platform_tag import platform_tag  # noqa: E402

CHECKOUT = Path(__file__).resolve().parents[3]
HOME = "qmcheck/_home"


class ProductHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("qmcheck cannot be installed as editable: its JARs exist only in the wheel.")
        kind = os.environ.get("QMCHECK_WHEEL")
        if kind is None:
            build_jars()
        cli = CHECKOUT / "src/cli"
        libraries = [cli / "src/dist/lib/start.sh", *sorted(cli.glob("target/lib/*.jar"))]
        files = {path: f"{HOME}/lib/{path.name}" for path in libraries}
        files.update({CHECKOUT / name: f"{HOME}/{name}" for name in ("LICENSE", "NOTICE")})
        if kind != "any":
            runtime = Path(self.root, "target/runtime")
            link_runtime(runtime)
            files[runtime] = f"{HOME}/runtime"
            build_data.update(tag="py3-none-" + platform_tag(runtime), pure_python=False)
        build_data["force_include"].update({str(path): name for path, name in files.items()})


def build_jars() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit(
            "Building qmcheck from its sources needs JDK 17 or later and Maven, and mvn is not on"
            " the PATH. A wheel of qmcheck needs neither."
        )
    options = ["--batch-mode", "--quiet", "-Dlauncher", "-Dmaven.test.skip"]
    if subprocess.call([maven, *options, "-pl", "src/cli", "-am", "package"], cwd=CHECKOUT):
        sys.exit("Maven could not build qmcheck. It needs JDK 17 or later and Maven 3.8 or later.")
