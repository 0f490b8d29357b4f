# Programs that use this build's NuGet packages, and the promise to those written against each release.
BeforeDiscovery {
    $releases = (Import-PowerShellDataFile "$PSScriptRoot/../Releases/releases.psd1").Releases

    # A shallow clone lacks the released commits. Where git is required, that is a failure and not a skip.
    function Test-MissingCommit([string] $Commit) {
        if ($env:POSTOOLS_REQUIRE_PROGRAMS) { return $false }
        if (Test-Missing git) { return $true }
        git -C $PSScriptRoot cat-file -e $Commit 2>$null
        $LASTEXITCODE -ne 0
    }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $version = "$((Get-Module PosTools).Version)"
    $feed = "$TestDrive/feed"

    # Gives what dotnet printed, and throws that if it failed.
    function Invoke-DotNet([string[]] $Arguments) {
        $log = dotnet @Arguments 2>&1
        if ($LASTEXITCODE -ne 0) { throw "dotnet $Arguments failed:`n$($log -join "`n")" }
        $log
    }

    function New-Package([string] $Project, [string] $Folder, [string[]] $Options) {
        $null = Invoke-DotNet (@('pack', $Project, '--configuration', 'Release', '--output', $Folder) + $Options)
    }

    # Makes a console project of a program in tests/Apps. Our packages go to a folder of the test's own, and so stay
    # out of the user's cache, which serves the rest as a source.
    function New-App([string] $Name, [string] $PackageVersion, [string] $Items) {
        $folder = New-Item -ItemType Directory "$TestDrive/apps/$Name-$PackageVersion"
        Copy-Item "$root/tests/Apps/$Name/Program.cs" $folder
        Set-Content "$folder/App.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="PosTools" Version="[$PackageVersion]" />
    $Items
  </ItemGroup>
</Project>
"@
        $folder.FullName
    }

    $cache = (dotnet nuget locals global-packages --list) -replace '^global-packages: '
    $null = New-Item -ItemType Directory apps
    Set-Content apps/nuget.config @"
<configuration>
  <packageSources><clear /><add key="ours" value="$feed" /><add key="cache" value="$cache" /></packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="ours"><package pattern="PosTools*" /></packageSource>
    <packageSource key="cache"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
"@

    # The variable wins over any setting, and the user may have set it.
    function Invoke-AppBuild([string[]] $Arguments) {
        $saved = $env:NUGET_PACKAGES
        try {
            $env:NUGET_PACKAGES = "$TestDrive/app-packages"
            Invoke-DotNet $Arguments
        }
        finally { $env:NUGET_PACKAGES = $saved }
    }

    function Invoke-FileBasedApp([string] $Name, [string] $Program) {
        Set-Content "apps/$Name.cs" $Program
        $options = '--artifacts-path', "$TestDrive/$Name", '-p:PublishAot=false', '-p:NuGetAudit=false'
        $null = Invoke-AppBuild (@('build', "apps/$Name.cs", '--output', "$Name/out") + $options)
        $input | dotnet "$Name/out/$Name.dll"
    }

    $examples = Get-CodeBlock docs/csharp.md csharp

    New-Package "$root/src/PosTools.Models" $feed '--no-build'
    New-Package "$root/src/PosTools" $feed '--no-build'
}
AfterAll { Set-Location $root }

Describe 'The NuGet packages' -Tag Slow {
    It 'hold the models once' {
        $entries = Get-ChildItem "$feed/*.$version.nupkg" | ForEach-Object {
            $package = [IO.Compression.ZipFile]::OpenRead($_.FullName)
            try { $package.Entries | Select-Object FullName, Length } finally { $package.Dispose() }
        }
        ($entries | Where-Object Length -gt 5MB).FullName | Should -Be 'lib/netstandard2.0/PosTools.Models.dll'
    }

    It 'pin <_> to exactly this version of its sibling' -ForEach 'PosTools', 'PosTools.Documents', 'PosTools.Interactive', 'PosTools.Neural' {
        New-Package "$root/src/$_" pinned '--no-build'
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/pinned/$_.$version.nupkg", "$TestDrive/pinned/$_")
        $dependencies = ([xml](Get-Content -Raw "pinned/$_/$_.nuspec")).package.metadata.dependencies.group.dependency
        ($dependencies | Where-Object id -like 'PosTools*').version | Sort-Object -Unique | Should -BeExactly "[$version]"
    }

    It "serve the manual's file-based app" {
        'The disks are full.', '', 'Delete old logs.' | Invoke-FileBasedApp nouns $examples[0] |
            Should -BeExactly '1: disk', '3: log'
    }

    It "serve the manual's app that draws a view" {
        $program = Get-CodeBlock docs/notebooks.md csharp
        Invoke-FileBasedApp view $program
        Get-Content -Raw trellis.html | Should -Match 'postools-trellis'
    }

    It "serve the manual's other C# examples, which print what their comments say" {
        $blocks = $examples | Select-Object -Skip 1
        $expected = [regex]::Matches($blocks -join '', '(?m)^Console.*; // (.*)$') | ForEach-Object { $_.Groups[1].Value }
        $expected.Count | Should -BeGreaterThan $blocks.Count
        $program = "#:package PosTools@$version`nusing PosTools;`n" + ($blocks.ForEach{ "{`n$_}`n" } -join '')
        Invoke-FileBasedApp examples $program | Should -BeExactly $expected
    }

    It 'read Markdown once PosTools.Documents is referenced' {
        New-Package "$root/src/PosTools.Documents" $feed '--no-build'
        Set-Content page.md '# Disks', '', 'They are *full*.'
        $program = "#:package PosTools.Documents@$version",
            'foreach (var passage in PosTools.PassageReader.ReadFile("page.md")) Console.WriteLine(passage);'
        Invoke-FileBasedApp documents ($program -join "`n") | Should -BeExactly 'Disks', 'They are full.'
    }

    It 'serve a trimmed single-file app, which publishes without warnings' {
        # As a root, the whole library is analysed, and not only what this program calls.
        $app = New-App Trimmed $version '<TrimmerRootAssembly Include="PosTools" />'
        $options = '-p:PublishTrimmed=true', '-p:PublishSingleFile=true', '-p:TrimmerSingleWarn=false', '-warnaserror'
        $null = Invoke-AppBuild (@('publish', $app, '--use-current-runtime', '--output', 'trimmed') + $options)

        $output = & ./trimmed/App
        $output[0..2] | Should -BeExactly 'Dogs/NNS chased/VBD it/PRP', 'dog:nsubj chase:root it:obj', '17'
        $output[3] | Should -BeLike 'BiLstm needs the optional package PosTools.Neural*'
        $output[4] | Should -BeLike '*is Markdown, which needs the optional package PosTools.Documents*'
    }
}

Describe 'Release <Release.Version> (needs git, and that commit)' -Tag Slow -ForEach $releases.ForEach{ @{ Release = $_ } } {
    Context 'with its packages' -Skip:(Test-MissingCommit $Release.Commit) {
        BeforeAll {
            $work = "$TestDrive/$($Release.Version)"
            git -C $root archive --format zip -0 --output "$work.zip" $Release.Commit
            [IO.Compression.ZipFile]::ExtractToDirectory("$work.zip", "$work/source")
            $Release.Packages | ForEach-Object { New-Package "$work/source/src/$_" $feed }

            $expected = Get-Content "$root/tests/Apps/$($Release.App)/expected.txt"
            $null = Invoke-AppBuild 'build', (New-App $Release.App $Release.Version), '--output', "$work/old"

            # Gives a copy of the old program's binaries with some of this build's assemblies dropped on top.
            function Copy-OldProgram([string] $Folder, [string[]] $Assemblies) {
                Copy-Item "$work/old" "$work/$Folder" -Recurse
                $Assemblies | ForEach-Object { Copy-Item "$root/src/PosTools/bin/Release/net10.0/$_" "$work/$Folder" }
                "$work/$Folder/App.dll"
            }
        }

        It 'gives its program the expected values' {
            Invoke-DotNet "$work/old/App.dll" | Should -BeExactly $expected
        }

        It 'has a program that runs on this build without being compiled again' {
            $program = Copy-OldProgram dropped 'PosTools.dll', 'PosTools.Models.dll'
            Invoke-DotNet $program | Should -BeExactly $expected
        }

        It 'has a program that compiles against this build, and runs' {
            $null = Invoke-AppBuild 'build', (New-App $Release.App $version), '--output', "$work/new", '-warnaserror'
            Invoke-DotNet "$work/new/App.dll" | Should -BeExactly $expected
        }

        # Only a program from before the models had an assembly of their own can lack it.
        if ('PosTools.Models' -notin $Release.Packages) {
            It 'has a program that is told when the models were left behind' {
                $program = Copy-OldProgram forgotten 'PosTools.dll'
                { Invoke-DotNet $program } | Should -Throw '*PosToolsException: *PosTools.Models.dll, which is missing*'
            }
        }

        It 'is a baseline that <_> passes package validation against' -ForEach $Release.Packages {
            $baseline = "-p:PackageValidationBaselinePath=$feed/$_.$($Release.Version).nupkg"
            $options = '--no-build', '-p:EnablePackageValidation=true', $baseline
            { New-Package "$root/src/$_" "$work/validated" $options } | Should -Not -Throw
        }
    }
}
