name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  # Warnings are errors here, so the container fixes the compiler's version.
  checks:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install --yes git make
      - uses: actions/checkout@v4
        with: {fetch-depth: 0}
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  # This uses the runner's own compiler, whose new warnings do not fail the build.
  gate:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with: {fetch-depth: 0}
      - run: make regress
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
      - if: always() && hashFiles('build/regress/summary.md') != ''
        run: cat build/regress/summary.md >> "$GITHUB_STEP_SUMMARY"
