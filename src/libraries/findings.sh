#!/bin/sh
# Runs the release archive on every generator of generators.json, and rewrites docs/findings.md.
# Arguments go to Maven: -Dlibraries=GSL runs only the rows whose name matches.
set -eu
cd "$(dirname "$0")/../.."
src/libraries/build.sh
export QMCHECK_LIBRARIES="$PWD/src/libraries/target" QMCHECK_PYTHON="${QMCHECK_PYTHON:-/usr/bin/python3}"
mvn verify --batch-mode --no-transfer-progress -pl src/cli -am -Dfindings=write \
  -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false \
  -Dit.test=LibrariesIT -Dfailsafe.failIfNoSpecifiedTests=false "$@"
