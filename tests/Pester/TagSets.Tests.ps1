BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Get-PosTagSet' {
    It 'matches wildcards' { (Get-PosTagSet NN*).Tag | Should -Be NN, NNS, NNP, NNPS }
    It 'finds a tag in whichever set has it' { (Get-PosTagSet SCONJ).TagSet | Should -Be Universal }
    It 'describes the tags of piped tokens' { (Get-PosTag 'The dog' | Get-PosTagSet).IsOpenClass | Should -Be $false, $true }
    It 'names an unknown tag' { { Get-PosTagSet QQ -ErrorAction Stop } | Should -Throw "*'QQ'*" }
}

Describe 'Convert-TagSet' {
    It 'gives back the kind of object that it got' {
        (Get-PosTag 'It has failed' | Convert-TagSet -To Universal).Tag | Should -Be PRON, AUX, VERB
        "$(Get-PosTag 'It has failed' -AsSentence | Convert-TagSet -To Universal12)" | Should -Be 'It/PRON has/VERB failed/VERB'
        'NNS' | Convert-TagSet -To Universal | Should -BeExactly NOUN
    }

    It 'uses a map from a hashtable or a CSV file' {
        'From;To', 'NN;thing' | Set-Content map.csv
        'NN' | Convert-TagSet -Map map.csv | Should -Be thing
        (Get-PosTag 'The dog' | Convert-TagSet -Map @{ DT = 'd'; NN = 'n' }).Tag | Should -Be d, n
    }

    It 'warns of an unknown tag and leaves it' {
        'QQ' | Convert-TagSet -To Universal -WarningVariable warning -WarningAction SilentlyContinue | Should -Be QQ
        "$warning" | Should -BeLike "*'QQ'*"
    }
}
