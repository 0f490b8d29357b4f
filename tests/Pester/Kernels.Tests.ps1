BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $tagging = "Import-Module '$root/PosTools.psd1'; Get-PosTag -Path '$root/docs/*.md' -Parse | ForEach-Object { `"`$_ `$(`$_.Head) `$(`$_.Relation) `$(`$_.UniversalTag) `$(`$_.Confidence)`" }"
    $expected = Invoke-NewPowerShell $tagging
}
AfterAll { Set-Location $root }

Describe 'With instruction sets switched off' -Skip:([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -ne 'X64') {
    It 'the <Kernels> kernels match their twins and give the same tags' -ForEach @(
        @{ Kernels = 'AVX-VNNI|AVX2'; Switches = 'DOTNET_EnableAVX512' }
        @{ Kernels = 'AVX2'; Switches = 'DOTNET_EnableAVXVNNI', 'DOTNET_EnableAVX512' }
        @{ Kernels = 'Vector128'; Switches = 'DOTNET_EnableAVX2' }
        @{ Kernels = 'Scalar'; Switches = 'DOTNET_EnableHWIntrinsic' }
    ) {
        try {
            $Switches | ForEach-Object { Set-Item "env:$_" 0 }
            $log = dotnet test "$root/tests/PosTools.Tests/bin/Release/net10.0/PosTools.Tests.dll" --filter KernelTests --environment "POSTOOLS_EXPECTED_KERNELS=^($Kernels)$"
            "$log" | Should -Match 'Passed!.* Passed: +6,'
            (Invoke-NewPowerShell $tagging) -join "`n" | Should -BeExactly ($expected -join "`n")
            $expected.Count | Should -BeGreaterThan 1000
        }
        finally { $Switches | ForEach-Object { Remove-Item "env:$_" } }
    }
}
