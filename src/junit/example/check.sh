#!/bin/sh
# Builds a copy of this project against the installed artifacts (`mvn install` comes first).
# It must pass as it is, and fail once its table gains a bad pair. Arguments go to Maven.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")"
cp -R pom.xml directions.txt src "$work"
cd "$work"

wrong() {
  cat build.log
  echo "check.sh: $1" >&2
  exit 1
}

mvn -B test "$@" >build.log 2>&1 || wrong "the build failed on a good table"
grep -q 'Tests run: 8, Failures: 0, Errors: 0, Skipped: 0' build.log || wrong "not every check ran"

# The pair that Morokoff and Caflisch (1994) drew.
cat >>directions.txt <<'ROWS'
9 7 8 1 3 5 11 3 3 35
10 7 31 1 1 7 5 11 59 113
ROWS
if mvn -B test "$@" >build.log 2>&1; then wrong "the build passed on a bad table"; fi
for reason in 'Tests run: 8, Failures: 3, Errors: 0' 'dimensions 9 and 10' 'The gaps stay until N = 2^14'; do
  grep -qF "$reason" build.log || wrong "the failed build does not say: $reason"
done

echo "The example passes on a good table and fails on a bad one."
