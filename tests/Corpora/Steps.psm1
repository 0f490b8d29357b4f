# The steps that turn a published file into the one that tests and models read.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

function Test-Match([string] $Name, [string[]] $Patterns) {
    [bool] $Patterns.Where{ $Name -clike $_ }
}

# Only an entry's own name is used, so that no archive can write outside the folder.
function Expand-Entry([string] $Archive, [string] $Folder, [string[]] $Patterns) {
    $null = [IO.Directory]::CreateDirectory($Folder)
    $zip = [IO.Compression.ZipFile]::OpenRead($Archive)
    try {
        foreach ($entry in $zip.Entries.Where{ $_.Name -and (Test-Match $_.FullName $Patterns) }) {
            $name = [IO.Path]::GetFileName($entry.Name)
            [IO.Compression.ZipFileExtensions]::ExtractToFile($entry, "$Folder/$name")
        }
    }
    finally { $zip.Dispose() }
}

# Import-Csv would drop the spaces at the ends of a log's messages.
function Select-Column([string] $Table, [string[]] $Columns) {
    $parser = [Microsoft.VisualBasic.FileIO.TextFieldParser]::new($Table)
    try {
        $parser.SetDelimiters(',')
        $parser.TrimWhiteSpace = $false
        $header = $parser.ReadFields()
        $places = $Columns.ForEach{ [Array]::IndexOf($header, $_) }
        if ($places -contains -1) { throw "'$Table' lacks one of the columns $($Columns -join ', ')." }

        $rows = while (-not $parser.EndOfData) {
            $cells = $parser.ReadFields()[$places]
            ($cells -replace '"', '""' -replace '(?s)^.*[",\n].*$', '"$0"') -join ','
        }
    }
    finally { $parser.Dispose() }

    ((@($Columns -join ',') + $rows) -join "`n") + "`n"
}

# Keeps GUM's documents of some genres, with their credits and text, and only SpaceAfter in the last column.
function Select-Genre([string] $Treebank, [string[]] $Genres) {
    $documents = [IO.File]::ReadAllText($Treebank) -split '(?m)^(?=# newdoc id = )'
    $kept = -join ($documents -match "^# newdoc id = GUM_($($Genres -join '|'))_")
    $otherComment = '(?m)^#(?! (newdoc id|meta::(author|genre|sourceURL)|sent_id|text) =| newpar$).*\n'
    $columns = '(?m)^(\d(?:[^\t\n]*\t){9})'
    $kept = $kept -creplace $otherComment
    $kept = $kept -creplace "$columns(?!.*SpaceAfter=No).*", '${1}_'
    $kept -creplace "$columns.*SpaceAfter=No.*", '${1}SpaceAfter=No'
}

function Invoke-Step([string] $Step, [string] $Published, [string] $Target, [string[]] $Keep) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Target))
    switch ($Step) {
        Copy { [IO.File]::WriteAllBytes($Target, [IO.File]::ReadAllBytes($Published)) }
        Unzip { Expand-Entry $Published $Target $Keep }
        Columns { [IO.File]::WriteAllText($Target, (Select-Column $Published $Keep)) }
        Genres { [IO.File]::WriteAllText($Target, (Select-Genre $Published $Keep)) }
        default { throw "'$Step' is not a step. The steps are Copy, Unzip, Columns and Genres." }
    }
}

Export-ModuleMember Invoke-Step, Test-Match
