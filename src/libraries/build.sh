#!/bin/sh
# Builds the servers and fetches the libraries of docs/findings.md into target/. It needs the Debian
# packages that .ci/run installs. Only what has changed is built again.
set -eu
cd "$(dirname "$0")"
mkdir -p target
stale() { [ ! -e "target/$1" ] || [ -n "$(find "$2" ../serve/qmcheck.h -newer "target/$1")" ]; }

stale gsl servers/gsl.c && cc -std=c99 -O1 -I../serve -o target/gsl servers/gsl.c -lgsl
stale boost servers/boost.cpp && c++ -std=c++17 -O1 -I../serve -o target/boost servers/boost.cpp
stale quantlib servers/quantlib.cpp &&
  c++ -std=c++17 -I../serve -o target/quantlib servers/quantlib.cpp -lQuantLib

cp servers/npm.js target/
[ -d target/node_modules/lobos ] ||
  npm install --prefix target --ignore-scripts --no-audit --no-fund --silent sobol@1.1.4 lobos@0.10.0
if stale finmath-lib.jar pom.xml; then
  mvn --batch-mode --quiet dependency:copy-dependencies -DoutputDirectory=target -Dmdep.stripVersion
  touch target/*.jar
fi
