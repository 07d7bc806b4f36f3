# Fails when a test that used to pass stops passing. See docs/ci.md, and change the lines marked "yours".
name: Accuracy
on: [push, pull_request]
permissions:
  contents: read
env:
  MCYCLE_PACKAGE: ./ci/mcycle.tgz # yours
  MCYCLE_CACHE: ${{ github.workspace }}/.mcycle-cache
  EMULATOR: exec:./build/adapter # yours
jobs:
  accuracy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/cache@v4
        with:
          path: .mcycle-cache
          key: mcycle-${{ hashFiles('ci/**') }}
          restore-keys: mcycle-
      - run: make # yours
      - run: npm install --global "$MCYCLE_PACKAGE"
      - run: mcycle fetch shootout
      - run: mcycle verify --suite shootout --emulator "$EMULATOR" --baseline ci/baseline.json
      - if: ${{ !cancelled() }}
        run: cat mcycle-report/report.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: accuracy-report
          path: mcycle-report
