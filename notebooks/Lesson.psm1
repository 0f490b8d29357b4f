# What every lesson imports: PosTools, the treebank, and the checks of the exercises.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PosTools.psd1" -Global
$checks = & "$PSScriptRoot/answers/Checks.ps1"

# Progress bars and colour codes would end up in a notebook's saved outputs.
$global:ProgressPreference = 'SilentlyContinue'
$PSStyle.OutputRendering = 'PlainText'

function Read-TreebankPart([string] $Folder, [string] $Part) {
    $files = @(Get-ChildItem -LiteralPath $Folder -Filter "*$Part.conllu" -ErrorAction Ignore)
    if ($files.Count -ne 1) {
        throw "POSTOOLS_TREEBANK is '$Folder', which must hold one file named *$Part.conllu, and has $($files.Count)."
    }

    Import-PosCorpus -LiteralPath $files[0].FullName
}

# Gives Train, Dev and Test from the folder that POSTOOLS_TREEBANK names, or else from the sample.
function Get-Treebank {
    if ($env:POSTOOLS_TREEBANK) {
        $train, $dev, $test = 'train', 'dev', 'test' | ForEach-Object { , (Read-TreebankPart $env:POSTOOLS_TREEBANK $_) }
        Write-Host "The treebank has $($train.Count) train, $($dev.Count) dev and $($test.Count) test sentences."
        return [pscustomobject]@{ Train = $train; Dev = $dev; Test = $test; IsSample = $false }
    }

    Write-Host ('WARNING: POSTOOLS_TREEBANK is not set, so this lesson uses a sample of 40 model-labelled sentences. ' +
        'Its figures are mostly chance, and will not match the text. README.md says how to get a real treebank.')
    $first = Import-PosCorpus -LiteralPath "$PSScriptRoot/../data/samples/sample.conllu" | Split-PosCorpus -TrainFraction 0.6 -Seed 1
    $rest = $first.Test | Split-PosCorpus -TrainFraction 0.4 -Seed 1
    [pscustomobject]@{ Train = $first.Train; Dev = $rest.Train; Test = $rest.Test; IsSample = $true }
}

# A report's own view quotes the treebank's sentences. This shows the figures alone.
function Format-Score {
    $columns = @(
        'Tagger'
        @{ Name = 'All words'; Expression = 'Accuracy'; FormatString = 'P1' }
        @{ Name = 'Known'; Expression = 'KnownAccuracy'; FormatString = 'P1' }
        @{ Name = 'Unknown'; Expression = 'UnknownAccuracy'; FormatString = 'P1' }
        @{ Name = 'Share unknown'; Expression = 'UnknownRate'; FormatString = 'P1' }
    )
    $input | Format-Table $columns
}

# Gives the path of a file with these lines. The next call replaces it.
function New-RuleFile([string[]] $Lines) {
    $folder = New-Item -ItemType Directory -Force "$PSScriptRoot/../artifacts/lessons"
    $path = Join-Path $folder "rules-$PID.txt"
    Set-Content -LiteralPath $path -Value $Lines
    $path
}

# The kernel fails a cell that leaves anything in $Error, even if it was caught.
function Show-Error([scriptblock] $Block) {
    & $Block 2>&1 | ForEach-Object { "$_" }
    $global:Error.Clear()
}

function Test-Number([object] $Answer, [double] $Expected) {
    # Two significant digits are enough, but a whole number must be exact.
    $tolerance = $Expected -eq [Math]::Round($Expected) ? 1e-9 : 0.015 * $Expected
    $number = $Answer -as [double]
    $null -ne $number -and [Math]::Abs($number - $Expected) -le $tolerance
}

function Test-Answer([string] $Exercise, [object] $Answer) {
    $check = $checks[$Exercise] ?? $(throw "There is no exercise $Exercise.")
    $isEmptyBlock = $Answer -is [scriptblock] -and $Answer.Ast.EndBlock.Statements.Count -eq 0
    if ($null -eq $Answer -or $isEmptyBlock) { return "$Exercise is not answered yet." }

    # A check gives what is wrong with the answer, or nothing.
    $fault = try {
        if ($check.Test) { & $check.Test $Answer }
        elseif (-not (Test-Number $Answer $check.Number)) { "It is not $Answer." }
    }
    catch { $_.Exception.Message }
    $global:Error.Clear()
    $fault ? "$Exercise is not right yet. $fault Hint: $($check.Hint)" : "$Exercise is right."
}

Export-ModuleMember Get-Treebank, Format-Score, New-RuleFile, Show-Error, Test-Answer
