# Fetches the public corpora that sources.tsv lists. A corpus's folder appears only when all its checksums are right.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/Steps.psm1"

function Get-CorpusSource([string] $List = "$PSScriptRoot/sources.tsv") {
    Import-Csv -LiteralPath $List -Delimiter "`t" | Group-Object { $_.Path.Split('/')[0] }
}

# A folder's checksum is that of the lines that sha256sum prints for its files, in the order of their names' bytes.
function Get-Checksum([string] $Path, [string[]] $Patterns = '*') {
    if (Test-Path -LiteralPath $Path -PathType Leaf) {
        return (Get-FileHash -LiteralPath $Path).Hash.ToLowerInvariant()
    }

    [string[]] $names = @(Get-ChildItem -LiteralPath $Path -File -Name | Where-Object { Test-Match $_ $Patterns })
    [Array]::Sort($names, [StringComparer]::Ordinal)
    $listing = -join $names.ForEach{ "$(Get-Checksum "$Path/$_")  $_`n" }
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($listing))).ToLowerInvariant()
}

function Assert-Checksum([psobject] $Source, [string] $Folder) {
    $path = "$Folder/$($Source.Path)"
    if (-not (Test-Path -LiteralPath $path)) { throw "$($Source.Path) is missing." }

    # Only what the step would unpack counts, so a folder may also hold a licence or notes.
    $patterns = $Source.Step -eq 'Unzip' ? (Split-Path -Leaf $Source.Keep.Split(' ')) : '*'
    $actual = Get-Checksum $path $patterns
    if ($actual -ne $Source.Sha256) { throw "$($Source.Path) has the checksum $actual, and not $($Source.Sha256)." }
}

# Gives the path of a published file. A mirror holds it under its host and path, as wget --force-directories would.
function Get-Published([uri] $Address, [string] $Mirror, [string] $Downloads) {
    $path = "$($Mirror ? $Mirror : $Downloads)/$($Address.Host)$($Address.AbsolutePath)"
    if (Test-Path -LiteralPath $path) { return $path }
    if ($Mirror) { throw "The mirror has no '$path'." }

    $null = [IO.Directory]::CreateDirectory((Split-Path $path))
    try { Invoke-WebRequest $Address -OutFile $path -MaximumRetryCount 2 }
    catch { throw "Cannot download ${Address}: $($_.Exception.Message)" }
    $path
}

function Save-Corpus([string] $Name, [psobject[]] $Sources, [string] $Folder, [string] $Mirror) {
    $staging = "$Folder/.fetching-$Name"
    Remove-Item -LiteralPath $staging -Recurse -Force -ErrorAction Ignore
    try {
        foreach ($source in $Sources) {
            $published = Get-Published $source.Address $Mirror "$staging/.downloads"
            Invoke-Step $source.Step $published "$staging/$($source.Path)" $source.Keep.Split(' ')
            Assert-Checksum $source $staging
        }

        [IO.Directory]::Move("$staging/$Name", "$Folder/$Name")
    }
    finally { Remove-Item -LiteralPath $staging -Recurse -Force -ErrorAction Ignore }
}

# Checks the corpora that are there, and never changes them. Fetches the rest, and goes on after one that fails.
function Sync-Corpus([string] $Folder, [string] $Name, [string] $Mirror, [string] $List = "$PSScriptRoot/sources.tsv") {
    $corpora = @(Get-CorpusSource $List)
    if ($Name -and $Name -notin $corpora.Name) {
        throw "'$Name' cannot be fetched. The corpora that can are $($corpora.Name -join ', ')."
    }

    $Folder = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Folder)
    if ($Mirror) { $Mirror = Convert-Path -LiteralPath $Mirror }
    $faults = [Collections.Generic.List[string]]::new()
    foreach ($corpus in $corpora | Where-Object { -not $Name -or $_.Name -eq $Name }) {
        try {
            if (Test-Path -LiteralPath "$Folder/$($corpus.Name)") {
                $corpus.Group | ForEach-Object { Assert-Checksum $_ $Folder }
                "Checked $($corpus.Name)"
            }
            else {
                Save-Corpus $corpus.Name $corpus.Group $Folder $Mirror
                "Fetched $($corpus.Name)"
            }
        }
        catch { $faults.Add("$($corpus.Name): $($_.Exception.Message)") }
    }

    if ($faults) { throw "Some corpora in '$Folder' are not ready.`n$($faults -join "`n")" }
}

Export-ModuleMember Sync-Corpus, Get-CorpusSource, Get-Checksum
