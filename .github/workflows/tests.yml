name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.x"] # the oldest that we support, and the newest release
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          check-latest: true
      - name: The README's test command
        if: runner.os != 'Windows'
        run: python3 -m venv .venv && .venv/bin/pip install -q -e ".[dev]" && .venv/bin/pytest
      - name: The README's test command, in PowerShell
        if: runner.os == 'Windows'
        shell: pwsh
        env:
          PY_PYTHON: ${{ matrix.python != '3.x' && matrix.python || '3' }} # the Python that py starts
        run: py -m venv .venv; .\.venv\Scripts\pip install -q -e ".[dev]"; .\.venv\Scripts\pytest
