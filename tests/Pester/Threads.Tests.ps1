BeforeAll {
    . $PSScriptRoot/Setup.ps1
    1..6 | ForEach-Object { Copy-Item sshd.log "many-$_.log"; Copy-Item runbook.md "many-$_.md" }
    (Get-Content doc.txt, admin.txt) * 40 | Set-Content many-large.txt
}
AfterAll { Set-Location $root }

Describe '-ThrottleLimit' {
    It 'gives what one thread gives from <Command>' -ForEach @(
        @{ Command = 'Get-PosText'; Properties = 'Text', 'Path', 'Line' }
        @{ Command = 'Measure-PosTerm'; Properties = 'Term', 'Count', 'Documents', 'Score', 'Example' }
        @{ Command = 'Get-PosProblem'; Properties = 'Name', 'Text', 'Path', 'Line' }
        @{ Command = 'Group-PosMessage'; Properties = 'Template', 'Count', 'Example' }
    ) {
        $one = & $Command -Path many-* | Select-Object $Properties | ConvertTo-Csv
        $two = Get-ChildItem many-* | Sort-Object Name | & $Command -ThrottleLimit 2 | Select-Object $Properties | ConvertTo-Csv
        $one.Count | Should -BeGreaterThan 10
        $two -join "`n" | Should -BeExactly ($one -join "`n")
    }

    It 'names the file that failed, and reads the others' {
        [IO.File]::WriteAllBytes("$TestDrive/bad.pdf", [Text.Encoding]::ASCII.GetBytes('%PDF-1.4 cut short'))
        $passages = Get-PosText sshd.log, bad.pdf, app.log -ThrottleLimit 2 -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.TargetObject | Should -BeLike '*bad.pdf'
        $passages.Path | Split-Path -Leaf | Get-Unique | Should -Be sshd.log, app.log
    }

    It 'keeps a piped row as the source of its problem' {
        $rows = 1..3 | ForEach-Object { [pscustomobject]@{ Id = $_; Summary = 'The backup failed.' } }
        ($rows | Get-PosProblem -Property Summary -ThrottleLimit 2).Source.Id | Should -Be 1, 2, 3
    }
}

Describe 'The netstandard2.0 build' {
    It 'tags and parses in PowerShell 7.4 as the newer one does, with vectors and without' {
        $script = "Import-Module '$root/PosTools.psd1'; Get-PosTag -Path '$root/docs/s*.md' -Parse -WarningAction Ignore | " +
            'ForEach-Object { "$($_.Tag) $($_.Confidence) $($_.Head) $($_.Relation)" }; ' +
            '[PosTools.Tagger].Assembly.GetType("PosTools.Infrastructure.Numerics.Kernels").GetProperty("Path").GetValue($null)'
        $expected = Invoke-NewPowerShell $script | Select-Object -SkipLast 1
        $older = "$root/tests/PosTools.OlderHost/bin/Release/net8.0/PosTools.OlderHost"
        (& $older -NoProfile -Command $script) -join "`n" | Should -BeExactly (($expected + 'Vector<T>') -join "`n")
        try {
            $env:DOTNET_EnableHWIntrinsic = 0
            (& $older -NoProfile -Command $script) -join "`n" | Should -BeExactly (($expected + 'Scalar') -join "`n")
        }
        finally { $env:DOTNET_EnableHWIntrinsic = $null }
    }
}
