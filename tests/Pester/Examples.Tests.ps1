BeforeDiscovery {
    $root = (Resolve-Path "$PSScriptRoot/../..").Path
    $pages = Get-ChildItem "$root/README.md", "$root/docs/*.md", "$root/module/help/*.md" | ForEach-Object {
        $blocks = [regex]::Matches((Get-Content -Raw $_), '(?s)```powershell\n(.*?)```(?:\n```output\n(.*?)```)?') |
            ForEach-Object { @{ Code = $_.Groups[1].Value; Shown = $_.Groups[2].Value -split "`n" -ne '' } }
        if ($blocks) { @{ Page = $_.Name; Blocks = @($blocks) } }
    }
    $commands = (Import-PowerShellDataFile "$root/PosTools.psd1").CmdletsToExport
}
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'The documentation' {
    It 'has examples in <Page> that run without error and show something' -ForEach $pages {
        $ErrorActionPreference = $WarningPreference = 'Stop'
        foreach ($block in $Blocks) {
            # The blocks of a page share their variables, as they do for a reader.
            $output = . ([scriptblock]::Create($block.Code.Replace('./PosTools.psd1', "'$root/PosTools.psd1'"))) | Out-String -Width 200
            $output | Should -Match '\S' -Because $block.Code

            # A page shows some of the lines, with narrower columns.
            foreach ($line in $block.Shown) {
                $output -replace ' +', ' ' | Should -Match ([regex]::Escape(($line.Trim(' ', '…') -replace ' +', ' '))) -Because $block.Code
            }
        }
    }

    It "has a Pester recipe that passes, and fails when its bar is raised" {
        $recipe = Get-CodeBlock docs/cookbook.md 'powershell pester'
        $recipe, ($recipe -replace 'GreaterThan [\d.]+', 'GreaterThan 0.99') | Set-Content Tagger.Tests.ps1
        Invoke-NewPowerShell "Import-Module '$((Get-Module Pester).ModuleBase)/Pester.psd1', '$root/PosTools.psd1'; (Invoke-Pester Tagger.Tests.ps1 -PassThru -Output None).Tests.Result" | Should -Be Passed, Failed
    }

    It 'has a Pester recipe that shows a new error with its line, and passes once the error is known' {
        $recipe = Get-CodeBlock docs/cookbook.md 'powershell pester-log'
        $recipe, ($recipe -replace '-Reference app.log', '-Reference app.log, last-night.log') | Set-Content Log.Tests.ps1
        $shown = Invoke-NewPowerShell "Import-Module '$((Get-Module Pester).ModuleBase)/Pester.psd1', '$root/PosTools.psd1'; (Invoke-Pester Log.Tests.ps1 -PassThru -Output None).Tests | ForEach-Object { `$_.Result + `$_.ErrorRecord }"
        $shown[0] | Should -BeLike 'Failed*last-night.log:7: the certificate of vault.example.org has expired*'
        $shown[-1] | Should -Be Passed
    }

    It 'gives <_> full help' -ForEach $commands {
        $help = Get-Help $_ -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Match $_
        $help.parameters.parameter | Where-Object { -not $_.description.Text } | Should -BeNullOrEmpty
    }
}
