BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $work = @"
Import-Module '$root/PosTools.psd1'
Set-Location '$TestDrive'
@{
    Tokens = Import-Csv tickets.csv | Get-PosTag -Property Summary -Parse
    Sentences = Get-PosTag -Path doc.txt -AsSentence
    Counts = Measure-PosTag -Path doc.txt
    Report = Measure-TaggerAccuracy sample.conllu -Tagger Hmm
    Ambiguity = Measure-PosAmbiguity sample.conllu
}.GetEnumerator() | ForEach-Object { `$kind = `$_.Key; `$_.Value | Add-Member Set `$kind -PassThru }
"@
    $work = [scriptblock]::Create($work)
    function Group-Result { $input | Group-Object Set -AsHashTable -AsString }
    function Format-Result($Results, $Kind) {
        $Results[$Kind] | ConvertTo-PosHtml | ForEach-Object { $_ -replace ' title="[^"]*"|doc\.txt|Share' }
        ($Results[$Kind] | Format-Table -HideTableHeaders | Out-String -Width 300) -replace ' +[\d,]+ *(\r?\n|$)'
    }
    function Assert-Accepted($remote) {
        $uses = { "$($input | Measure-PosTag Lemma)" }, { "$($input | Convert-TagSet -To Universal)" }, { "$($input | Get-PosTriple)" }, { "$($input | Get-PosTree)" },
        { $input | Get-PosPhrase | ForEach-Object { "$_ $($_.Source.Id)" } }, { "$($input | Get-PosTag -Tagger Hmm)" }, { "$($input | Measure-TaggerAccuracy -Tagger Brill)" },
        { "$($input | Split-PosCorpus)" }, { ($input | New-PosTagger Hmm).TrainingData }, { $input | Export-PosCorpus out.conllu; Get-Content out.conllu }
        foreach ($use in $uses) {
            'Tokens', 'Sentences' | ForEach-Object { $remote[$_] | & $use | Should -Be ($local[$_] | & $use) -Because "$use" }
        }
        ($remote.Counts + $local.Counts | Measure-PosTag)[0].Count | Should -Be (2 * $local.Counts[0].Count)
    }
    $local = & $work | Group-Result
}
AfterAll { Set-Location $root }

Describe 'Results from <Route>' -ForEach @(
    @{ Route = 'Start-Job'; Run = { Start-Job $work | Receive-Job -Wait -AutoRemoveJob } }
    @{ Route = 'ForEach-Object -Parallel'; Run = { "$work" | ForEach-Object -Parallel { & ([scriptblock]::Create($_)) } } }
) {
    BeforeAll { $remote = & $Run | Group-Result }

    It 'keep the table and the view of <_>' -ForEach 'Tokens', 'Sentences', 'Counts', 'Report', 'Ambiguity' {
        Format-Result $remote $_ | Should -Be (Format-Result $local $_)
    }

    It 'are accepted by the cmdlets' { Assert-Accepted $remote }
}

Describe 'A trained tagger that crossed a process' {
    It 'is refused, and not taken for the built-in one of its name' {
        $bag = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize((New-PosTagger Hmm -Path sample.conllu)))
        { Get-PosTag 'x' -Tagger $bag } | Should -Throw '*Export it*'
    }
}

Describe 'SSH remoting (needs sshd on Linux)' -Tag Slow -Skip:(-not $IsLinux -or (Test-Missing /usr/sbin/sshd)) {
    BeforeAll {
        function Get-FreePort {
            $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
            $listener.Start()
            $listener.LocalEndpoint.Port
            $listener.Stop()
        }

        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_.key" }
        if ([Environment]::IsPrivilegedProcess) { $null = New-Item -ItemType Directory -Force /run/sshd }
        $null = New-Item -ItemType Directory modules
        $null = New-Item -ItemType SymbolicLink modules/PosTools -Target $root
        $servers = foreach ($log in 'app.log', 'doc.txt') {
            # A remote session starts in its home folder, where each host has a log of its own.
            $folder = New-Item -ItemType Directory "host-$log"
            Copy-Item $log "$folder/today.log"
            $port = Get-FreePort
            @(
                "ListenAddress 127.0.0.1:$port", "HostKey $TestDrive/host.key", "AuthorizedKeysFile $TestDrive/user.key.pub", 'PidFile none', 'StrictModes no', 'UsePAM no', 'PasswordAuthentication no'
                "Subsystem powershell env HOME=$folder PSModulePath=$TestDrive/modules $((Get-Command dotnet)[0].Source) $PSHOME/pwsh.dll -sshs -NoLogo -NoProfile"
            ) | Set-Content "$folder/sshd_config"
            $process = Start-Process /usr/sbin/sshd -ArgumentList '-D', '-f', "$folder/sshd_config", '-E', "$folder/sshd.txt" -PassThru
            while (-not $process.HasExited -and -not ((Test-Path "$folder/sshd.txt") -and (Select-String 'Server listening' "$folder/sshd.txt"))) { Start-Sleep -Milliseconds 20 }
            @{ Process = $process; HostName = "127.0.0.1:$port" }
        }
        $hosts = $servers.HostName

        # What a user keeps in ~/.ssh.
        $PSDefaultParameterValues = @{
            'Invoke-Command:KeyFilePath' = "$TestDrive/user.key"
            'Invoke-Command:Options'     = @{ StrictHostKeyChecking = 'accept-new'; UserKnownHostsFile = "$TestDrive/known_hosts"; IdentitiesOnly = 'yes'; BatchMode = 'yes'; LogLevel = 'QUIET' }
        }
        $recipe = [scriptblock]::Create((Get-CodeBlock docs/cookbook.md 'powershell ssh'))
    }
    AfterAll { $servers.Process | Stop-Process -ErrorAction Ignore }

    It "adds up two hosts' counts to one local run" {
        "$(. $recipe)" | Should -Be "$(Measure-PosTag UniversalTag -Path app.log, doc.txt)"
        $down | Should -BeNullOrEmpty
    }

    It 'keeps the tables, views and meaning of results' {
        $remote = Invoke-Command -HostName $hosts[0] -ScriptBlock $work -HideComputerName | Group-Result
        $local.Keys | ForEach-Object { Format-Result $remote $_ | Should -Be (Format-Result $local $_) -Because $_ }
        Assert-Accepted $remote
    }

    It "reports a host that is down, and keeps the other's result" {
        $servers[0].Process | Stop-Process -PassThru | Wait-Process
        "$(. $recipe 3>$null)" | Should -Be "$(Measure-PosTag UniversalTag -Path doc.txt)"
        $down | Should -HaveCount 1
        "$down" | Should -Match '127.0.0.1.*SSH'
    }
}
