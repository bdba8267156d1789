# The compatibility matrix over the official images. The logic is in .ci/leg and .ci/merge, which
# .ci/run also runs. See docs/ci.md.
name: Compatibility matrix

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    # The image tags move to each new patch release, so a weekly run catches drift.
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17", cache: maven }
      - run: mvn -B --no-transfer-progress verify

  leg:
    name: ${{ matrix.label }}
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - { label: mysql-5.7, image: "mysql:5.7" }
          - { label: mysql-8.0, image: "mysql:8.0" }
          - { label: mysql-8.4, image: "mysql:8.4" }
          - { label: mysql-9.7, image: "mysql:9.7" }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17", cache: maven }
      - run: .ci/leg ${{ matrix.label }} docker:${{ matrix.image }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: leg-${{ matrix.label }}
          path: target/legs/*/results.json
          overwrite: true

  mariadb:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17", cache: maven }
      - run: .ci/mariadb docker:mariadb:10.11

  report:
    needs: leg
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "17", cache: maven }
      - uses: actions/download-artifact@v4
        with: { pattern: leg-*, path: target/legs, merge-multiple: true }
      - run: .ci/merge
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: report
          path: target/matrix
          overwrite: true
