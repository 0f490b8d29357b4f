BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Phrases, trees and triples' {
    It 'finds what tickets are about, with their rows' {
        $group = Import-Csv tickets.csv | Get-PosTag -Property Summary | Get-PosPhrase | Group-Object Text | Where-Object Name -eq 'the printer driver'
        $group.Group.Source.Id | Should -Be 103, 109
        $group.Group[0].Line, $group.Group[0].Column | Should -Be 1, 18
    }

    It 'gives the same triples whether or not the tokens are parsed' {
        $text = 'The account was not locked by the policy.'
        $triple = Get-PosTag $text -Parse | Get-PosTriple
        "$($triple.Subject)", "$($triple.Verb)", "$($triple.Object)", $triple.IsPassive, $triple.IsNegated | Should -Be 'the policy', locked, 'The account', $true, $true
        "$(Get-PosTag $text -TagSet Universal12 | Get-PosTriple)" | Should -Be "$triple"
    }

    It 'prints parsed tokens with their heads' {
        Get-PosTag 'It works' -Parse | Out-String -Width 80 | Should -Match '1 It +it +PRP +PRON +2 nsubj'
    }

    It 'prints a tree as brackets' {
        (Get-PosTag 'It works' | Get-PosTree | Out-String).Trim() | Should -Be '(S (NP (PRP It)) (VP (VBZ works)))'
    }

    It 'exports lemmas and trees, which then score' {
        Import-PosCorpus sample.conllu | Get-PosTag -Parser Graph | Export-PosCorpus parsed.conllu
        $direct = Measure-TaggerAccuracy sample.conllu -Parser Graph
        $saved = Measure-TaggerAccuracy sample.conllu -Predicted parsed.conllu
        $saved.LemmaAccuracy, $saved.Uas, $saved.Las | Should -Be $direct.LemmaAccuracy, $direct.Uas, $direct.Las
        $saved.Uas | Should -BeGreaterThan 0.85
    }

    It 'counts lemmas from tokens and from files alike' {
        'It is here. They were there.' | Set-Content be.txt
        (Measure-PosTag Lemma -Path be.txt | Where-Object Name -eq be).Count | Should -Be 2
        (Get-PosTag -Path be.txt | Measure-PosTag Lemma | Where-Object Name -eq be).Count | Should -Be 2
    }

    It 'stops on a bad pattern before reading input' {
        { Get-PosPhrase -Pattern 'ADJ (NOUN' } | Should -Throw '*position 5*'
    }
}
