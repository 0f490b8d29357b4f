BeforeAll {
    . $PSScriptRoot/Setup.ps1
    '2025-03-01 08:00:00.25 INFO Service started', '2025-03-01 09:00:00 WARN The backup failed. It will run again.',
    '2025-03-02 02:00:00 ERROR Could not open the file' | Set-Content night.log
    '01/03/2025 08:00:00 INFO Service started', '13/03/2025 08:00:00 INFO Service stopped' | Set-Content british.log
    'Time,Message', '01/03/2025 08:00:00,Service started', '13/03/2025 08:00:00,Service stopped' | Set-Content british.csv

    function Format-Stamp { process { $_.Timestamp.ToString('o') } }
}
AfterAll { Set-Location $root }

Describe 'Timestamp' {
    It 'compares as a time' {
        (Get-PosText night.log | Where-Object Timestamp -gt (Get-Date 2025-03-02)).Line | Should -Be 3
    }

    It 'is the same by <Way>' -ForEach @(
        @{ Way = 'file'; Read = { Get-Item british.log } }
        @{ Way = 'lines'; Read = { Get-Content british.log } }
        @{ Way = 'whole text'; Read = { Get-Content british.log -Raw } }
        @{ Way = 'one string'; Read = { (Get-Content british.log) -join "`n" } }
        @{ Way = 'matches'; Read = { Select-String Service british.log } }
        @{ Way = 'CSV file'; Read = { Get-Item british.csv } }
        @{ Way = 'rows'; Read = { Import-Csv british.csv } }
        @{ Way = 'JSON'; Read = { Import-Csv british.csv | ConvertTo-Json | Set-Content british.json; Get-Item british.json } }
        @{ Way = 'passages'; Read = { Get-PosText british.log } }
        @{ Way = 'tokens'; Read = { Get-PosText british.log | Get-PosTag } }
    ) {
        & $Read | Get-PosText -TimeZone Asia/Tokyo -WarningVariable warnings | Format-Stamp |
            Should -Be '2025-03-01T08:00:00.0000000+09:00', '2025-03-13T08:00:00.0000000+09:00'
        $warnings | Should -BeNullOrEmpty
    }

    It 'warns when a later string contradicts the order that was taken' {
        $strings = [IO.File]::ReadAllLines("$PWD/british.log")
        $strings | Get-PosText -WarningVariable warnings -WarningAction SilentlyContinue | Should -HaveCount 2
        $warnings[-1].Message | Should -BeLike '*13/03/2025*may be wrong*'
    }

    It 'keeps the precision and zone of a row''s value' {
        $time = [datetime]::new(2025, 3, 1, 8, 0, 0).AddTicks(1234567)
        $local = [datetime]::SpecifyKind($time, 'Local')
        $values = $time, [datetime]::SpecifyKind($time, 'Utc'), $local, [DateTimeOffset]::new($time, '-03:30')
        $values | ForEach-Object { @{ Time = $_; Message = 'Started' } } | Get-PosText -TimeZone +01:00 | Format-Stamp | Should -Be @(
            '2025-03-01T08:00:00.1234567+01:00', '2025-03-01T08:00:00.1234567+00:00', $local.ToString('o'), '2025-03-01T08:00:00.1234567-03:30')
    }

    It 'survives CSV, JSON and remoting in <_>' -ForEach 'en-US', 'en-GB', 'de-DE', 'fi-FI', 'th-TH', 'ko-KR' {
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            $entries = Get-PosText night.log -TimeZone -05:00
            $entries | Export-Clixml night.xml
            foreach ($back in ($entries | ConvertTo-Csv | ConvertFrom-Csv), ($entries | ConvertTo-Json | ConvertFrom-Json), (Import-Clixml night.xml)) {
                ($back | Get-PosText).Timestamp.UtcTicks | Should -Be $entries.Timestamp.UtcTicks
            }
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }

    It 'comes back whole from a job' {
        $job = Start-Job { Import-Module "$using:root/PosTools.psd1"; Get-PosText "$using:PWD/night.log" -TimeZone -05:00 }
        $entries = $job | Receive-Job -Wait -AutoRemoveJob
        $entries[0] | Get-PosText | Format-Stamp | Should -Be '2025-03-01T08:00:00.2500000-05:00'
        $entries | Out-String -Width 80 | Should -Match '2025-03-02 02:00:00 Error'
    }

    It 'is on a problem, with its level, also where a row is the source' {
        $row = [pscustomobject]@{ Time = '2025-03-02T02:00:00Z'; Level = 'Error'; Message = 'Could not open the file' }
        $problems = @(Get-PosProblem night.log -Since 2025-03-02 -TimeZone UTC) + ($row | Get-PosProblem) +
        ($row | Get-PosTag | Get-PosProblem -Tagger Default)
        $problems | Format-Stamp | Should -Be (, '2025-03-02T02:00:00.0000000+00:00' * 3)
        $problems.Level | Should -Be (, 'Error' * 3)
        $problems[1].Source | Should -Be $row
    }

    It 'shows in the table of <_>, in 80 columns' -ForEach 'Get-PosText', 'Get-PosProblem' {
        & $_ night.log | Out-String -Width 80 | Should -Match '2025-03-02 02:00:00 .*Could not open'
    }
}

Describe '-Since and -Until' {
    It 'take <Name>' -ForEach @(
        @{ Name = 'text'; Since = '2025-03-01 09:00' }
        @{ Name = 'text with a zone'; Since = '2025-03-01T00:00Z' }
        @{ Name = 'a DateTime with no zone'; Since = [datetime]'2025-03-01 09:00' }
        @{ Name = 'a local DateTime'; Since = [datetime]'2025-03-01T00:00Z' }
        @{ Name = 'a DateTimeOffset'; Since = [DateTimeOffset]'2025-03-01T01:00+01:00' }
    ) {
        (Get-PosText night.log -Since $Since -Until 2025-03-02 -TimeZone 'Tokyo Standard Time').Line | Should -Be 2
    }

    It 'read a time with no zone on the clock of a log that has one' {
        '2025-03-01T08:00:00+09:00 INFO Early', '2025-03-01T10:00:00+09:00 INFO Late' |
            Get-PosText -Since '2025-03-01 09:00' | ForEach-Object Text | Should -Be Late
    }

    It 'apply to files, passages and tokens in <_>' -ForEach 'Get-PosText', 'Get-PosTag', 'Measure-PosTag', 'Measure-PosTerm', 'Group-PosMessage', 'Get-PosProblem', 'Get-PosPhrase', 'Get-PosTriple' {
        $expected = "$(Get-PosText night.log | Select-Object -Last 1 | & $_)"
        foreach ($source in (Get-Item night.log), (Get-PosText night.log), (Get-PosText night.log | Get-PosTag)) {
            "$($source | & $_ -Since 2025-03-02 -WarningAction Stop)" | Should -Be $expected
        }
    }

    It 'leave a reference whole' {
        $terms = Measure-PosTerm night.log -Since 2025-03-02 -Reference (Get-Item night.log)
        ($terms | Where-Object Term -eq backup).ReferenceCount | Should -Be 1
    }

    It 'count the entries with no date in one warning' {
        'One. Two.', 'Three.', (Get-Item night.log) | Get-PosText -Until 2026-01-01 -WarningVariable warnings -WarningAction SilentlyContinue |
            Should -HaveCount 3
        "$warnings" | Should -BeLike '2 entries were left out*need.'
    }

    It 'warn where they cannot apply' {
        $null = Measure-PosTerm night.log | Measure-PosTerm -Since 2025-03-02 -WarningVariable warnings -WarningAction SilentlyContinue
        $null = '2025-03-01T08:00:00Z INFO Up' | Get-PosText -TimeZone +01:00 -WarningVariable +warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '-Since had no effect*-TimeZone had no effect*'
    }

    It 'refuse what is <Reason>' -ForEach @(
        @{ Given = @{ Since = 'soon' }; Reason = 'not a date' }
        @{ Given = @{ Until = '01/03/2025' }; Reason = 'more than one time' }
        @{ Given = @{ Since = '2025-03-02'; Until = '2025-03-01' }; Reason = 'after the time for Until' }
        @{ Given = @{ TimeZone = 'Mars/Olympus' }; Reason = 'not a time zone' }
        @{ Given = @{ TimeZone = '+19:00' }; Reason = 'not a time zone' }
    ) {
        { Get-PosText night.log @Given -ErrorAction Stop } | Should -Throw "*$Reason*"
    }
}
