BeforeDiscovery {
    # Mono runs a netstandard2.0 assembly through a facade, which Debian ships in mono-devel and not in mono-runtime.
    $lacksMono = Test-Missing mono
    if (-not $lacksMono -and -not $env:POSTOOLS_REQUIRE_PROGRAMS) {
        $prefix = Split-Path (Split-Path (Get-Command mono).Source)
        $lacksMono = -not (Test-Path "$prefix/lib/mono/4.5/Facades/netstandard.dll")
    }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # Runs a script as a user with a new home folder, outside the checkout. Only the SDK keeps its own, for its package cache.
    function Invoke-AsNewUser($Name, $Script) {
        $saved = $env:HOME, $env:DOTNET_CLI_HOME, $env:XDG_DATA_HOME, $env:PSModulePath
        try {
            $null = New-Item -ItemType Directory -Force "$TestDrive/$Name/.local/share"
            $env:HOME, $env:DOTNET_CLI_HOME, $env:XDG_DATA_HOME, $env:PSModulePath = "$TestDrive/$Name", ($env:DOTNET_CLI_HOME ?? $HOME), $null, $null
            Invoke-NewPowerShell "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; Set-Location '$TestDrive'; $Script"
        }
        finally { $env:HOME, $env:DOTNET_CLI_HOME, $env:XDG_DATA_HOME, $env:PSModulePath = $saved }
    }

    $expected = "$(Get-PosTag -Path doc.txt -AsSentence)"
    $tagging = '"$(Get-PosTag -Path doc.txt -AsSentence)"; (Get-Module PosTools).ModuleBase; "$(Get-PosTag "It works" -Tagger Transformer)"'
    $reading = '(Get-PosText -InputObject "It *reads*" -Format Markdown).Text'
}
AfterAll { Set-Location $root }

Describe 'Installing (needs git; not on Windows, where it would touch your own modules)' -Tag Slow -Skip:($IsWindows -or (Test-Missing git)) {
    BeforeAll {
        # The clone is of the files as they are now, committed or not.
        git -C $root ls-files --cached --others --exclude-standard | Where-Object { Test-Path -LiteralPath "$root/$_" } | ForEach-Object {
            Copy-Item -LiteralPath "$root/$_" (New-Item -ItemType Directory -Force (Split-Path "$TestDrive/origin/$_"))
        }
        git -C origin init --quiet
        git -C origin -c core.compression=0 add --all
        git -C origin -c user.name=test -c user.email=test@example.org commit --quiet --message test
        git clone --quiet "file://$TestDrive/origin" clone
        $packages = "$TestDrive/clone/artifacts/packages"
    }

    It 'works from a git clone' {
        $null = Invoke-AsNewUser cloner './clone/build.ps1 Install'
        Invoke-AsNewUser cloner $tagging | Should -Be $expected, "$TestDrive/cloner/.local/share/powershell/Modules/PosTools/$((Get-Module PosTools).Version)", 'It/PRP works/VBZ'
        Invoke-AsNewUser cloner $reading | Should -BeExactly 'It reads'
    }

    It 'works with Install-PSResource from a local repository' {
        $null = Invoke-AsNewUser packer './clone/build.ps1 Pack'
        $null = Invoke-AsNewUser installer "Register-PSResourceRepository Local -Uri '$packages/powershell' -Trusted; Install-PSResource PosTools -Repository Local"
        Invoke-AsNewUser installer $tagging | Should -Be $expected, "$TestDrive/installer/.local/share/powershell/Modules/PosTools/$((Get-Module PosTools).Version)", 'It/PRP works/VBZ'
        Invoke-AsNewUser installer $reading | Should -BeExactly 'It reads'
    }

    . $PSScriptRoot/Hosts.ps1

    It 'works as a NuGet package in a new console project' {
        $null = dotnet new console --output app --no-restore
        $version = (Get-Module PosTools).Version
        $cache = (dotnet nuget locals global-packages --list) -replace '^global-packages: '
        Set-Content app/Program.cs 'Console.WriteLine(string.Join(" ", PosTools.Tagger.Default.TagFile("doc.txt"))); Console.WriteLine(PosTools.Tagger.Get("BiLstm").Tag("It works")[0]);'

        # A package folder of its own keeps this build's packages out of the real cache, which serves the rest as a source.
        "<configuration><packageSources><clear /><add key='ours' value='$packages/nuget' /><add key='cache' value='$cache' /></packageSources>" +
        "<packageSourceMapping><packageSource key='ours'><package pattern='PosTools*' /></packageSource><packageSource key='cache'><package pattern='*' /></packageSource></packageSourceMapping>" +
        "<config><add key='globalPackagesFolder' value='$TestDrive/app-packages' /></config></configuration>" | Set-Content app/nuget.config
        'PosTools', 'PosTools.Neural' | ForEach-Object { $null = dotnet add app package $_ --version $version --no-restore }
        dotnet run --project app --use-current-runtime -property:NuGetAudit=false -property:UseSharedCompilation=false | Should -Be $expected, 'It/PRP works/VBZ'
        Get-Content -Raw "app-packages/postools/$version/postools.nuspec" | Should -Match 'MIT AND CC-BY-SA-4.0'
    }
}

Describe 'The built module' {
    It 'holds each set of models once' {
        $large = Get-ChildItem "$root/module/bin" -Recurse -Filter PosTools*.dll | Where-Object Length -gt 5MB
        $large.Name | Sort-Object | Should -Be 'PosTools.Models.dll', 'PosTools.Neural.dll'
    }

    It 'finds the models from the build that is not precompiled' {
        $script = "Import-Module '$root/module/bin/net10.0/PosTools.PowerShell.dll'; " + '"$(Get-PosTag It)"'
        Invoke-AsNewUser plain $script | Should -Be 'It/PRP'
    }
}

Describe 'Importing' {
    It 'works again after -Force and after Remove-Module' {
        $import, $tag = "Import-Module '$root/PosTools.psd1'", '"$(Get-PosTag It)"'
        Invoke-AsNewUser importer "$import; $import -Force; $tag; Remove-Module PosTools; $import; $tag" | Should -Be 'It/PRP', 'It/PRP'
    }
}

Describe 'The netstandard2.0 build' {
    It 'gives the same tags, lemmas and trees under Mono (needs mono-devel)' -Skip:$lacksMono {
        $files = "$root/docs/syntax.md", 'doc.txt', 'app.log'
        $modern = dotnet "$root/tests/PosTools.MonoCheck/bin/Release/net10.0/PosTools.MonoCheck.dll" @files
        mono "$root/tests/PosTools.MonoCheck/bin/Release/netstandard2.0/PosTools.MonoCheck.dll" @files | Should -BeExactly $modern
        $modern.Count | Should -BeGreaterThan 500
    }

    It 'gives the same again where its vectors cannot load (needs mono-devel)' -Skip:$lacksMono {
        $built = "$root/tests/PosTools.MonoCheck/bin/Release"
        $null = New-Item -ItemType Directory scalar
        Copy-Item "$built/netstandard2.0/PosTools*.dll" scalar

        # Mono has the assembly itself, so the copy asks for one that nobody has.
        $library = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$TestDrive/scalar/PosTools.dll"))
        $library.Contains("System.Numerics.Vectors`0") | Should -BeTrue
        $broken = $library.Replace("System.Numerics.Vectors`0", "System.Numerics.Missing`0")
        [IO.File]::WriteAllBytes("$TestDrive/scalar/PosTools.dll", [Text.Encoding]::Latin1.GetBytes($broken))

        $modern = dotnet "$built/net10.0/PosTools.MonoCheck.dll" doc.txt
        mono scalar/PosTools.MonoCheck.dll doc.txt | Should -BeExactly $modern
    }

    It 'has cmdlets that work, and references nothing but netstandard, the vectors and the models' {
        $script = "Import-Module '$root/module/bin/netstandard2.0/PosTools.PowerShell.dll'; `"`$(Get-PosTag -Path doc.txt -AsSentence)`"; [PosTools.Token].Assembly.GetReferencedAssemblies().Name"
        Invoke-AsNewUser old $script | Should -Be $expected, 'netstandard', 'System.Numerics.Vectors', 'PosTools.Models'
    }
}
