# Runs the xunit and Pester tests, which must be built already, and adds up their results.
param([string] $Corpora)
$ErrorActionPreference = 'Stop'
if ($Corpora) { $env:POSTOOLS_CORPORA = [IO.Path]::GetFullPath($Corpora, $PWD.ProviderPath) }
$project = "$PSScriptRoot/PosTools.Tests/PosTools.Tests.csproj"
$results = "$PSScriptRoot/../artifacts/test-results"
Remove-Item -LiteralPath $results -Recurse -Force -ErrorAction Ignore

# libtorch's threads spin while they wait, which is ruinous when other tests share the cores.
$env:OMP_NUM_THREADS = '1'
dotnet test $project --configuration Release --no-build --nologo --logger trx --results-directory $results
$hasCrashed = $LASTEXITCODE -ne 0
$outcomes = (Get-ChildItem -LiteralPath $results -Filter *.trx | ForEach-Object { [xml](Get-Content -Raw -LiteralPath $_) }).TestRun.Results.UnitTestResult.outcome

Import-Module (dotnet msbuild $project -getProperty:PesterModule)

# For Pester's -Skip.
function global:Test-Missing([string] $Program) { -not $env:POSTOOLS_REQUIRE_PROGRAMS -and -not (Get-Command $Program -ErrorAction Ignore) }

$pester = Invoke-Pester -Configuration @{ Run = @{ Path = "$PSScriptRoot/Pester"; PassThru = $true }; Filter = @{ ExcludeTag = $env:POSTOOLS_SKIP_TAG ?? @() } }
$pester.Skipped | ForEach-Object { "Skipped $($_.ExpandedPath)" }

$passed = @($outcomes -eq 'Passed').Count + $pester.PassedCount
$failed = [Math]::Max(@($outcomes -eq 'Failed').Count, [int]$hasCrashed) + $pester.FailedCount + $pester.FailedBlocksCount + $pester.FailedContainersCount
$skipped = @($outcomes -eq 'NotExecuted').Count + $pester.SkippedCount
"$passed passed, $failed failed" + ($skipped ? ", $skipped skipped" : '')
exit [int]($failed -gt 0)
