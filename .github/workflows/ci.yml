name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The script installs Chromium from Debian's packages, which needs Debian and the root user.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # Some tests build the earlier releases from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: npm install --global npm@11
      - run: .ci/run
