"""The two wheels, the archive with a runtime, and an installation from git."""
import json
import re
import shutil
import sys
import zipfile
from pathlib import Path

import pytest

import qmcheck
from programs import BUILD_PATH, CHECKOUT, build_tool, built, shell
from qmcheck import _launcher

JDK = Path(shutil.which("javac", path=BUILD_PATH)).resolve().parents[1]
POINTS = ["points", "sobol", "--dim=2", "--points=3"]
SOBOL_POINTS = "0.0 0.0\n0.5 0.5\n0.75 0.25\n"


def install(*what):
    """Installs into a new virtual environment, and returns its folder of programs."""
    build_tool(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "venv")
    programs = Path("venv/bin").resolve()
    build_tool(programs / "python", "-m", "pip", "install", "--no-index", *what)
    return programs


def test_the_package_is_the_installed_one_and_java_is_out_of_reach():
    assert Path(sys.prefix) in Path(qmcheck.__file__).parents
    assert shutil.which("java") is None


def test_the_command_judges_scipys_sobol_with_nothing_on_the_path():
    source = "python:scipy.stats.qmc.Sobol"
    done = shell(shutil.which("qmcheck"), "run", source, "--battery=quick", "--dim=4", PATH="/none")
    assert (done.returncode, done.stderr) == (0, "")
    result = qmcheck.Outcome(json.loads(Path("qmcheck-report/result.json").read_bytes()))
    assert result.recognised_as.startswith("Sobol'")
    assert result.verdict in ("pass", "warn")


def test_the_version_and_each_result_name_the_battery_and_the_commit():
    version = shell("qmcheck", "--version").stdout
    settings = qmcheck.gate("sobol", dim=3).settings
    assert build_tool("git", "-C", CHECKOUT, "rev-parse", "HEAD")[:12] in settings["commit"]
    assert f"\nCommit {settings['commit']}\n" in version
    assert f"\nBattery version {int(settings['battery version'])}\n" in version


def test_a_java_home_that_is_too_old_is_passed_over():
    Path("release").write_text('JAVA_VERSION="11.0.2"\n')
    assert shell("qmcheck", *POINTS, JAVA_HOME=str(Path.cwd())).stdout == SOBOL_POINTS


def test_the_start_without_a_shell_passes_arguments_unchanged(monkeypatch):
    java = _launcher.java_without_shell()
    assert shell(*java, *POINTS[:-1], "--points=2^1").stdout == "0.0 0.0\n0.5 0.5\n"
    monkeypatch.setattr(_launcher, "HOME", Path.cwd())
    with pytest.raises(FileNotFoundError, match="Java 17 or later"):
        _launcher.java_without_shell()


def test_a_plugin_that_needs_a_missing_module_is_told_to_set_java_home():
    bodies = {
        "Early": "static Object date = new java.sql.Date(0); static void use() {}",
        "Late": "static void use() { new java.awt.Point(); }",
        "Modern": 'static void use() { java.util.random.RandomGenerator.of("L64X128MixRandom"); }',
    }
    for name, body in bodies.items():
        Path(name + ".java").write_text(
            f"public class {name} {{ {body} public {name}(int dim) {{}}"
            " public double[] nextVector() { use(); return new double[] {0.25}; } }"
        )
    build_tool("javac", "--release", "17", *(name + ".java" for name in bodies))

    def first_point(name, **variables):
        options = ["--classpath=.", "--dim=1", "--points=1"]
        return shell("qmcheck", "points", "class:" + name, *options, **variables)

    for name, missing in [("Early", "java.sql.Date"), ("Late", "java.awt.Point")]:
        refused = first_point(name)
        assert refused.returncode == 2
        assert missing in refused.stderr and "set JAVA_HOME" in refused.stderr
    assert first_point("Early", JAVA_HOME=str(JDK)).stdout == "0.25\n"
    assert first_point("Modern").stdout == "0.25\n"


def test_the_runtime_has_every_module_that_qmchecks_own_classes_use():
    jars = (_launcher.HOME / "lib").glob("qmcheck-*.jar")
    used = set(re.findall(r"-> ((?:java|jdk)\.\S+)", build_tool("jdeps", "-summary", *jars)))
    present = shell(_launcher.HOME / "runtime/bin/java", "--list-modules").stdout
    assert "java.xml" in used
    assert used <= set(re.findall(r"(\S+)@", present))


def test_the_wheel_for_any_platform_uses_the_machines_java_or_says_what_to_install():
    wheel = built("*-py3-none-any.whl")
    assert not any("/runtime/" in name for name in zipfile.ZipFile(wheel).namelist())
    command = install(wheel) / "qmcheck"
    refused = shell(command, *POINTS)
    assert refused.returncode == 2
    assert "Java 17 or later" in refused.stderr and "apt install" in refused.stderr
    assert shell(command, *POINTS, PATH=BUILD_PATH).stdout == SOBOL_POINTS


def test_the_archive_judges_a_server_in_c_without_java():
    build_tool("tar", "-xzf", built("*.tar.gz"), "--strip-components=1")
    build_tool("cc", "-o", "sobol2d", "src/serve/sobol2d.c")
    done = shell("bin/qmcheck", "run", "serve:./sobol2d", "--battery=quick", "--only=contract")
    assert (done.returncode, done.stderr) == (0, "")
    assert "PASS" in done.stdout


def test_pip_builds_from_a_git_url_and_names_its_commit():
    programs = install("--no-build-isolation", f"git+{CHECKOUT.as_uri()}#subdirectory=src/python")
    commit = build_tool("git", "-C", CHECKOUT, "rev-parse", "HEAD")[:12]
    assert shell(programs / "qmcheck", "--version").stdout.endswith(commit + "\n")
    assert shell(programs / "qmcheck", *POINTS).stdout == SOBOL_POINTS
