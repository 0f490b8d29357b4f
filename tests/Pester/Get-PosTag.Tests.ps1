BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Get-PosTag' {
    It 'gives the same tokens for <Form>' -ForEach @(
        @{ Form = 'Get-Content lines'; Run = { Get-Content doc.txt | Get-PosTag } }
        @{ Form = 'Get-Content -Raw'; Run = { Get-Content doc.txt -Raw | Get-PosTag } }
        @{ Form = 'Get-Content -ReadCount'; Run = { Get-Content doc.txt -ReadCount 3 | Get-PosTag } }
        @{ Form = 'lines without the blank ones'; Run = { Get-Content doc.txt | Where-Object { $_ } | Get-PosTag } }
        @{ Form = 'a piped file'; Run = { Get-ChildItem doc.txt | Get-PosTag } }
        @{ Form = 'a wildcard'; Run = { Get-PosTag -Path do?.txt } }
    ) {
        $tokens = & $Run
        $tokens | Format-Token | Should -Be (Get-PosTag -LiteralPath doc.txt | Format-Token)
        $tokens.Path | Select-Object -Unique | Should -Be (Join-Path $TestDrive doc.txt)
    }

    It 'starts a document for each file, also the same one twice' {
        'It works' | Set-Content one.txt
        (Get-Content one.txt, one.txt | Get-PosTag -AsSentence).Text | Should -Be 'It works', 'It works'
    }

    It 'keeps the order of many small files and rows on several threads' {
        $null = New-Item -ItemType Directory many
        1..400 | ForEach-Object { "File $_ is here. It works." | Set-Content "many/$_.txt" }
        $describe = { "$($_.Path) $_ $($_.Sentence) $($_.Source.Id)" }
        Get-PosTag -Path many/* -ThrottleLimit 3 | ForEach-Object $describe | Should -Be (Get-PosTag -Path many/* | ForEach-Object $describe)
        $rows = Import-Csv tickets.csv
        $rows | Get-PosTag -Property Summary -ThrottleLimit 2 | ForEach-Object $describe | Should -Be ($rows | Get-PosTag -Property Summary | ForEach-Object $describe)
        "$(Measure-PosTag -Path many/* -ThrottleLimit 2)" | Should -Be "$(Measure-PosTag -Path many/*)"
        (Measure-TaggerAccuracy sample.conllu -ThrottleLimit 2).Correct | Should -Be (Measure-TaggerAccuracy sample.conllu).Correct
    }

    It 'keeps piped strings apart unless -LineBreak joins them' {
        ('It stops after', 'the update.' | Get-PosTag -AsSentence).Text | Should -Be 'It stops after', 'the update.'
        ('It stops after', 'the update.' | Get-PosTag -AsSentence -LineBreak Auto).Text | Should -Be 'It stops after the update.'
    }

    It 'answers each line at once with -LineBreak Sentence' {
        $events = [Collections.Generic.List[string]]::new()
        'one', 'two' | ForEach-Object { $events.Add("in $_"); $_ } | Get-PosTag -LineBreak Sentence | ForEach-Object { $events.Add("out $($_.Text)") }
        $events | Should -Be 'in one', 'out one', 'in two', 'out two'
    }

    It 'gives a match its path and line' {
        $token = Select-String refused app.log | Get-PosTag | Where-Object Text -eq refused
        $token.Path, $token.Line, $token.Column | Should -Be (Join-Path $TestDrive app.log), 5, 39
    }

    It 'takes words as they are split' {
        (Get-PosTag -Word "Don't", 'visit', 'New York').Text | Should -Be "Don't", 'visit', 'New York'
    }

    It 'keeps the row as Source, and reports a missing property' {
        (Import-Csv tickets.csv | Get-PosTag -Property Summary | Where-Object Text -eq firewall).Source.Id | Should -Be 105
        { Import-Csv tickets.csv | Get-PosTag -Property Title -ErrorAction Stop } | Should -Throw "*no property 'Title'*Summary*"
        { Import-Csv tickets.csv | Get-PosTag -ErrorAction Stop } | Should -Throw '*-Property*'
    }

    It 'pins tags from a hashtable or a CSV file' {
        'Word,Tag', 'slowly,NNP' | Set-Content names.csv
        (Get-PosTag 'It runs slowly' -Lexicon names.csv)[2].Tag | Should -Be NNP
        (Get-PosTag 'It runs slowly' -Lexicon @{ slowly = 'NOUN' })[2].UniversalTag | Should -Be NOUN
    }

    It 'names a missing, locked or binary file and goes on' {
        [IO.File]::WriteAllBytes("$TestDrive/image.bin", [byte[]](0..255))
        'Hello' | Set-Content good.txt, locked.txt
        $lock = [IO.File]::Open("$TestDrive/locked.txt", 'Open', 'ReadWrite', 'None')
        try { $tokens = Get-PosTag -Path missing.txt, locked.txt, image.bin, good.txt -ErrorVariable faults -ErrorAction SilentlyContinue }
        finally { $lock.Dispose() }
        $tokens.Text | Should -Be Hello
        $faults.Exception.Message -replace '.*?(\w+\.(txt|bin)).*', '$1' | Should -Be missing.txt, locked.txt, image.bin
    }

    It 'gives nothing for empty input' {
        $null = New-Item empty.txt
        $ErrorActionPreference = 'Stop'
        @(Get-PosTag ''; Get-PosTag -Path empty.txt; @() | Get-PosTag; $null, ' ' | Get-PosTag; Get-PosTag -Word @()).Count | Should -Be 0
    }

    It 'warns once when Get-Content could not decode a file' {
        [IO.File]::WriteAllBytes("$TestDrive/old.txt", [byte[]](99, 97, 102, 233, 10, 233, 10))
        $null = Get-Content old.txt | Get-PosTag -WarningVariable warnings -WarningAction SilentlyContinue
        @($warnings).Count | Should -Be 1
        "$warnings" | Should -BeLike '*-Path*'
        (Get-PosTag -Path old.txt)[0].Text | Should -BeExactly "caf$([char]233)"
    }

    It 'shows progress on a long file and stops on Ctrl+C' {
        [IO.File]::WriteAllText("$TestDrive/long.txt", "The service stopped again.`n" * 1000000)
        Stop-WhenBusy 'Get-PosTag -Path long.txt | Out-Null' | Should -Be Stopped
    }

    It 'gives tokens that survive CSV and JSON' {
        $tokens = Get-PosTag 'It has failed.'
        ($tokens | ConvertTo-Csv | ConvertFrom-Csv | Convert-TagSet -To Universal).Tag | Should -Be PRON, AUX, VERB, PUNCT
        ($tokens | ConvertTo-Json | ConvertFrom-Json)[1].TagSet | Should -Be Penn
    }

    It 'prints tokens as a table and sentences as word/TAG' {
        (Get-PosTag 'The dog' | Out-String -Stream | Where-Object { $_ })[0] | Should -Match 'Text +Tag +UniversalTag +Confidence'
        (Get-PosTag 'The dog' -AsSentence | Out-String).Trim() | Should -Be 'The/DT dog/NN'
    }

    # The program "script" gives the child a terminal, whose width stty can set.
    It 'wraps a sentence between words in a narrow window under <_>' -ForEach 'C', 'en_US', 'pl_PL' -Skip:(
        -not $IsLinux -or -not (Get-Command script -ErrorAction Ignore)
    ) {
        $text = 'The administrator restarted the unresponsive database server yesterday.'
        $manifest = Join-Path $PSScriptRoot '../../PosTools.psd1'
        $file = Join-Path $TestDrive 'narrow.ps1'
        $shown = Join-Path $TestDrive 'narrow.txt'
        Set-Content $file "Import-Module '$manifest'; Get-PosTag '$text' -AsSentence | Out-File '$shown'"
        $shell = "'$([Environment]::ProcessPath)'"
        if ($shell -like "*/dotnet'") { $shell += " '$PSHOME/pwsh.dll'" }
        $command = "stty cols 30 rows 20; LC_ALL=$_.UTF-8 TERM=dumb $shell -NoProfile -NonInteractive -File '$file'"
        $null = '' | script --quiet --command $command /dev/null

        $lines = @(Get-Content $shown | ForEach-Object Trim | Where-Object { $_ })
        $lines.Count | Should -BeGreaterThan 2
        $lines -join ' ' | Should -BeExactly "$(Get-PosTag $text -AsSentence)"
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-PosTag -Tagger De'; Expected = 'Default' }
        @{ Line = 'Get-PosTagSet PR'; Expected = 'PRP', "'PRP$'" }
        @{ Line = 'Get-PosTagSet -TagSet Universal -Tag PR'; Expected = 'PRON', 'PROPN' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }

    It 'lists the names when a tagger is unknown' {
        { Get-PosTag 'x' -Tagger Nope } | Should -Throw "*'Nope'*Default*"
    }
}
