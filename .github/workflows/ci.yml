name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # The tests expect the versions of the libraries in this release of Debian.
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the last release from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run -Pcoverage
      - uses: actions/upload-artifact@v4
        with:
          name: coverage
          path: '**/target/site/jacoco'
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-and-archive
          path: src/python/target/qmcheck-*
