# Runs the checks. Then, while main has changesets, keeps a pull request open that turns them into
# versions and changelogs. Merging it leaves none, and that run publishes.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # A step of its own, so that the apps that the tests install never see a token.
      - run: .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome
      - uses: changesets/action@v1
        with:
          title: Release the packages
          commit: Release the packages
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
