BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Get-CellText {
        [regex]::Matches(($input | ConvertTo-PosHtml), '<(h1|h2|th|td) [^>]*>([^<]*)').ForEach({ $_.Groups[2].Value }) -join '|'
    }

    class Server { [string] $Name = 'db'; [int] $Errors = 3 }
}
AfterAll { Set-Location $root }

Describe 'A report' {
    It 'shows its title and headings, also as a fragment' {
        'Disks' | ConvertTo-PosHtml -Title 'A & B' | Should -Match '<h1[^>]*>A &amp; B</h1>.*<h2[^>]*>Disks</h2>'
        'Disks' | ConvertTo-PosHtml -Title 'A & B' -Fragment | Should -Match '^<h1'
    }

    It 'makes a table of <Name>' -ForEach @(
        @{ Name = 'objects'; Rows = { [pscustomobject]@{ Name = '<b>'; Errors = 3 } }; Cells = 'Name|Errors|&lt;b&gt;|3' }
        @{ Name = 'hashtables'; Rows = { @{ b = 1; a = 2 }, @{ a = 3 } }; Cells = 'a|b|2|1|3|' }
        @{ Name = 'ordered hashtables'; Rows = { [ordered]@{ b = 1; a = 2 } }; Cells = 'b|a|1|2' }
        @{ Name = 'a class'; Rows = { [Server]::new() }; Cells = 'Name|Errors|db|3' }
        @{ Name = 'groups'; Rows = { 'a', 'a', 'b' | Group-Object }; Cells = 'Name|Count|a|2|b|1' }
        @{ Name = 'chosen columns'; Rows = { 'It broke' | Group-PosMessage | Select-Object Template, Count }; Cells = 'Template|Count|It broke|1' }
        @{ Name = 'rows that look like results'; Rows = { [pscustomobject]@{ Term = 'Q1'; Count = 2; Owner = 'IT' } }; Cells = 'Term|Count|Owner|Q1|2|IT' }
        @{ Name = 'rows from a job'; Rows = { Start-Job { [pscustomobject]@{ Up = $true } } | Receive-Job -Wait -AutoRemoveJob }; Cells = 'Up|PSComputerName|True|localhost' }
    ) {
        & $Rows | Get-CellText | Should -Be $Cells
    }

    It 'refuses formatted output, and says what to use' {
        { @{ a = 1 } | Format-Table | ConvertTo-PosHtml -ErrorAction Stop } | Should -Throw '*Select-Object*'
    }
}
