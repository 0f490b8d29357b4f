BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $bySuffix = { param($Words) $Words | ForEach-Object { $_ -like '*ed' ? 'VBD' : 'NN' } }
}
AfterAll { Set-Location $root }

Describe 'A script block as -Tagger' {
    It 'tags, counts and explains, also when threads are asked for' {
        "$(Get-PosTag 'backup failed' -Tagger $bySuffix -AsSentence -ThrottleLimit 2)" | Should -BeExactly 'backup/NN failed/VBD'
        "$(Get-PosTag 'one' -Tagger $bySuffix -TagSet Universal)" | Should -BeExactly 'one/NOUN'
        Set-Content three.txt 'job run failed'
        "$(Measure-PosTag -Path three.txt -Tagger $bySuffix)" | Should -BeExactly 'NN 2 VBD 1'
        (Get-PosExplanation 'failed' -Tagger $bySuffix).Tag | Should -BeExactly VBD
    }

    It 'is scored beside other taggers' {
        Set-Content gold.txt 'Backup/NN failed/VBD again/RB ./.'
        (Measure-TaggerAccuracy gold.txt -Tagger $bySuffix, Default).Correct | Should -Be 2, 4
    }

    It 'has the words in $_, and may give other tags' {
        $tagger = New-PosTagger -ScriptBlock { @('VERB') * $_.Count } -TagSet Universal -Name Verbs
        "$tagger $(Get-PosTag 'a b' -Tagger $tagger -AsSentence)" | Should -BeExactly 'Verbs a/VERB b/VERB'
    }

    It 'reports its own failure with the sentence, and goes on' {
        $picky = { if ($_ -contains 'bad') { throw 'no thanks' } else { 'NN' } }
        ('bad', 'good' | Get-PosTag -Tagger $picky -ErrorVariable errors -ErrorAction SilentlyContinue).Text | Should -Be good
        "$($errors[-1])" | Should -BeLike "*failed on 'bad': no thanks"
    }

    It 'takes no training options' {
        { New-PosTagger -ScriptBlock $bySuffix -Iterations 3 } | Should -Throw '-Iterations does not apply to a script block.'
    }
}

Describe 'Options that were once passed over' {
    It 'tags piped tokens anew for Measure-PosTag -Tagger and -Lexicon' {
        $tokens = Get-PosTag 'the job failed'
        "$($tokens | Measure-PosTag -Tagger $bySuffix)" | Should -BeExactly 'NN 2 VBD 1'
        "$($tokens | Measure-PosTag -Lexicon @{ job = 'NNP' })" | Should -BeExactly 'DT 1 NNP 1 VBD 1'
    }

    It 'warns once that custom tags cannot become Universal' {
        $tagger = New-PosTagger -ScriptBlock { 'Nom' } -Tags Nom
        $tokens = 'chat', 'chien' | Get-PosTag -Tagger $tagger -TagSet Universal -WarningVariable warnings 3>$null
        $tokens.Tag | Should -BeExactly Nom, Nom
        $warnings | Should -HaveCount 1
    }
}
