# The one input contract of docs/inputs.md, as a table of every cmdlet against every way in.
BeforeDiscovery {
    $commands = 'Get-PosTag', 'Measure-PosTag', 'Get-PosText', 'Get-PosPhrase', 'Get-PosTree', 'Get-PosTriple',
    'Measure-PosTerm', 'Group-PosMessage', 'Get-PosProblem'
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    . $PSScriptRoot/Workbooks.ps1

    # What a user would compare: the results as text, with their levels and counts. Any warning is a failure.
    function Get-Answer([scriptblock] $Run) {
        $ErrorActionPreference = $WarningPreference = 'Stop'
        (& $Run | ForEach-Object { "$_ $($_.Level) $($_.Count)" }) -join "`n"
    }

    function Get-Complaint([scriptblock] $Run) {
        $ErrorActionPreference = $WarningPreference = 'Continue'
        & $Run 2>&1 3>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] -or $_ -is [Management.Automation.WarningRecord] }
    }

    Set-Content trace.txt @(
        '2026-03-01 08:00:00 INFO The agent started the backup job.'
        '2026-03-01 08:00:01 ERROR The backup job failed.'
        'System.IO.IOException: The disk is full'
        '   at Backup.Run()'
        ''
        '   at Agent.Main()'
        '2026-03-01 08:00:02 WARN The agent dropped the connection.'
    )

    $rows = Import-Csv tickets.csv
    $rows[0].Summary = "The printer, `"Moth`", failed; again.`nUsers cannot print."
    $rows | Export-Csv rows.csv
    $rows | Export-Csv rows.tsv -Delimiter "`t" -Encoding unicode
    $rows | ConvertTo-Json | Set-Content rows.json
    $rows | ForEach-Object { $_ | ConvertTo-Json -Compress } | Set-Content rows.jsonl
    $semicolons = $rows | ConvertTo-Csv -Delimiter ';' -UseQuotes AsNeeded
    'Open tickets;;', ';;', $semicolons[0..4], ';;', '', $semicolons[5..99] | Set-Content saved.csv
    Copy-Item saved.csv export.txt
    $cells = @(, @('Open tickets')) + @(, @()) + @(, @('Id', 'Team', 'Summary')) + @($rows | ForEach-Object { , @($_.Id, $_.Team, $_.Summary) })
    New-Workbook "$TestDrive/rows.xlsx" ([ordered]@{ Tickets = $cells })
}
AfterAll { Set-Location $root }

Describe '<_>' -ForEach $commands {
    BeforeAll {
        $command = $_

        # The cmdlets about words keep every character, until they are given a format.
        $asProse = $command -like '*-PosTag' ? @{ Format = 'Auto' } : @{}
    }

    It 'answers alike for <_> by every way in' -ForEach 'sshd.log', 'trace.txt', 'runbook.md', 'events.jsonl', 'doc.txt' {
        $file = $_
        $expected = Get-Answer { Get-PosText $file | & $command }
        Get-Answer { & $command -Path $file @asProse } | Should -BeExactly $expected
        Get-Answer { & $command -LiteralPath $file @asProse -ThrottleLimit 2 -Encoding utf8 } | Should -BeExactly $expected
        Get-Answer { Get-Item $file | & $command @asProse } | Should -BeExactly $expected
        Get-Answer { Get-Content $file | & $command @asProse } | Should -BeExactly $expected
        Get-Answer { Get-Content $file -Raw | & $command @asProse } | Should -BeExactly $expected
        Get-Answer { Get-Content $file -ReadCount 3 | & $command @asProse } | Should -BeExactly $expected
        Get-Answer { Select-String . $file | & $command @asProse } | Should -BeExactly $expected
    }

    It 'takes tokens and sentences as it takes their passages' {
        $passages = Get-PosText trace.txt
        $expected = Get-Answer { $passages | & $command }
        $expected | Should -Not -BeNullOrEmpty
        Get-Answer { $passages | Get-PosTag | & $command } | Should -BeExactly $expected
        Get-Answer { $passages | Get-PosTag -AsSentence | & $command } | Should -BeExactly $expected
    }

    It 'takes each string alone' {
        $strings = 'ERROR: the printer is offline', 'Please reset my password', '2026-03-01 08:00:00 WARN The job failed.', '  at the gate'
        $alone = $strings | ForEach-Object { $_ | Get-PosText }
        Get-Answer { $strings | & $command @asProse } | Should -BeExactly (Get-Answer { $alone | & $command })
    }

    It 'reads the column of <_> as it reads the rows' -ForEach 'rows.csv', 'rows.tsv', 'saved.csv', 'export.txt', 'rows.json', 'rows.jsonl', 'rows.xlsx' {
        $file = $_
        $expected = Get-Answer { $rows | & $command -Property Summary }
        $expected | Should -Not -BeNullOrEmpty
        Get-Answer { & $command -Path $file -Property Summary } | Should -BeExactly $expected
        Get-Answer { Get-Item $file | & $command -Property { $_.Summary } } | Should -BeExactly $expected
        Get-Complaint { & $command -Path $file -Property Nope } | Should -BeLike "*$file*'Nope'*Id, Team, Summary*"
    }

    It 'reads the lines of <_> as it reads the rows' -ForEach 'rows.csv', 'rows.tsv', 'saved.csv', 'rows.json', 'rows.jsonl' {
        $file = $_
        Get-Answer { Get-Content $file | & $command -Property Summary } | Should -BeExactly (Get-Answer { $rows | & $command -Property Summary })
        $complaint = Get-Complaint { Get-Content $file | & $command -Property Nope }
        $complaint | Should -HaveCount 1
        $complaint | Should -BeLike "*'Nope'*Id, Team, Summary*"
    }

    It 'takes names, dotted paths and script blocks, and several of them' {
        $texts = $rows | ForEach-Object { $_.Team, $_.Summary } | ForEach-Object { @{ Message = $_ } }
        $expected = Get-Answer { $texts | & $command }
        Get-Answer { $rows | & $command -Property Team, Summary } | Should -BeExactly $expected
        Get-Answer { $rows | ForEach-Object { @{ Row = $_ } } | & $command -Property Row.Team, { $_.Row.Summary } } | Should -BeExactly $expected
        Get-Answer { & $command -Path rows.csv -Property Team, Summary } | Should -BeExactly $expected
        Get-Complaint { $rows | & $command -Property Summary, Nope } | Should -BeLike "*'Nope'*"
    }

    It 'takes rows with a Text and a Tag for rows' {
        $labelled = $rows | ForEach-Object { [pscustomobject]@{ Text = $_.Summary; Tag = $_.Team } }
        Get-Answer { $labelled | & $command } | Should -BeExactly (Get-Answer { $rows | & $command -Property Summary })
    }

    It 'reads a field in the format that is named' {
        $marked = $rows[1..11] | ForEach-Object { [pscustomobject]@{ Body = "<p><b>$($_.Summary)</b></p>" } }
        $marked | Export-Csv marked.csv
        $expected = Get-Answer { $rows[1..11] | & $command -Property Summary }
        Get-Answer { $marked | & $command -Property Body -Format Html } | Should -BeExactly $expected
        Get-Answer { & $command -Path marked.csv -Property Body -Format Html } | Should -BeExactly $expected
    }

    It 'warns of a parameter that cannot apply' {
        Get-Complaint { & $command -Path doc.txt -Property Summary } | Should -BeLike '*doc.txt*no fields*'
        Get-Complaint { 'It failed.' | & $command -Property Summary } | Should -BeLike '-Property had no effect*'
        Get-Complaint { Get-Content doc.txt | & $command -Encoding utf8 } | Should -BeLike '-Encoding had no effect*'
        Get-Complaint { Get-PosText doc.txt | & $command -Format Html } | Should -BeLike '-Format had no effect*'
        Get-Complaint { & $command -Path doc.txt -AllText } | Should -BeLike '-AllText had no effect*'
        Get-Complaint { & $command -Path doc.txt -IncludeQuoted } | Should -BeLike '-IncludeQuoted had no effect*'
    }

    It 'has -Path at position 0 where that is free' {
        $first = (Get-Command $command).Parameters.Values | Where-Object { $_.ParameterSets.Values.Position -contains 0 }
        $taken = @{ 'Get-PosTag' = 'Text'; 'Measure-PosTag' = 'By'; 'Get-PosPhrase' = 'Type' }
        $first.Name | Should -BeExactly ($taken[$command] ?? 'Path')
    }
}

Describe '<_>, which tags,' -ForEach ($commands -notmatch 'PosText|PosMessage') {
    BeforeAll { $command = $_ }

    It 'tags with -Tagger and -Lexicon, also words that have tags' {
        $text = 'The update broke the printer driver.'
        $usual = Get-Answer { $text | & $command }
        $lexicon = @{ update = 'RB'; printer = 'VBZ'; driver = 'RB' }
        $expected = Get-Answer { Get-PosTag $text -Lexicon $lexicon -Tagger Crf | & $command -Lexicon $lexicon -Tagger Crf }
        $expected | Should -Not -Be $usual
        Get-Answer { $text | & $command -Lexicon $lexicon -Tagger Crf } | Should -BeExactly $expected
        Get-Answer { Get-PosTag $text | & $command -Lexicon $lexicon -Tagger Crf } | Should -BeExactly $expected
    }

    It 'tags words that have no tags yet' {
        $words = [PosTools.Sentence]::FromTags([string[]]('The', 'job', 'failed'), [string[]]('_', '_', '_'))
        Get-Answer { $words | & $command } | Should -BeExactly (Get-Answer { 'The job failed' | & $command })
    }

    It 'names the rows that are not English, in one warning' {
        $file = "$root/tests/Cases/tickets-de-fr-es.csv"
        $mixed = $rows[1..2] + (Import-Csv $file)
        "$(Get-Complaint { $mixed | & $command -Property Summary })" | Should -BeLike 'The text in rows 3-8 does not look like English*language.'
        @(Get-Complaint { & $command -Path $file -Property Summary }) | Should -BeLike "The text in lines 2-7 of '*tickets-de-fr-es.csv'*"
    }
}

Describe 'A row' {
    It 'is the source of what <_> gives, from a file too' -ForEach 'Get-PosTag', 'Get-PosText', 'Get-PosPhrase', 'Get-PosTriple', 'Get-PosProblem' {
        $command = $_
        $expected = ($rows | & $command -Property Summary).Source.Id
        $expected | Should -Contain 108
        foreach ($file in 'saved.csv', 'rows.json', 'rows.xlsx') {
            (& $command -Path $file -Property Summary).Source.Id | Should -Be $expected -Because $file
        }
    }

    It 'of a database may have no text' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('Message'), $table.Rows.Add([DBNull]::Value), $table.Rows.Add('Disk full')
        Get-Answer { $table | Get-PosText } | Should -BeLike 'Disk full*'
    }

    It 'has no level from its priority' {
        $tickets = 1, 'Critical' | ForEach-Object { [pscustomobject]@{ Body = 'The printer is offline'; Priority = $_; Severity = $_ } }
        $tickets | Get-PosText | Where-Object Level | Should -BeNullOrEmpty
    }

    It "keeps its words' offsets" {
        (@{ Note = '  Disk full' } | Get-PosTag -Property Note).Offset | Should -Be 2, 7
    }

    It 'comes from a file by its tail, or by a match' {
        (Get-Content saved.csv -Tail 2 | Get-PosText -Property Summary).Source.Id | Should -Be 111, 112
        (Select-String firewall saved.csv | Get-PosText -Property Summary).Source.Id | Should -Be 105
    }

    It 'comes from every sheet that has the column, and the others are named' {
        $sheets = [ordered]@{ March = ('Id', 'Summary'), (1, 'It broke'); Notes = @(, @('Made by hand')); April = ('Summary', 'Id'), ('It works', 2) }
        New-Workbook "$TestDrive/months.xlsx" $sheets
        $passages = Get-PosText months.xlsx -Property Summary -WarningVariable warnings 3>$null
        $passages | ForEach-Object { "$($_.Section) $($_.Line) $($_.Source.Id) $_" } | Should -Be 'March 2 1 It broke', 'April 2 2 It works'
        "$warnings" | Should -BeLike "*'Notes' has no column 'Summary'*"
    }

    It 'is not read with all its columns without a word' {
        Get-Complaint { Measure-PosTerm tickets.csv } | Should -BeLike '*tickets.csv*-Property*'
    }
}

Describe 'Other inputs' {
    It 'keep every character for Get-PosTag, by any way in' {
        $expected = Get-PosTag -Path trace.txt | Format-Token
        "$expected" | Should -Match '2026-03-01'
        Get-Content trace.txt | Get-PosTag | Format-Token | Should -BeExactly $expected
        Select-String . trace.txt | Get-PosTag | Format-Token | Should -BeExactly $expected
    }

    It 'are tagged by the tagger that the parser was trained with' {
        $french = New-PosTagger Perceptron -Path fr.conllu -AllLayers -WarningAction Ignore
        $expected = Get-Answer { Get-PosText lettre.txt | Get-PosTag -Tagger $french | Get-PosTree }
        Get-Answer { Get-PosText lettre.txt | Get-PosTree -Tagger $french } | Should -BeExactly $expected
        Get-Answer { Get-PosText lettre.txt | Get-PosTree -Parser $french.Parser } | Should -BeExactly $expected
    }

    It 'include a reference that only names a file, with a warning' {
        Get-Complaint { Measure-PosTerm doc.txt -Reference lastweek.log } | Should -BeLike "*'lastweek.log'*no such file*"
        Get-Complaint { Measure-PosTerm doc.txt -Reference app.log } | Should -BeLike '*Get-Item*'
    }

    It 'are refused by the cmdlets that need a tagged corpus, with advice' {
        { Get-PosText doc.txt | Measure-PosAmbiguity } | Should -Throw '*Get-PosTag*'
    }
}
