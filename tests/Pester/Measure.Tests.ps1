BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Measure-PosTag' {
    It 'counts a file as Group-Object counts its tokens' {
        $expected = Get-PosTag -Path doc.txt | Group-Object UniversalTag | ForEach-Object { "$($_.Name) $($_.Count)" } | Sort-Object
        Measure-PosTag UniversalTag -Path doc.txt | ForEach-Object ToString | Sort-Object | Should -Be $expected
        Get-PosTag -Path doc.txt | Measure-PosTag UniversalTag | ForEach-Object ToString | Sort-Object | Should -Be $expected
    }

    It 'counts the lines of a file as it counts the file, and warns of a string that is a tag' {
        "$(Get-Content doc.txt | Measure-PosTag)" | Should -Be "$(Measure-PosTag -Path doc.txt)"
        "$(Select-String ERROR app.log | Measure-PosTag)" | Should -Be "$(Select-String ERROR app.log | Get-PosTag | Measure-PosTag)"
        { 'NN' | Measure-PosTag -WarningAction Stop 3>$null } | Should -Throw '*pipe in their tokens*'
    }

    It 'adds up its own results' {
        $counts = Get-PosTag 'The old dog barked.' | Measure-PosTag -By Category
        $sum = $counts + $counts | Measure-PosTag
        $sum[0].Name, $sum[0].Count, $sum[0].Fraction | Should -Be Content, 6, 0.6
    }
}

Describe 'Measure-TaggerAccuracy' {
    It 'scores a file' {
        $report = Measure-TaggerAccuracy sample.conllu -FromText
        $report.Total | Should -Be (Select-String '^\d+\t' sample.conllu).Count
        $report.WordF1 | Should -Be 1
        $report.Accuracy | Should -BeGreaterThan 0.9
    }

    It 'shows the scores that were asked for' {
        Measure-TaggerAccuracy sample.conllu -FromText | Out-String -Width 80 | Should -Match 'WordF1 +SentenceF1'
        Measure-TaggerAccuracy sample.conllu -Parse | Out-String -Width 80 | Should -Match 'Features +Lemmas +Uas +Las'
    }

    It 'scores predictions' {
        (Get-Content sample.conllu) -replace "`tMD`t", "`tVB`t" | Set-Content predicted.conllu
        "$((Measure-TaggerAccuracy sample.conllu -Predicted predicted.conllu).Confusions)" | Should -Be 'MD as VB (4)'
    }

    It 'names the file and line of a malformed row' {
        (Get-Content sample.conllu -TotalCount 4) + "2`tbroken" | Set-Content bad.conllu
        { Measure-TaggerAccuracy bad.conllu } | Should -Throw '*bad.conllu, line 5*'
    }
}
