name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests-and-proofs:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  # The kata's own tests need a POSIX shell, so the other systems do what a learner does.
  first-session:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    env:
      KATA: ${{ matrix.os == 'windows-latest' && './kata.cmd' || './kata' }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Both shops behave the same
        run: mvn -B -q -Dquick -pl legacy,refactored -am test
      - name: Start a workspace
        run: |
          "$KATA" start
      - name: Work in it
        working-directory: workspace
        run: |
          "$KATA" goto decrypt
          echo "// A note" >> src/main/java/loginkata/shop/LoginManager.java
          "$KATA" save "Add a note"
          echo "not Java" >> src/main/java/loginkata/shop/LoginManager.java
          if "$KATA" check; then exit 1; fi
          "$KATA" undo
          "$KATA" check
          mvn -B -q test
