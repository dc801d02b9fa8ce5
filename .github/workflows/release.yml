# Checks main. Then it deploys the site, and opens a pull request that applies the changesets or,
# if there are none, publishes each version that the registry lacks.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  site:
    needs: ci
    # Nothing is deployed until a maintainer sets this repository variable.
    if: vars.DEPLOY_SITE == 'true'
    permissions:
      contents: read
      pages: write
      id-token: write
    uses: ./.github/workflows/site.yml

  # npm trusts this file by its name, and only on GitHub's own runners.
  release:
    needs: ci
    # Nothing is published until a maintainer sets this repository variable.
    if: vars.PUBLISH == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      id-token: write # for trusted publishing, which needs no token and adds provenance
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24 # for npm 11.5.1 or later
          check-latest: true
          package-manager-cache: false
      # The release scripts call pnpm, in the version that package.json names.
      - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      - run: npm run boot
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
