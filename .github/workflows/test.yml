name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests build the released commits.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Run all tests
        run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Test

  windows-powershell:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Pack the module
        run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Pack
      - name: Run the host checks on Windows PowerShell 5.1
        shell: powershell
        run: |
          Copy-Item artifacts/packages/powershell/*.nupkg "$env:RUNNER_TEMP/PosTools.zip"
          Expand-Archive "$env:RUNNER_TEMP/PosTools.zip" "$env:RUNNER_TEMP/PosTools"
          $lines = ./tests/Pester/Test-Host.ps1 "$env:RUNNER_TEMP/PosTools" "$PWD/data/samples" "$env:RUNNER_TEMP/scratch"
          $lines
          if ($lines -match '^FAILED' -or $lines[0] -ne 'host 5.1 Windows' -or $lines[-1] -ne 'finished') { exit 1 }
