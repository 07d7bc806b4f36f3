# Points in GitHub Classroom. See docs/teaching.md, and add a step and a runner for each milestone.
name: Autograding Tests
on: [push, repository_dispatch]
permissions:
  checks: write
  actions: read
  contents: read
env:
  MCYCLE_PACKAGE: ./ci/mcycle.tgz # yours
jobs:
  run-autograding-tests:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global "$MCYCLE_PACKAGE"
      - id: cpu
        uses: classroom-resources/autograding-command-grader@v1
        with:
          test-name: cpu
          command: mcycle verify --milestone cpu
          max-score: 10
      - uses: classroom-resources/autograding-grading-reporter@v1
        env:
          CPU_RESULTS: ${{ steps.cpu.outputs.result }}
        with:
          runners: cpu
