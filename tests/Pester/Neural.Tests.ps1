BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'The optional neural package' {
    It 'is not loaded by tagging or by listing the taggers' {
        Invoke-NewPowerShell "Import-Module '$root/PosTools.psd1'; `$null = Get-PosTag 'It works' -Parse; `$null = Get-PosTagger; [AppDomain]::CurrentDomain.GetAssemblies().FullName -match 'Neural|Onnx|Torch'" |
            Should -BeNullOrEmpty
    }

    It 'says what to install when it is missing' {
        $null = New-Item -ItemType Directory core/module/bin/net10.0
        Copy-Item "$root/PosTools.psd1" core
        Copy-Item "$root/module/PosTools.*" core/module
        Copy-Item "$root/module/bin/net10.0/*.dll" core/module/bin/net10.0
        Invoke-NewPowerShell "Import-Module '$TestDrive/core/PosTools.psd1'; try { Get-PosTag 'It works' -Tagger Transformer } catch { `"`$_`" }" | Should -BeLike '*install the NuGet package PosTools.Neural*'
    }

    It 'gives a BiLstm trellis whose path is the tagging' {
        (Get-PosTrellis 'Please book that flight' -Tagger BiLstm).BestPath | Should -Be (Get-PosTag 'Please book that flight' -Tagger BiLstm).Tag
    }

    It 'leaves a checkpoint on Ctrl+C' {
        Stop-WhenBusy 'New-PosTagger BiLstm -Path sample.conllu -Iterations 100000 -Checkpoint run.checkpoint' -Until { Test-Path run.checkpoint } | Should -Be Stopped
        'run.checkpoint' | Should -Exist
    }
}
