# Dot-sourced in each file's BeforeAll: imports the module and moves into a scratch copy of the samples.
$root = (Resolve-Path "$PSScriptRoot/../..").Path
Import-Module "$root/PosTools.psd1"
Copy-Item "$root/data/samples/*" $TestDrive
Set-Location $TestDrive
$ProgressPreference = 'SilentlyContinue'

function Format-Token {
    process { '{0}/{1} s{2} {3}:{4}' -f $_.Text, $_.Tag, $_.Sentence, $_.Line, $_.Column }
}

# Gives the code of each block that a Markdown page marks with this language.
function Get-CodeBlock([string] $Page, [string] $Language) {
    $fenced = '(?s)```' + $Language + '\n(.*?)```'
    [regex]::Matches((Get-Content -Raw "$root/$Page"), $fenced) | ForEach-Object { $_.Groups[1].Value }
}

function Invoke-NewPowerShell($Script) {
    $program, $rest = @(& "$root/module/Get-HostCommand.ps1") + '-NoProfile', '-NonInteractive', '-Command', $Script
    & $program @rest
}

# Opens the views of some results in a real browser, with a script after them, and gives the title that the script sets.
function Get-PageTitle($Results, [string] $Driver) {
    Import-Module "$root/notebooks/Programs.psm1"
    ($Results | ConvertTo-PosHtml).Replace('</body>', "$Driver</body>") | Set-Content "$TestDrive/driven.html"
    $page = Invoke-Browser $TestDrive '--dump-dom', "file://$TestDrive/driven.html"
    [regex]::Match($page, '<title>(.*?)</title>').Groups[1].Value
}

# Runs a block with some environment variables changed.
function Use-Environment([hashtable] $Variables, [scriptblock] $Block) {
    $saved = @{}
    $Variables.Keys | ForEach-Object { $saved[$_] = [Environment]::GetEnvironmentVariable($_) }
    try {
        $Variables.Keys | ForEach-Object { Set-Item "env:$_" $Variables[$_] }
        & $Block
    }
    finally { $saved.Keys | ForEach-Object { Set-Item "env:$_" $saved[$_] } }
}

# Runs a script in a runspace of its own, stops it as Ctrl+C would once it shows life, and gives its final state.
function Stop-WhenBusy($Script, $Until = { $true }) {
    $shell = [powershell]::Create().AddScript("Import-Module '$root/PosTools.psd1'; Set-Location '$TestDrive'; $Script")
    $null = $shell.BeginInvoke()
    while (($shell.Streams.Progress.Count -eq 0 -or -not (& $Until)) -and $shell.InvocationStateInfo.State -in 'NotStarted', 'Running') { Start-Sleep -Milliseconds 5 }
    $shell.Stop()
    $shell.InvocationStateInfo.State
    $shell.Dispose()
}
