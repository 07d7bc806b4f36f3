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
    # Debian 12, whose libretro cores the integration tests expect.
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      MCYCLE_CACHE: /tmp/mcycle-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /tmp/mcycle-cache
          key: suites-${{ hashFiles('test-roms/suites/*.json') }}
      - name: Fetch the public suites
        run: |
          git config --global --add safe.directory "$PWD"
          npm ci
          node dist/harness/cli/mcycle.js fetch
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: mcycle-report
          path: mcycle-report
  # The checks that need nothing but Node. These jobs have not been run yet, so they cannot fail the workflow.
  platforms:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, node: 20 }
          - { os: macos-latest, node: 20 }
          - { os: ubuntu-latest, node: current }
    runs-on: ${{ matrix.os }}
    continue-on-error: true
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm start
      - run: npx vitest run
