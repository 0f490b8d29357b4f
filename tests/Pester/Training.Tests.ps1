BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Training and comparing' {
    It 'splits, trains and gives a row for each tagger' {
        $split = Import-PosCorpus sample.conllu | Split-PosCorpus -TrainFraction 0.8
        $split.Train.Count, $split.Test.Count | Should -Be 32, 8
        $hmm = $split.Train | New-PosTagger -Algorithm Hmm -Name Mine
        $reports = $split.Test | Measure-TaggerAccuracy -Tagger $hmm, Crf, Default
        $reports.Tagger | Should -Be Mine, Crf, Default
        $reports[0].PValue | Should -BeNullOrEmpty
        $reports[1].PValue | Should -BeGreaterThan 0
    }

    It 'takes a saved model wherever -Tagger is taken' {
        New-PosTagger Hmm -Path sample.conllu -TagSet Universal | Export-PosTagger 'my [model].postagger'
        (Get-PosTag 'the disk' -Tagger 'my [model].postagger').Tag | Should -Be DET, NOUN
        (Get-Item -LiteralPath 'my [model].postagger' | Import-PosTagger).TagSet | Should -Be Universal
        (Get-PosEmission disk -Tagger 'my [model].postagger')[0].Count | Should -Be 3
    }

    It 'builds an HMM from hashtables of costs' {
        $hmm = New-PosTagger Hmm -Cost -Transition @{ N = @{ V = 1 } } -Emission @{ N = @{ dogs = 2; bark = 1 }; V = @{ bark = 3 } }
        $trellis = Get-PosTrellis 'Dogs bark' -Tagger $hmm
        $trellis.BestPath + $trellis.Score | Should -Be N, V, 6
        { New-PosTagger Hmm -Transition @{ N = @{ Q = 1 } } -Emission @{ N = @{ a = 1 } } } | Should -Throw "*'Q'*undeclared*"
    }

    It 'refuses an empty corpus, and options of another algorithm' {
        { @() | New-PosTagger Crf } | Should -Throw '*empty*'
        { New-PosTagger Crf -Path sample.conllu -Order 3 } | Should -Throw '*-Order does not apply to Crf*'
    }

    It 'shows progress and stops on Ctrl+C' {
        Stop-WhenBusy 'New-PosTagger Crf -Path sample.conllu -Iterations 1000000' | Should -Be Stopped
    }

    It 'lists the built-in taggers' {
        (Get-PosTagger M*).Name | Should -Be MostFrequent, MaxEnt
        (Get-PosTagger Crf).License | Should -Be 'CC BY-SA 4.0'
    }
}

Describe 'Looking inside' {
    It 'filters and cuts the tables' {
        (Get-PosEmission -Tag DT -Top 2).Word | Should -Be the, a
        (Get-PosEmission '?')[0].Tag | Should -Be '.'
        (Get-PosTransition TO -Top 1).To | Should -Be VB
        (Get-PosTransition -From 'PRP$' -To NN*).To | Sort-Object | Should -Be NN, NNP, NNPS, NNS
    }

    It 'explains only the words asked for' {
        (Get-PosExplanation 'Can we book it?' -Word book, '?').Text | Should -Be book, '?'
    }

    It 'takes sentences for their text, and refuses tokens' {
        (Get-PosTag 'Book it' -AsSentence | Get-PosExplanation).Text | Should -Be Book, it
        (Get-PosTrellis (Get-PosTag 'Book it. Go.' -AsSentence)).Words | Should -Be Book, it, ., Go, .
        { Get-PosTag 'Book it' | Get-PosExplanation -ErrorAction Stop } | Should -Throw '*-AsSentence*'
    }

    It 'says which taggers have what was asked for' {
        { Get-PosRule Crf } | Should -Throw '*Pattern, Constraint and Brill*'
        { Get-PosEmission -Tagger Brill } | Should -Throw '*Only Hmm*'
    }
}

Describe 'Export-PosCorpus' {
    It 'writes tokens and sentences alike' {
        Import-PosCorpus sample.conllu | Export-PosCorpus a.conllu
        (Import-PosCorpus sample.conllu).Tokens | Export-PosCorpus b.conllu
        (Get-FileHash a.conllu, b.conllu).Hash | Select-Object -Unique | Should -Be (Get-FileHash sample.conllu).Hash
    }

    It 'reads back what Export-Csv wrote' {
        Get-PosTag -Path doc.txt | Export-Csv tokens.csv
        Import-PosCorpus tokens.csv | ForEach-Object ToString | Should -Be (Get-PosTag -Path doc.txt -AsSentence | ForEach-Object ToString)
    }

    It 'writes a table for a name that says so' {
        Get-PosTag -Word It, '=SUM(A1)' | Export-PosCorpus words.CSV
        (Import-Csv words.CSV).Word | Should -Be It, "'=SUM(A1)"
        Get-PosTag 'It' | Export-PosCorpus words.CSV -Format Slash
        Get-Content words.CSV | Should -Be 'It/PRP'
    }

    It 'leaves the old file for -WhatIf, -NoClobber, no input and a pipeline that fails' {
        'old' | Set-Content keep.txt
        Get-PosTag 'New text' | Export-PosCorpus keep.txt -WhatIf
        { Get-PosTag 'New text' | Export-PosCorpus keep.txt -NoClobber } | Should -Throw '*already exists*'
        { Export-PosTagger keep.txt -Tagger Hmm -NoClobber } | Should -Throw '*already exists*'
        { & { Get-PosTag 'New text' -AsSentence; throw 'broken' } | Export-PosCorpus keep.txt } | Should -Throw broken
        Get-PosTag -Path missing.txt -ErrorAction Ignore | Export-PosCorpus keep.txt 3>&1 | Should -BeLike '*left as it was*'
        Get-Content keep.txt | Should -Be old
        Get-ChildItem -Force *.tmp | Should -BeNullOrEmpty
    }
}

Describe 'New-PosTagger -AllLayers' {
    BeforeAll { $fr = New-PosTagger Perceptron -Path fr.conllu -AllLayers }

    It 'splits and parses with its own models, also from its file' {
        $fr | Export-PosTagger fr.postagger
        Get-PosTag -Path lettre.txt -Tagger fr.postagger -Parse | Export-PosCorpus lettre.conllu
        $first = (Import-PosCorpus lettre.conllu)[0]
        $first.Text | Should -Match ' parle du serveur\.$'
        $first.Tokens.Relation | Should -Be det, nsubj, root, case, det, obl, punct
        $first.Tokens[5].Features | Should -Be 'Gender=Masc|Number=Sing'
    }

    It 'serves the other cmdlets' {
        (Get-PosTag -Path lettre.txt -Tagger $fr | Get-PosTriple)[1].Object.Text | Should -Be 'une copie du rapport'
        (Measure-PosTag -Path lettre.txt -Tagger $fr -By Lemma | Where-Object Name -eq le).Count | Should -Be 3
        $report = Measure-TaggerAccuracy fr.conllu -Tagger $fr -FromText -Parse
        $report.WordF1, $report.FeatureAccuracy, $report.Las | Should -Be 1, 1, 1
    }

    It 'says which layers it left out' {
        $null = Import-PosCorpus sample.conllu | New-PosTagger MostFrequent -AllLayers -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match 'features\.$'
    }
}
