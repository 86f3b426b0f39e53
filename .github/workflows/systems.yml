name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test-and-build:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-14]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      # The fixtures are compared byte for byte, and some tests run the last release.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Windows'
        run: |
          choco install innosetup --no-progress
          echo 'C:\Program Files (x86)\Inno Setup 6' >> "$GITHUB_PATH"
          echo 'QT_QPA_FONTDIR=C:\Windows\Fonts' >> "$GITHUB_ENV"
      - run: python packaging/bootstrap.py test
      - run: python packaging/bootstrap.py build
      - run: dist/blokpost/blokpost replay tests/scenarios/lines/double.toml tests/scenarios/block-worked-example.txt
      - if: runner.os == 'macOS'
        run: ditto -c -k --keepParent dist/Blokpost.app dist/Blokpost.zip
      - uses: actions/upload-artifact@v4
        with:
          name: blokpost-${{ runner.os }}
          path: |
            dist/*-setup.exe
            dist/Blokpost.zip
            dist/licences
