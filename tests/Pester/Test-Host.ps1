# Tries an installed module on whichever host runs this, without Pester. Each check prints "ok" or "FAILED" and its name.
# Windows PowerShell 5.1 runs it too, so it keeps to that syntax.
param([string] $Module, [string] $Samples, [string] $Scratch)
$ErrorActionPreference = $WarningPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$Scratch = (New-Item -ItemType Directory $Scratch).FullName
Copy-Item "$Samples/*" $Scratch
Set-Location $Scratch
Import-Module "$Module/PosTools.psd1"
$system = if ($env:OS -eq 'Windows_NT' -or $IsWindows) { 'Windows' } else { 'Unix' }
"host $($PSVersionTable.PSVersion.Major).$($PSVersionTable.PSVersion.Minor) $system"

$hasReaders = [Environment]::Version.Major -ge 8
$noReaders = 'It cannot load here'

function Test-That([string] $Name, [string] $Pattern, [scriptblock] $Block) {
    $actual = try { "$(& $Block)" } catch { "error: $_" }
    if ($actual -cmatch $Pattern) { "ok $Name" } else { "FAILED ${Name}: $actual" }
}

foreach ($page in 'README.md', 'docs/cookbook.md') {
    Test-That $page '^done$' {
        $examples = [regex]::Matches((Get-Content -Raw -Encoding UTF8 "$Module/$page"), '(?s)```powershell\n(.*?)```(?:\n```output\n(.*?)```)?')
        foreach ($example in $examples) {
            $code = $example.Groups[1].Value.Replace('./PosTools.psd1', "'$Module/PosTools.psd1'")
            try { $output = (. ([scriptblock]::Create($code)) | Out-String -Width 200) -replace ' +', ' ' }
            catch {
                if ($hasReaders -or "$_" -notmatch $noReaders) { throw }
                continue
            }

            $shown = @($example.Groups[2].Value -split "`n" -ne '').ForEach{ $_.Trim(' ', [char]0x2026) -replace ' +', ' ' }
            if ($output -notmatch '\S' -or $shown.Where{ -not $output.Contains($_) }) { throw "$code gave $output" }
        }
        if ($examples.Count -gt 2) { 'done' }
    }
}

Set-Content short.txt 'It works'
Test-That 'an export over an old file' '^It/PRP works/VBZ 0$' {
    Set-Content old.txt 'old'
    Get-PosTag -Path short.txt | Export-PosCorpus old.txt -Format Slash
    Get-Content old.txt
    @(Get-ChildItem -Force -Filter '.*').Count
}

Test-That 'a read-only file' "^error: Cannot write '.*kept.txt': the file is read-only" {
    Set-Content kept.txt 'old'
    (Get-Item kept.txt).IsReadOnly = $true
    try { Get-PosTag -Path short.txt | Export-PosCorpus kept.txt } finally { (Get-Item kept.txt).IsReadOnly = $false }
}

Test-That 'a file that is being written' '^It/PRP works/VBZ$' {
    $writer = [IO.File]::Open("$Scratch/short.txt", 'Open', 'Write', 'Read')
    try { Get-PosTag -Path short.txt } finally { $writer.Dispose() }
}

Test-That 'a locked file' '^error: .*short.txt.* used by another process' {
    $lock = [IO.File]::Open("$Scratch/short.txt", 'Open', 'ReadWrite', 'None')
    try { Get-PosTag -Path short.txt } finally { $lock.Dispose() }
}

$document = if ($hasReaders) { '^Disks It reads$' } else { "^error: .*$noReaders" }
Test-That 'a document reader' $document {
    Set-Content page.md '# Disks', '', 'It *reads*'
    (Get-PosText page.md).Text
}

Test-That 'a page in ASCII' '^False False True$' {
    $tokens = Get-PosTag "The caf$([char]0xE9) works."
    $page = $tokens | ConvertTo-PosHtml -Title "$([char]0x441)"
    $page -cmatch '[^\x00-\x7F]'
    (Get-PosTrellis 'It works' | ConvertTo-PosHtml -Fragment) -cmatch '[^\x00-\x7F]'
    $page.Contains('<title>&#1089;</title>')
}

$neural = if ([Environment]::Version.Major -ge 10) { '^It/PRP works/VBZ$' } else { '^error: .*version 7.6 or later' }
Test-That 'a neural model' $neural { Get-PosTag -Path short.txt -Tagger Transformer }

if ($system -eq 'Windows') {
    Test-That 'drive letters and backslashes' '^(It/PRP works/VBZ ?){3} [A-Z]:\\.*\\short.txt$' {
        Get-PosTag -Path "$Scratch\sh*.TXT"
        Get-PosTag -LiteralPath .\short.txt
        Get-PosTag -Path short.txt | Export-PosCorpus "$Scratch\out.conllu"
        Import-PosCorpus .\out.conllu
        (Get-PosTag -Path short.txt)[0].Path
    }

    Test-That 'an export onto a locked file' "^Cannot replace '.*held.txt'.* old 0$" {
        Set-Content held.txt 'old'
        $lock = [IO.File]::Open("$Scratch/held.txt", 'Open', 'Read', 'Read')
        try { Get-PosTag -Path short.txt | Export-PosCorpus held.txt } catch { "$_" } finally { $lock.Dispose() }
        Get-Content held.txt
        @(Get-ChildItem -Force -Filter '.*').Count
    }
}
else {
    Test-That 'a link to a private file' '^It/PRP works/VBZ -rw------- SymbolicLink$' {
        Set-Content private.txt 'old'
        [IO.File]::SetUnixFileMode("$Scratch/private.txt", 'UserRead, UserWrite')
        $null = New-Item -ItemType SymbolicLink link.txt -Target private.txt
        Get-PosTag -Path short.txt | Export-PosCorpus link.txt -Format Slash
        Get-Content private.txt
        (Get-Item private.txt).UnixMode
        (Get-Item link.txt).LinkType
    }
}

'finished'
