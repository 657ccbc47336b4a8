"""Makes a small Java runtime with jlink."""
from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

MODULES = [
    # What qmcheck and its libraries use, as jdeps lists it. Their uses of java.sql and
    # java.desktop are optional.
    "java.base",
    "java.logging",
    "java.xml",
    "jdk.incubator.vector",
    "jdk.management",
    # For plugins: sun.misc.Unsafe, which many numerical libraries use.
    "jdk.unsupported",
]

# For plugins: the algorithms of RandomGenerator.of. Without them it throws, which would look like
# a defect of the plugin. Later JDKs have them in java.base.
RANDOM_MODULE = "jdk.random"


def link_runtime(folder: Path) -> None:
    """Replaces the folder by a runtime of the JDK in JAVA_HOME, or else of that on the PATH."""
    tools = jdk_home() / "bin"
    available = subprocess.check_output([tools / "java", "--list-modules"], text=True)
    modules = MODULES + ([RANDOM_MODULE] if RANDOM_MODULE + "@" in available else [])
    if folder.exists():
        shutil.rmtree(folder)
    # The classes stay uncompressed: they load sooner, and the wheel is compressed as a whole.
    options = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"]
    subprocess.check_call(
        [tools / "jlink", "--add-modules", ",".join(modules), *options, "--output", folder]
    )
    # jlink leaves out the JDK's class-data archive, which shortens the start of every JVM.
    subprocess.check_call(
        [folder / "bin/java", "-Xshare:dump", "-XX:+UseSerialGC"], stdout=subprocess.DEVNULL
    )


def jdk_home() -> Path:
    if os.environ.get("JAVA_HOME"):
        return Path(os.environ["JAVA_HOME"])
    # The java on the PATH may be a script or a stub that lies outside its JDK.
    settings = subprocess.check_output(
        ["java", "-XshowSettings:properties", "-version"], stderr=subprocess.STDOUT, text=True
    )
    return Path(re.findall(r"java\.home = (.+)", settings)[0])
