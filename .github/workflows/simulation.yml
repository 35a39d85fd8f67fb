name: Simulation

on:
  schedule:
    - cron: "43 3 * * 4"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  simulate:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - run: npm run simulate -- --breaks
      - run: npm run simulate -- --writes --breaks
      - run: npm run simulate -- --writes 200000 "${GITHUB_RUN_NUMBER}001"
      - run: npm run simulate -- --tabs --breaks
      - run: npm run simulate -- --tabs 200000 "${GITHUB_RUN_NUMBER}001"
      # A million schedules take a thousand seeds, so no two runs play the same ones.
      - run: npm run simulate -- 1000000 "${GITHUB_RUN_NUMBER}001"
