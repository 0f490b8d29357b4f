BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'ConvertTo-PosSvg' {
    It 'gives a document for each sentence or tree' {
        $tokens = Get-PosTag 'It works. So do I.' -Parse
        foreach ($results in $tokens, ($tokens | Get-PosTree)) {
            $documents = $results | ConvertTo-PosSvg
            $documents | ForEach-Object { ([xml] $_).svg.'aria-label' } | Should -Be 'It works.', 'So do I.'
        }
    }

    It 'reports a sentence that is not parsed, and draws the next' {
        $sentences = (Get-PosTag 'It works.' -AsSentence), (Get-PosTag 'So do I.' -AsSentence -Parse)
        @($sentences | ConvertTo-PosSvg -ErrorVariable problems -ErrorAction SilentlyContinue).Count | Should -Be 1
        "$problems" | Should -BeLike '*Get-PosTag -Parse*'
    }
}
