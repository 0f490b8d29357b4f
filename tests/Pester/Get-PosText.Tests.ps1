BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Format-Passage { process { '{0}:{1} {2} {3}' -f $_.Line, $_.Column, $_.Level, $_.Text } }
}
AfterAll { Set-Location $root }

Describe 'Get-PosText' {
    It 'reads <_> alike from its path, its file, its lines and its raw text' -ForEach 'app.log', 'runbook.md', 'events.jsonl', 'doc.txt' {
        $expected = Get-PosText $_ | Format-Passage
        $expected | Should -Not -BeNullOrEmpty
        Get-Item $_ | Get-PosText | Format-Passage | Should -BeExactly $expected
        Get-Content $_ | Get-PosText | Format-Passage | Should -BeExactly $expected
        Get-Content $_ -ReadCount 3 | Get-PosText | Format-Passage | Should -BeExactly $expected
        Get-Content $_ -Raw | Get-PosText | Format-Passage | Should -BeExactly $expected
    }

    It 'keeps the file and line of a match' {
        $passage = Select-String refused app.log | Get-PosText
        $passage | Format-Passage | Should -BeExactly '5:28 Error connection refused by 192.0.2.5'
        $passage.Path | Should -BeLike '*app.log'
    }

    It 'answers each entry of a log as soon as its last line is read' {
        $order = [Collections.Generic.List[string]]::new()
        Set-Content live.log '2026-03-01 08:00:00 ERROR it broke', '    at Main()', '2026-03-01 08:00:01 INFO all well'
        Get-Content live.log | ForEach-Object { $order.Add('read'); $_ } | Get-PosText | ForEach-Object { $order.Add("$($_.Level) $_") }
        $order | Should -BeExactly 'read', 'read', "Error it broke`n    at Main()", 'read', 'Info all well'
    }

    It 'reads a log that a program prints' {
        '2026-03-01 08:00:00 WARN disk low', '2026-03-01 08:00:01 INFO all well' | Get-PosText | Format-Passage |
            Should -BeExactly '1:26 Warning disk low', '2:26 Info all well'
    }

    It 'joins single lines whose format is named' {
        ('# Title', '', 'One', 'line.' | Get-PosText -Format Markdown).Text | Should -BeExactly 'Title', 'One line.'
    }

    It 'takes a Windows event as it is, in any language' {
        $time = [datetime]'2026-03-01T08:15:00'
        $record = [pscustomobject]@{ Message = 'Dienst beendet.'; Level = [byte]2; LevelDisplayName = 'Fehler'; TimeCreated = $time; Id = 7 }
        $passage = $record | Get-PosText
        "$($passage.Kind) $($passage.Level) $($passage.Time) $($passage.Source.Id)" | Should -BeExactly 'Message Error 2026-03-01T08:15:00 7'
    }

    It 'takes dotted paths and script blocks, on objects and on JSON' {
        $row = [pscustomobject]@{ Fields = @{ Title = '<p>Disk <b>full</b></p>' } }
        ($row | Get-PosText -Property Fields.Title -Format Html).Text | Should -BeExactly 'Disk full'
        ($row | Get-PosText -Property { $_.Fields.Title.Length }).Text | Should -BeExactly '23'
        (Get-Item events.jsonl | Get-PosText -Property { $_.job.name })[1] | Format-Passage | Should -BeExactly '2:98 Error nightly copy'
    }

    It 'names a bad file, and goes on with the others' {
        [IO.File]::WriteAllBytes("$TestDrive/bad.pdf", [byte[]][char[]]'%PDF-1.4 and no more')
        Get-PosText bad.pdf, app.log -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 7
        "$($errors[-1])" | Should -BeLike '*bad.pdf*'
    }
}

Describe 'Passages' {
    It 'give tokens that point into the file' {
        $token = Get-PosText runbook.md | Get-PosTag | Where-Object Text -like 'Get-BackupKey*'
        "$token $($token.Line):$($token.Column) $($token.Source.Section)" | Should -BeExactly 'Get-BackupKey␣-Latest/NNP 3:42 Rotating the backup key'
    }

    It 'go into every cmdlet that takes text, also after a trip through <Name>' -ForEach @(
        @{ Name = 'nothing'; Trip = { $input } }
        @{ Name = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'remoting'; Trip = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@($input)[0])) } }
    ) {
        $passage = Get-PosText app.log | Where-Object Line -eq 6 | & $Trip
        ($passage | Get-PosTag)[1] | Format-Token | Should -BeExactly 'operator/NN s1 6:31'
        "$($passage | Get-PosTriple)" | Should -BeExactly 'the operator | removed | 14 old files'
        ($passage | Get-PosPhrase)[0].Line | Should -Be 6
        ($passage | Get-PosTree).Label | Should -Be S
        ($passage | Measure-PosTag | Measure-Object Count -Sum).Sum | Should -Be 6
        ($passage | Get-PosExplanation).Count | Should -Be 6
    }
}

Describe 'Objects whose text is not found' {
    It 'give one error from <_>, which names the likeliest property' -ForEach 'Get-PosTag', 'Get-PosText' {
        $errors = Import-Csv tickets.csv | & $_ -ErrorAction Continue 2>&1
        $errors | Should -HaveCount 1
        "$errors" | Should -BeLike '*-Property. Likely ones: Summary*'
    }

    It 'are refused when -Property names an object, and reached with dots' {
        $row = [pscustomobject]@{ Body = [pscustomobject]@{ Text = 'Hello' } }
        { $row | Get-PosTag -Property Body -ErrorAction Stop } | Should -Throw '*holds an object*Body.Text*'
        ($row | Get-PosTag -Property Body.Text).Text | Should -BeExactly Hello
    }

    It "include a file's name given as text, which is tagged with a hint" {
        (Get-PosTag doc.txt -WarningVariable hints 3>$null).Text | Should -BeExactly doc.txt
        "$hints" | Should -BeLike '*use -Path*'
    }
}
