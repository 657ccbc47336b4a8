"""Finds the wheel's platform tag from what the runtime's binaries link against (PEP 600)."""
from __future__ import annotations

import re
import sys
import sysconfig
from pathlib import Path

from elftools.elf.elffile import ELFFile
from packaging.tags import platform_tags

# From auditwheel's manylinux policies: those of their libraries that a JDK uses, and by the version
# of glibc, the newest symbols of the other libraries. Each later policy allows at least as much.
SYSTEM_LIBRARY = re.compile(r"ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+|z)\.so\.\d")
POLICIES: dict[tuple[int, ...], dict[str, tuple[int, ...]]] = {
    (2, 17): {"GLIBCXX": (3, 4, 19), "CXXABI": (1, 3, 7), "GCC": (4, 7, 0), "ZLIB": (1, 2, 5)},
    (2, 24): {"GLIBCXX": (3, 4, 22), "CXXABI": (1, 3, 10), "GCC": (4, 7, 0), "ZLIB": (1, 2, 5)},
}


def platform_tag(runtime: Path) -> str:
    if sys.platform != "linux":
        return next(iter(platform_tags()))  # That of this machine, which the JDK does run on.
    machine = sysconfig.get_platform().split("-", 1)[1]
    return linux_tag(*system_needs(runtime), machine)


def system_needs(runtime: Path) -> tuple[set[str], set[str]]:
    """Returns the libraries and the symbol versions that the runtime takes from the system."""
    own = {path.name for path in runtime.rglob("*")}
    libraries: set[str] = set()
    versions: set[str] = set()
    for path in filter(Path.is_file, runtime.rglob("*")):
        with path.open("rb") as file:
            if file.read(4) != b"\x7fELF":
                continue
            binary = ELFFile(file)
            for section in binary.iter_sections("SHT_DYNAMIC"):
                libraries.update(tag.needed for tag in section.iter_tags("DT_NEEDED"))
            for section in binary.iter_sections("SHT_GNU_verneed"):
                for library, needed in section.iter_versions():
                    if library.name not in own:
                        versions.update(version.name for version in needed)
    return libraries - own, versions


def linux_tag(libraries: set[str], versions: set[str], machine: str) -> str:
    """Returns a manylinux tag, or the plain tag, which promises nothing, if none is sure."""
    needs = list(map(glibc_needed, versions))
    if None in needs or not all(map(SYSTEM_LIBRARY.fullmatch, libraries)):
        return "linux_" + machine
    major, minor = max([min(POLICIES), *filter(None, needs)])
    return f"manylinux_{major}_{minor}_{machine}"


def glibc_needed(version: str) -> tuple[int, ...] | None:
    """Returns the oldest glibc on whose systems a version such as CXXABI_1.3.9 is sure to exist."""
    match = re.fullmatch(r"([A-Z]+)_([\d.]+)", version)
    if not match:
        return None
    family, number = match[1], tuple(map(int, match[2].split(".")))
    if family == "GLIBC":
        return number
    fitting = (glibc for glibc, newest in POLICIES.items() if number <= newest.get(family, ()))
    return min(fitting, default=None)
