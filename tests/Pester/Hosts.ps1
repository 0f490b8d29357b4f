# Dot-sourced by Installing.Tests.ps1, once it has packed the module: what the package holds, and how it runs on each host.
Context 'The packed module' {
    BeforeAll {
        $package = Get-Item "$packages/powershell/*.nupkg"
        [IO.Compression.ZipFile]::ExtractToDirectory($package, "$TestDrive/packed")
        $script = "$root/tests/Pester/Test-Host.ps1"

        function Assert-AllPassed($Lines, $Heading) {
            $Lines -match '^FAILED' | Should -BeNullOrEmpty
            $Lines[0], $Lines[-1] | Should -Be $Heading, 'finished'
        }
    }

    It 'is under 105 MB, with a valid manifest and every licence' {
        $package.Length | Should -BeLessThan 105e6
        (Test-ModuleManifest packed/PosTools.psd1).LicenseUri | Should -Not -BeNullOrEmpty
        (Get-ChildItem packed/module/licenses).BaseName | Sort-Object | Should -Be 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'CC-BY-SA-4.0', 'MIT', 'PdfPig'
        'packed/LICENSE', 'packed/NOTICE.md', 'packed/module/bin/neural/ThirdPartyNotices.txt' | Should -Exist
        'packed/module/bin/net10.0-win-x64/PosTools.dll' | Should -Exist
    }

    It 'runs on PowerShell 7.6' {
        $lines = Invoke-NewPowerShell "& '$script' '$TestDrive/packed' '$root/data/samples' '$TestDrive/on-7.6'"
        Assert-AllPassed $lines 'host 7.6 Unix'
    }

    It 'runs on PowerShell 7.4' {
        $older = "$root/tests/PosTools.OlderHost/bin/Release/net8.0/PosTools.OlderHost"
        $lines = Use-Environment @{ PSModulePath = $null } {
            & $older -NoProfile -NonInteractive -File $script "$TestDrive/packed" "$root/data/samples" "$TestDrive/on-7.4"
        }
        Assert-AllPassed $lines 'host 7.4 Unix'
    }

    It 'runs on PowerShell 7.6 for Windows, beside another onnxruntime.dll (needs wine)' -Skip:(-not $IsLinux -or (Test-Missing wine)) {
        $log = dotnet build "$root/tests/PosTools.WindowsHost" --configuration Release --verbosity quiet
        $LASTEXITCODE | Should -Be 0 -Because "$log"

        # Wine 8 lacks what .NET's compiler and collector use by default. Its own Mono and Gecko would ask to be downloaded.
        $settings = @{
            WINEPREFIX = "$TestDrive/wine"; WINEDEBUG = '-all'; WINEDLLOVERRIDES = 'mshtml=;winemenubuilder.exe=;winedbg.exe='; PSModulePath = $null
            DOTNET_EnableWriteXorExecute = '0'; DOTNET_TieredCompilation = '0'; DOTNET_gcConcurrent = '0'; DOTNET_GCgen0size = '40000000'
        }
        $lines = Use-Environment $settings {
            try {
                Use-Environment @{ WINEDLLOVERRIDES = 'mscoree,mshtml=;winemenubuilder.exe=' } { $null = wineboot --init 2>&1 }

                # A library with none of ONNX Runtime's functions stands in for the older copy that Windows ships.
                Copy-Item packed/module/bin/neural/runtimes/win-x64/native/onnxruntime_providers_shared.dll wine/drive_c/windows/system32/onnxruntime.dll
                $paths = ($script, "$TestDrive/packed", "$root/data/samples").ForEach{ "Z:$_".Replace('/', '\') }
                timeout 300 wine "$root/tests/PosTools.WindowsHost/bin/Release/net10.0/PosTools.WindowsHost.exe" @paths 'C:\scratch'
            }
            finally {
                wineserver --kill

                # Its drives are links to the whole machine, which Pester would follow as it tidies up.
                rm -rf "$TestDrive/wine"
            }
        }
        Assert-AllPassed @($lines.Trim()) 'host 7.6 Windows'
    }
}
