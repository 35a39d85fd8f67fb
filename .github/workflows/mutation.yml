name: Mutation tests

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  mutate:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v4
      - run: npm run mutate -- --budget 10
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: survivors
          path: mutation/reports/survivors.txt

  # Our runner must kill the same mutants as Stryker's own.
  compare:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: npm run mutate -- memory --tests memory --compare
