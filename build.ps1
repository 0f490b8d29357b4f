#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds, tests and measures PosTools. docs/development.md describes each task.
.EXAMPLE
dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Test
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Run', 'Test', 'Lint', 'Format', 'Fuzz', 'Pack', 'Install', 'Torch', 'Corpora', 'Notebook', 'Course', 'Model', 'Benchmark')]
    [string] $Task = 'Build',

    # Model: the model to rebuild. Benchmark: the one benchmark to run. Course: the number of the one lesson to run.
    # Corpora: the one corpus to fetch.
    [string] $Name,

    # Fuzz: how many inputs each parser gets.
    [int] $Rounds = 20000,

    # The folder with the public corpora, for Corpora, Test, Model, Benchmark and Course.
    [string] $Corpora = $env:POSTOOLS_CORPORA ?? "$PSScriptRoot/../shared/corpora",

    # Corpora: a local folder to read the published files from, in place of the network.
    [string] $Mirror
)
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$env:DOTNET_CLI_UI_LANGUAGE = 'en'
$env:MSBUILDDISABLENODEREUSE = '1'
$root = $PSScriptRoot
$hostCommand = @(& "$root/module/Get-HostCommand.ps1")

function Invoke-DotNet([string[]] $Arguments) {
    & dotnet @Arguments
    if ($LASTEXITCODE -ne 0) { throw "dotnet $Arguments failed with exit code $LASTEXITCODE." }
}

# The module is loaded in a process of its own, so that this one never locks the files that it builds.
function Start-PowerShell([string[]] $Arguments) {
    $program, $rest = $hostCommand + '-NoProfile', '-NonInteractive' + $Arguments
    & $program @rest
}

function Invoke-PowerShell([string[]] $Arguments) {
    Start-PowerShell $Arguments
    if ($LASTEXITCODE -ne 0) { throw "PowerShell $Arguments failed with exit code $LASTEXITCODE." }
}

function Build-Project([string] $Path, [string[]] $Properties = @()) {
    Invoke-DotNet (@('msbuild', "$root/$Path", '-restore', '-property:Configuration=Release', '-maxCpuCount', '-nologo', '-verbosity:quiet') + $Properties.ForEach{ "-property:$_" })
}

# Native code for a platform saves the time that compiling would take at each start. The module works without it.
function Build-Precompiled([string] $Runtime) {
    $folder = "$root/module/bin/net10.0-$Runtime"
    $log = dotnet publish "$root/src/PosTools.PowerShell" --framework net10.0 --runtime $Runtime --no-self-contained --output $folder --artifacts-path "$root/artifacts/precompiled" -property:PublishReadyToRun=true -property:IsPrecompiling=true -property:TargetFrameworks=net10.0
    if ($LASTEXITCODE -ne 0) {
        Remove-Item -LiteralPath $folder -Recurse -Force -ErrorAction Ignore
        Write-Warning "The module could not be precompiled for $Runtime, so it will start more slowly:`n$($log -join "`n")"
    }
}

function Build-Module([string[]] $Runtimes = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier) {
    Build-Project 'src/PosTools.PowerShell'
    Build-Project 'src/PosTools.Documents'
    Build-Project 'src/PosTools.Neural'
    $Runtimes.ForEach{ Build-Precompiled $_ }
    Invoke-PowerShell '-File', "$root/module/New-Help.ps1"
}

function Restore-Torch {
    Invoke-DotNet 'restore', "$root/src/PosTools.TorchDownloads", '--verbosity', 'quiet'
}

function Invoke-Formatter([string] $Command) {
    Push-Location -LiteralPath $root
    try {
        Invoke-DotNet 'tool', 'restore', '--verbosity', 'quiet'
        Invoke-DotNet 'csharpier', $Command, 'src', 'tests'
    }
    finally { Pop-Location }
}

function Invoke-Project([string] $Path, [string[]] $Arguments) {
    Invoke-DotNet (@('run', '--project', "$root/$Path", '--configuration', 'Release', '--') + $Arguments)
}

switch ($Task) {
    Build {
        Build-Module
    }
    Run {
        Build-Module
        Invoke-PowerShell '-CommandWithArgs', 'Import-Module $args[0]; Get-Content -LiteralPath $args[1] | Get-PosTag -AsSentence', "$root/PosTools.psd1", "$root/data/samples/doc.txt"
    }
    Test {
        Restore-Torch
        Build-Module
        Build-Project 'tests/PosTools.Tests'
        Build-Project 'tests/PosTools.MonoCheck'
        Build-Project 'tests/PosTools.OlderHost'
        Start-PowerShell '-File', "$root/tests/Invoke-Tests.ps1", $Corpora
        exit $LASTEXITCODE
    }
    Lint {
        # The build is the type check: the source has nullable references on and warnings as errors.
        Build-Project 'PosTools.sln' 'RunAnalyzersDuringBuild=true'
        Invoke-DotNet 'format', 'style', "$root/PosTools.sln", '--verify-no-changes', '--no-restore', '--severity', 'warn'
        Invoke-DotNet 'format', 'analyzers', "$root/PosTools.sln", '--verify-no-changes', '--no-restore', '--severity', 'warn'
        Invoke-Formatter 'check'
    }
    Format {
        Invoke-Formatter 'format'
    }
    Fuzz {
        Invoke-DotNet 'test', "$root/tests/PosTools.Tests", '--configuration', 'Release', '--filter', 'FuzzTests', '--environment', "POSTOOLS_FUZZ_ROUNDS=$Rounds"
    }
    Pack {
        $env:NativeRuntimes = 'linux-x64 win-x64 osx-arm64'
        try { Build-Module 'win-x64', ([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier) } finally { $env:NativeRuntimes = $null }
        Remove-Item -LiteralPath "$root/artifacts/packages" -Recurse -Force -ErrorAction Ignore
        foreach ($project in 'PosTools.Models', 'PosTools', 'PosTools.Documents', 'PosTools.Interactive', 'PosTools.Neural') {
            Invoke-DotNet 'pack', "$root/src/$project", '--configuration', 'Release', '--output', "$root/artifacts/packages/nuget", '--verbosity', 'quiet'
        }

        # The module's package has the library's name, so it gets a folder of its own.
        Import-Module "$root/module/Packaging.psm1"

        # Each precompiled build adds 1.5 MB, and 105 MB leave room for one.
        New-ModulePackage "$root/artifacts/packages/powershell" -PrecompiledFor win-x64
    }
    Install {
        Build-Module
        Import-Module "$root/module/Packaging.psm1"
        Install-ModuleForUser
    }
    Torch {
        Restore-Torch
    }
    Corpora {
        Import-Module "$root/tests/Corpora/Fetching.psm1"
        Sync-Corpus $Corpora $Name $Mirror
    }
    Notebook {
        Build-Module
        Import-Module "$root/notebooks/Course.psm1"
        Open-Course
    }
    Course {
        Build-Module
        Import-Module "$root/notebooks/Course.psm1"
        Update-Course "$Corpora/ewt" $Name
    }
    Model {
        Restore-Torch
        Invoke-Project 'src/PosTools.ModelBuilder' $Name, $Corpora, $root
    }
    Benchmark {
        Restore-Torch
        Build-Module
        Build-Project 'tests/PosTools.OlderHost'
        Invoke-Project 'tests/PosTools.Benchmarks' ($Name ? $Name : 'All'), $Corpora, $root, $hostCommand[-1]
    }
}
