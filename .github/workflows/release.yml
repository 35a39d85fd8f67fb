name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  check:
    # Off until the repository's owner holds the npm scope: see docs/releasing.md.
    if: vars.RELEASES == 'on'
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write # the version branch, tags and GitHub releases
      pull-requests: write # the version pull request
      id-token: write # provenance
    steps:
      - uses: actions/checkout@v4
        with:
          # Changelogs name the commit that added each changeset.
          fetch-depth: 0
      # Changesets publishes a pnpm workspace with the pnpm on PATH.
      - uses: pnpm/action-setup@v4
        with:
          version: 10.34.10
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Open the version pull request or, once it is merged, publish
        uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: "true"
