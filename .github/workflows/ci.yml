name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # a test checks out the released commit
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: .ci/run
