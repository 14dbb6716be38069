# Gates the pull requests of a CMake project that has a Google Benchmark program. Copy this to
# .github/workflows/, name your program below, and set the repository variable RESIDUA_URL to the
# git repository of Residua.
name: Performance
on: pull_request
permissions:
  contents: read

env:
  TARGET: my_benchmarks
  PROGRAM: benchmarks/my_benchmarks  # its path in the build folder
  RESIDUA_URL: ${{ vars.RESIDUA_URL }}
  RESIDUA_TAG: main  # better a tag or a commit; the cache is kept until this changes

jobs:
  gate:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with: {path: new}
      - uses: actions/checkout@v4
        with:
          path: old
          ref: ${{ github.event.pull_request.base.sha }}
      - uses: actions/cache@v4
        with:
          path: ~/.cache/ccache
          key: residua-${{ env.RESIDUA_TAG }}
      - name: Build Residua
        run: |
          git clone "$RESIDUA_URL" residua
          git -C residua checkout "$RESIDUA_TAG"
          make -C residua CMAKE_FLAGS=-DRESIDUA_TESTS=OFF
      - name: Build both revisions
        run: |
          for tree in old new; do
            cmake -S "$tree" -B "$tree/build" -DCMAKE_BUILD_TYPE=Release
            cmake --build "$tree/build" --parallel "$(nproc)" --target "$TARGET"
          done
      - name: Compare them
        run: >
          residua/build/bin/residua-bench gate
          --google-benchmark "new/build/$PROGRAM" --base "old/build/$PROGRAM"
          --threshold 0.05 --markdown summary.md --junit gate.xml
      - if: always() && hashFiles('summary.md') != ''
        run: cat summary.md >> "$GITHUB_STEP_SUMMARY"
