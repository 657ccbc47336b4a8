#!/usr/bin/env bash
# Tests what `mvn -Pwheel package` wrote, as a user gets it: in a new virtual environment outside
# the checkout, with no java on the PATH. Arguments go to pytest.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# pip, cloudpickle, SciPy and pytest are the system's, so that no package index is needed.
"${QMCHECK_PYTHON:-python3}" -m venv --system-site-packages --without-pip "an environment"
bin="$work/an environment/bin"
"$bin/python" -m pip install --quiet --no-index "$here"/target/qmcheck-*linux*.whl

mkdir tools
for tool in dirname grep readlink setsid; do
  ln -s "$(command -v "$tool")" tools
done
# The tests that compile a plugin or build from git find a JDK and Maven on QMCHECK_BUILD_PATH.
env -u JAVA_HOME PATH="$bin:$work/tools" QMCHECK_BUILD_PATH="$PATH" \
  python -B -m pytest -p no:cacheprovider --basetemp="$work/tests" "$here/tests" "$@"
