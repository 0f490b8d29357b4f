BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $routes = @{
        Csv      = { $input | ConvertTo-Csv | ConvertFrom-Csv }
        Json     = { $input | ConvertTo-Json -WarningAction SilentlyContinue | ConvertFrom-Json | ForEach-Object { $_ } }
        Remoting = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@($input), 1)) | ForEach-Object { $_ } }
    }
}
AfterAll { Set-Location $root }

Describe '<_>' -ForEach 'Measure-PosTerm', 'Group-PosMessage', 'Get-PosProblem' {
    BeforeAll { $command = $_ }

    It 'gives nothing for nothing' {
        @() | & $command | Should -BeNullOrEmpty
        '', ' ', $null | & $command | Should -BeNullOrEmpty
    }

    It 'gives one error for many objects that are not text' {
        1..5 | ForEach-Object { [pscustomobject]@{ Size = $_ } } | & $command -ErrorVariable errors -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        $errors | Should -HaveCount 1
        "$errors" | Should -Match '-Property'
    }

    It 'goes on after a missing file' {
        "$(& $command -Path missing.log, sshd.log -ErrorAction SilentlyContinue)" | Should -Be "$(& $command -Path sshd.log)"
    }

    It 'gives flat results that keep their view' {
        $results = & $command -Path sshd.log
        $results | ConvertTo-Csv | Should -Not -Match 'System\.|PosTools\.'
        foreach ($route in $routes.Keys) {
            # The bars of a timeline do not travel.
            $travelled = $results | & $routes[$route] | ConvertTo-PosHtml
            $travelled -replace '<rect .*?>' | Should -Be (($results | ConvertTo-PosHtml) -replace '<rect .*?>') -Because $route
        }
    }
}

Describe 'Results of several hosts' {
    It 'add up after <_>' -ForEach 'Csv', 'Json', 'Remoting' {
        $halves = @((Get-PosText sshd.log | Select-Object -First 5), (Get-PosText sshd.log | Select-Object -Skip 5))
        $route = $routes[$_]
        $groups = $halves | ForEach-Object { $_ | Group-PosMessage -NoElement | & $route } | Group-PosMessage
        $groups.Count | Should -Be 4
        $groups[0].Count, $groups[0].First, $groups[0].Last | Should -Be 4, 'Mar  1 08:03:17', 'Mar  1 09:12:44'

        $terms = $halves | ForEach-Object { $_ | Measure-PosTerm | & $route } | Measure-PosTerm
        "$terms" | Should -Be "$(Measure-PosTerm -Path sshd.log)"
    }
}

Describe 'Measure-PosTerm' {
    It 'puts risen terms first and fallen ones last, whether the reference is text or results' {
        $old = 'The printer jammed.', 'Printers are slow.', 'The network is fine.'
        $new = 'The firewall is down.', 'A firewall blocks us.', 'The network is fine.'
        $terms = $new | Measure-PosTerm -Reference $old
        $terms.Term | Should -Be firewall, network, printer
        $terms.ReferenceCount | Should -Be 0, 1, 2
        ($new | Measure-PosTerm -Reference ($old | Measure-PosTerm)).Score | Should -Be $terms.Score
        $terms | Out-String | Should -Match ReferenceCount
        @() | Measure-PosTerm -Reference $old | Should -BeNullOrEmpty
    }

    It 'gives only the top terms' { Import-Csv tickets.csv | Measure-PosTerm -Property Summary -Top 3 | Should -HaveCount 3 }
}

Describe 'Group-PosMessage' {
    It 'keeps its passages unless told not to' {
        (Group-PosMessage -Path sshd.log)[0].Group.Line | Should -Be 2, 3, 4, 7
        (Group-PosMessage -Path sshd.log -NoElement)[0].Group | Should -BeNullOrEmpty
    }

    It 'shows its passages as their number in CSV, and is whole in JSON without them' {
        (Group-PosMessage -Path sshd.log | ConvertTo-Csv | ConvertFrom-Csv)[0].Group | Should -Be '4 passages'
        (Group-PosMessage -Path sshd.log -NoElement | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json)[0].Count | Should -Be 4
    }
}

Describe 'Group-PosMessage -Reference' {
    BeforeAll { $new = 'the certificate of <Host> has expired' }

    It 'takes <Name>' -ForEach @(
        @{ Name = 'a name'; Reference = { 'app.log' } }
        @{ Name = 'a pattern'; Reference = { 'ap?.l*' } }
        @{ Name = 'a file'; Reference = { Get-Item app.log } }
        @{ Name = 'lines'; Reference = { Get-Content app.log } }
        @{ Name = 'passages'; Reference = { Get-PosText app.log } }
        @{ Name = 'messages'; Reference = { (Get-PosText app.log).Text } }
        @{ Name = 'a name among messages'; Reference = { 'app.log', 'the fan is loud' } }
        @{ Name = 'tokens'; Reference = { Get-PosText app.log | Get-PosTag } }
        @{ Name = 'saved results'; Reference = { Group-PosMessage -Path app.log | & $routes.Csv } }
    ) {
        $groups = Group-PosMessage -Path last-night.log -Reference (& $Reference) -WarningAction Stop
        ($groups | Where-Object IsNew).Template | Should -Be $new
        (Group-PosMessage -Path last-night.log -Reference (& $Reference) -NewOnly).Template | Should -Be $new
    }

    It 'stops at the missing file <_>' -ForEach 'gone.log', 'gone*.log', './gone' {
        $name = $_
        { Group-PosMessage -Path app.log -Reference app.log, $name } | Should -Throw '*gone*'
    }

    It 'warns that <_> is no file' -ForEach 'syslog', 'my old.log' {
        $null = Group-PosMessage -Path app.log -Reference $_ -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "There is no file '$_'*"
    }

    It 'is not cut by -Since or -Until' {
        $groups = Group-PosMessage -Path last-night.log -Reference app.log -Since '2026-03-02T02:12:00Z' -Until '2026-03-02T02:20:00Z'
        ($groups | Where-Object IsNew).Template | Should -Be $new
        $disk = $groups | Where-Object Level -eq Warning
        $disk.Count, $disk.ReferenceCount | Should -Be 1, 1
    }

    It 'warns of an empty reference' {
        $groups = Group-PosMessage -Path app.log -Reference @() -WarningVariable warnings -WarningAction SilentlyContinue
        $groups.IsNew | Should -Not -Contain $false
        "$warnings" | Should -BeLike '*no messages*'
    }

    It 'writes a new message before the next one arrives' {
        $log = [Collections.Generic.List[string]]::new()
        'Fan 1 failed', 'Fan 2 failed', 'Disk full' | ForEach-Object { $log.Add('in'); $_ } |
            Group-PosMessage -NewOnly | ForEach-Object { $log.Add($_.Example) }
        $log | Should -Be in, 'Fan 1 failed', in, in, 'Disk full'
    }

    It 'keeps its times and marks after <_>' -ForEach 'Csv', 'Json', 'Remoting' {
        $groups = Group-PosMessage -Path last-night.log -Reference app.log -NoElement | & $routes[$_]
        $sum = @($groups | Group-PosMessage)[0]
        $sum.FirstSeen, $sum.LastSeen | Should -Be ([DateTimeOffset]'2026-03-02T02:09:12Z'), ([DateTimeOffset]'2026-03-02T02:13:05Z')
        $groups | ConvertTo-PosHtml | Should -Match '>new</span>.*<svg.*>stopped</span>'
    }
}

Describe 'Get-PosProblem' {
    It 'has the row or the passage as its source' {
        (Import-Csv tickets.csv | Get-PosProblem -Property Summary | Where-Object Name -match backup).Source.Id | Should -Contain 108
        $problem = Get-PosText app.log | Get-PosProblem | Where-Object Cue -eq refused
        $problem.Line, $problem.Source.Level | Should -Be 5, Error
    }
}

Describe "The first release's recipes" {
    It 'still answer' {
        $tokens = Import-Csv tickets.csv | Get-PosTag -Property Summary
        ($tokens | Where-Object UniversalTag -in NOUN, PROPN | Measure-PosTag -By Lemma | Select-Object -First 5).Name | Should -Contain printer
        ($tokens | Get-PosTriple | Where-Object IsNegated).Source.Id | Should -Contain 102
        (Select-String ERROR app.log | Get-PosTag | Get-PosPhrase -Pattern 'NOUN VERB').Text | Should -Contain 'connection refused'
        'Word classes', (Get-ChildItem *.log, *.txt | Measure-PosTag -By Category -ThrottleLimit 2) | ConvertTo-PosHtml | Should -Match Content
    }
}

Describe 'Phrases and tables' {
    It 'align a concordance' {
        $phrases = Import-Csv tickets.csv | Get-PosTag -Property Summary | Get-PosPhrase -Pattern '"printer"' -Context 9
        $phrases[1].Before, $phrases[1].After | Should -Be 'The update broke the', 'driver.'
        $columns = $phrases | Out-String -Stream -Width 80 | ForEach-Object { $_.IndexOf('printer') } | Where-Object { $_ -ge 0 }
        $columns | Should -HaveCount 3
        $columns | Select-Object -Unique | Should -HaveCount 1
    }

    It 'warn once of a name that is no tag' {
        $null = Get-PosTag -Path doc.txt | Get-PosPhrase -Pattern 'failed to VERB' -WarningVariable warnings 3>$null
        $warnings | Should -HaveCount 1
        "$warnings" | Should -Match '"failed"'
    }

    It 'export their words' {
        $sentence = Get-PosTag 'The disk is full.' -AsSentence
        ($sentence | ConvertTo-Csv | ConvertFrom-Csv).Tokens | Should -Match 'The.*disk.*full'
        ($sentence | Get-PosPhrase | ConvertTo-Csv | ConvertFrom-Csv).Tokens | Should -Match 'The.*disk'
    }

    It 'name the file, and fit 80 columns' {
        $table = Get-PosTag -Path doc.txt, app.log -Parse | Out-String -Width 80
        $table | Should -Match '(?s)doc\.txt.*Head Relation.*app\.log'
        Get-PosText doc.txt | Get-PosTriple | Out-String -Width 80 | Should -Match '(?s)doc\.txt.*Line Subject.*IsNegated'
        Get-PosTag 'No file.' | Out-String | Should -Not -Match Path
    }

    It 'offer no file names after -Pattern' {
        (TabExpansion2 'Get-PosPhrase -Pattern ').CompletionMatches | Should -BeNullOrEmpty
    }
}
