BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe "Other people's files" {
    It 'reads names with spaces, brackets and accents, on a PowerShell drive' {
        $name = "r$([char]233)sum$([char]233) [final] 1.txt"
        Set-Content -LiteralPath $name 'It works'
        $null = New-PSDrive Notes FileSystem $TestDrive
        foreach ($tokens in (Get-PosTag -Path "Notes:/$name"), (Get-PosTag -LiteralPath $name), (Get-Item -LiteralPath $name | Get-PosTag), (Get-Content -LiteralPath $name | Get-PosTag)) {
            "$tokens" | Should -Be 'It/PRP works/VBZ'
        }
        Get-PosTag 'It works' | Export-PosCorpus "Notes:/out [1].conllu"
        "$(Import-PosCorpus 'out [1].conllu')" | Should -Be 'It/PRP works/VBZ'
        { Get-PosTag -Path env:PATH -ErrorAction Stop } | Should -Throw '*Environment provider*'
    }

    It 'writes through a link, and keeps a private file private' -Skip:$IsWindows {
        'old' | Set-Content private.txt
        [IO.File]::SetUnixFileMode("$TestDrive/private.txt", 'UserRead, UserWrite')
        $null = New-Item -ItemType SymbolicLink link.txt -Target private.txt
        Get-PosTag 'It works' | Export-PosCorpus link.txt -Format Slash
        Get-Content private.txt | Should -Be 'It/PRP works/VBZ'
        (Get-Item private.txt).UnixMode | Should -Be '-rw-------'
    }

    It 'reads a log that is still being written' {
        $log = [IO.StreamWriter]::new([IO.File]::Open("$TestDrive/live.log", 'Create', 'Write', 'Read'))
        try {
            $log.Write("`e[32mINFO`e[0m job started")
            $log.Flush()
            (Get-PosTag -Path live.log).Text | Should -Be INFO, job, started
        }
        finally { $log.Dispose() }
    }

    It 'reads the chosen columns of a damaged table, and says what it found' {
        Set-Content checked.csv 'sentence,word,gold,guess', '1,Cats,NNS,NNS', '1,do,,', '1,sleep,VBP,NN'
        { Import-PosCorpus checked.csv -ErrorAction Stop } | Should -Throw "*3 'gold' or 4 'guess'*-TagColumn*"
        $all = Import-PosCorpus checked.csv -WordColumn 2 -TagColumn guess -SkipInvalid -Verbose 3>&1 4>&1
        "$($all[-1])" | Should -Be 'Cats/NNS sleep/NN'
        "$all" | Should -BeLike "*checked.csv, line 3: *skipped*tags in column 4 'guess'*"
    }

    It 'applies -Encoding to text, lexicons, maps and corpora' {
        $word = -join [char[]](0x441, 0x435, 0x442, 0x44C)
        Set-Content text.txt "See $word" -Encoding 1251
        Set-Content names.csv 'Word,Tag', "$word,UH" -Encoding 1251
        Set-Content utf8.csv 'Word,Tag', "$word,UH"
        Set-Content map.csv 'From,To', "NN,$word" -Encoding 1251
        Set-Content corpus.txt "$word/NN" -Encoding 1251
        'names.csv', 'utf8.csv' | ForEach-Object { "$((Get-PosTag -Path text.txt -Lexicon $_ -Encoding 1251)[1])" | Should -Be "$word/UH" }
        'NN' | Convert-TagSet -Map map.csv -Encoding windows-1251 | Should -Be $word
        "$(Import-PosCorpus corpus.txt -Encoding 1251)" | Should -Be "$word/NN"
    }
}

Describe 'Cultures' {
    It 'gives the same results under <_>' -ForEach 'tr-TR', 'de-DE' {
        $work = {
            'WORD;TAG', 'IIS;intj' | Set-Content names.csv
            $tokens = Get-PosTag 'I INSTALLED IIS IN 1.5 MINUTES. It is fine.' -Lexicon names.csv -Tagger BRILL -Parser TRANSITION -TagSet UNIVERSAL
            $tokens | ForEach-Object { "$_ $($_.Lemma)" }
            $tokens | Get-PosPhrase -Pattern '"i" [install] intj' | ForEach-Object Text
            Get-PosTag -Path doc.txt | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-PosHtml
            Get-PosTrellis 'It is in' | ConvertTo-PosHtml
            Measure-TaggerAccuracy sample.conllu -Tagger (New-PosTagger Hmm -Path sample.conllu -Smoothing 0.5 -IgnoreCase) | ConvertTo-PosHtml
            Import-PosCorpus sample.conllu | New-PosTagger Perceptron | Export-PosTagger model.postagger
            (Get-FileHash model.postagger).Hash
        }
        $expected = & $work
        $original = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            (1.5).ToString() | Should -Be '1,5'
            $actual = & $work
        }
        finally { [cultureinfo]::CurrentCulture = $original }
        $actual | Should -BeExactly $expected
        $actual | Should -Contain 'I INSTALLED IIS'
    }
}
