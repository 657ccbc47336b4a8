import re
import runpy

import pytest

from programs import PROJECT, build_tool, built
from qmcheck._launcher import HOME

linux_tag = runpy.run_path(str(PROJECT / "builder/platform_tag.py"))["linux_tag"]


def test_the_tag_names_the_newest_glibc_that_readelf_finds():
    binaries = [*HOME.rglob("*.so"), HOME / "runtime/bin/java", HOME / "runtime/lib/jspawnhelper"]
    minors = re.findall(r"GLIBC_2\.(\d+)", build_tool("readelf", "--version-info", *binaries))
    assert f"-manylinux_2_{max(17, *map(int, minors))}_" in built("*linux*.whl").name


@pytest.mark.parametrize(
    "libraries, versions, tag",
    [
        ("libc.so.6 ld-linux-x86-64.so.2", "GLIBC_2.2.5 GLIBC_2.9", "manylinux_2_17"),
        ("libc.so.6 libz.so.1", "GLIBC_2.4 GLIBC_2.34 ZLIB_1.2.2", "manylinux_2_34"),
        ("libstdc++.so.6", "GLIBC_2.28 GLIBCXX_3.4 CXXABI_1.3", "manylinux_2_28"),
        ("libstdc++.so.6", "GLIBC_2.14 CXXABI_1.3.9", "manylinux_2_24"),
        ("libstdc++.so.6", "GLIBC_2.17 GLIBCXX_3.4.30", "linux"),
        ("libc.so.6 libfreetype.so.6", "GLIBC_2.17", "linux"),
        ("libc.so.6", "GLIBC_2.17 GLIBC_PRIVATE", "linux"),
        ("libc.musl-x86_64.so.1", "", "linux"),
    ],
)
def test_manylinux_is_claimed_only_within_its_policy(libraries, versions, tag):
    assert linux_tag(set(libraries.split()), set(versions.split()), "x86_64") == tag + "_x86_64"
