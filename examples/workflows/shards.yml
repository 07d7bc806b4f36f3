# As accuracy.yml, in four jobs at once. See docs/ci.md, and change the lines marked "yours".
name: Accuracy
on: [push, pull_request]
permissions:
  contents: read
env:
  MCYCLE_PACKAGE: ./ci/mcycle.tgz # yours
  EMULATOR: exec:./build/adapter # yours
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: make # yours
      - run: npm install --global "$MCYCLE_PACKAGE"
      - run: mcycle fetch shootout
      # Status 1 means that a test failed. The next job decides whether that is a regression.
      - run: mcycle verify --suite shootout --emulator "$EMULATOR" --shard ${{ matrix.shard }}/4 || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: mcycle-report/results.json
  report:
    needs: shard
    if: ${{ !cancelled() }} # so that a lost shard is reported
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: npm install --global "$MCYCLE_PACKAGE"
      - run: mcycle report shards/* --baseline ci/baseline.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: accuracy-report
          path: mcycle-report
