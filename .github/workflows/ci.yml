name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    # This job denies warnings, so its system and its lints are pinned.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          # The earlier releases are in the history, and Cargo cannot use a shallow clone as a dependency.
          fetch-depth: 0
      - run: rustup toolchain install --profile minimal --component clippy,rustfmt 1.95.0
      - run: rustup default 1.95.0
      # Nightly Rust only runs tests. It has no Clippy here, because those lints change daily.
      - run: rustup toolchain install --profile minimal --component rustfmt nightly
      - run: .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable --no-self-update
      - run: cargo test
      - name: Check the system's C compiler
        shell: bash
        # Cargo also succeeds if no test has this name, so the count is checked too.
        run: |
          name=the_systems_compiler_is_known_and_reads_a_header
          cargo test --test default_compiler -- --ignored --exact "$name" | tee target/compiler.log
          grep -q '^test result: ok\. 1 passed' target/compiler.log
