BeforeAll {
    $root = (Resolve-Path "$PSScriptRoot/../..").Path
    $workflow = "$root/.github/workflows/test.yml"
}

Describe 'The GitHub workflow' {
    It 'passes actionlint (needs actionlint)' -Skip:(-not (Get-Command actionlint -ErrorAction Ignore)) {
        $findings = actionlint $workflow
        $LASTEXITCODE | Should -Be 0 -Because "$findings"
    }

    It "runs the README's test command" {
        $command = [regex]::Match((Get-Content -Raw "$root/README.md"), 'dotnet tool exec .*/build\.ps1 Test').Value
        $command | Should -Not -BeNullOrEmpty
        (Get-Content $workflow).Trim() | Should -Contain "run: $command"
    }

    It 'gives Windows PowerShell 5.1 no newer operator in <_>' -ForEach 'tests/Pester/Test-Host.ps1', 'module/PosTools.psm1' {
        $tokens = $null
        $null = [Management.Automation.Language.Parser]::ParseFile("$root/$_", [ref] $tokens, [ref] $null)
        $newer = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'AndAnd', 'OrOr'
        $tokens | Where-Object Kind -in $newer | ForEach-Object { $_.Extent.StartLineNumber } | Should -BeNullOrEmpty
    }
}
