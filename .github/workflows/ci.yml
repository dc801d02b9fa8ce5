# The checks of `.ci/run`, as jobs that run side by side.
name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.script }}, on Node ${{ matrix.node }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { script: test, node: 20 }
          - { script: test, node: 22 }
          - { script: test, node: 24 }
          - { script: test, node: 26 }
          - { script: lint, node: 24 }
          - { script: "test:slow", node: 24 }
          - { script: "test:browser", node: 24 }
    runs-on: ubuntu-latest # which has Chromium
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # a slow test checks out the released commits
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: npm run ${{ matrix.script }}
