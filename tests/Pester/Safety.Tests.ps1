BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $import = "Import-Module '$root/PosTools.psd1'"
}
AfterAll { Set-Location $root }

Describe 'With an empty home folder' -Skip:$IsWindows {
    BeforeAll {
        $everyModel = @'
Get-PosTagger | ForEach-Object { "$(Get-PosTag 'It works' -Tagger $_)" }
'Default', 'Transition', 'Graph', 'Biaffine' | ForEach-Object { (Get-PosTag 'It works' -Parser $_)[0].Relation }
(Get-PosText runbook.md)[0].Kind
'@

        # Gives the files that a script leaves in the home and temporary folders, apart from PowerShell's own.
        function Get-Leftover($Name, $Script) {
            $folder = (New-Item -ItemType Directory "$TestDrive/$Name").FullName
            $empty = @{
                HOME = $folder; TMPDIR = $folder; XDG_CACHE_HOME = $null; XDG_CONFIG_HOME = $null; XDG_DATA_HOME = $null
                ORT_DISABLE_TELEMETRY = $null; POWERSHELL_TELEMETRY_OPTOUT = '1'; POWERSHELL_UPDATECHECK = 'Off'
            }
            $script:output = Use-Environment $empty { Invoke-NewPowerShell $Script }
            Get-ChildItem $folder -Recurse -Force -File -Name | Where-Object { $_ -notmatch '(^|/)powershell/' }
        }
    }

    It 'writes nothing for any model' {
        Get-Leftover models "$import; $everyModel" | Should -BeNullOrEmpty
        $output | Should -HaveCount 17
    }

    It 'would notice a file' {
        Get-Leftover writer "$import; Get-PosTag It | Export-PosCorpus ~/it.conllu" | Should -Be it.conllu
    }

    It 'opens no network socket for any model (needs strace)' -Skip:(Test-Missing strace) {
        $command = @(& "$root/module/Get-HostCommand.ps1") + '-NoProfile', '-NonInteractive', '-Command', "$import; $everyModel"
        $quiet = @{ ORT_DISABLE_TELEMETRY = $null; POWERSHELL_TELEMETRY_OPTOUT = '1'; POWERSHELL_UPDATECHECK = 'Off' }
        Use-Environment $quiet { strace --follow-forks --seccomp-bpf --trace=connect,sendto,sendmsg,bind --output=calls.txt @command } | Should -HaveCount 17

        # The runtime binds a local socket for debuggers, which shows that the trace works.
        Get-Content -Raw calls.txt | Should -Match 'AF_UNIX'
        Get-Content -Raw calls.txt | Should -Not -Match 'AF_INET'
    }
}

Describe 'A locked-down host' {
    It 'imports, tags and prints in Constrained Language Mode' {
        $lock = '$ErrorActionPreference = "Stop"; $ExecutionContext.SessionState.LanguageMode = "ConstrainedLanguage"'
        $work = 'Get-PosTag "It works" -AsSentence | Out-String; Get-PosTag -Path doc.txt | Out-String; $Error.Count; "$($ExecutionContext.SessionState.LanguageMode)"'
        $lines = Invoke-NewPowerShell "$lock; $import; $work"
        "$lines" | Should -Match 'It/PRP works/VBZ .* 0 ConstrainedLanguage$'
    }

    It 'gives the same tags and confidence with invariant globalization' {
        $text = '"The cafe`u{301} sent re`u{301}sume`u{301}s to a nai`u{308}ve fianc`u{e9}e."'
        $script = "$import; 'Default', 'Hmm', 'Perceptron' | ForEach-Object { Get-PosTag $text -Tagger `$_ } | ForEach-Object { `$_.Tag, `$_.Confidence, `$_.Lemma.Length }"
        $invariant = Use-Environment @{ DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1' } { Invoke-NewPowerShell $script }
        $invariant | Should -Be (Invoke-NewPowerShell $script)
        $invariant | Should -HaveCount 81
    }
}

Describe 'A neural model' -Skip:(-not $IsLinux -or [Environment]::ProcessorCount -lt 2) {
    It 'starts threads of its own only without -ThrottleLimit: <_>' -ForEach '-Tagger BiLstm', '-Tagger Transformer', '-Parser Biaffine' {
        # A native thread takes the name of the thread that starts it.
        $count = '@(Get-Content /proc/self/task/*/comm -ErrorAction Ignore) -like "Pipeline*" | Measure-Object | ForEach-Object Count'
        $tag = "`$null = Get-PosTag 'It works' $_"
        $before, $limited, $free = Invoke-NewPowerShell "$import; $count; $tag -ThrottleLimit 1; $count; $tag; $count"
        $limited | Should -Be $before
        [int]$free | Should -BeGreaterThan $before
    }
}

Describe 'The build script' {
    It 'starts a PowerShell by its own executable, and the .NET tool through dotnet' {
        $store = 'C:\Program Files\WindowsApps\Microsoft.PowerShell\pwsh.exe'
        & "$root/module/Get-HostCommand.ps1" $store | Should -Be $store
        & "$root/module/Get-HostCommand.ps1" 'C:\dotnet\dotnet.exe' | Should -Be 'C:\dotnet\dotnet.exe', "$PSHOME/pwsh.dll"
    }

    It 'leaves an installed module whole while it is in use' {
        Import-Module "$root/module/Packaging.psm1" -Force
        $null = New-Item -Force modules/1.1.0/old.dll
        Mock Copy-Module -ModuleName Packaging { $null = New-Item -Force "$Destination/new.dll" }
        Mock Rename-Folder -ModuleName Packaging { throw [IO.IOException]::new('Access denied') }
        { & (Get-Module Packaging) { Install-ModuleIn $args[0] } "$TestDrive/modules/1.1.0" } | Should -Throw '*is in use, and was left as it is*'
        (Get-ChildItem modules -Recurse -File).Name | Should -Be old.dll
    }
}
