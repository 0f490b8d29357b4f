# What scripts written against a release rely on: shortened names, and the order of properties.
BeforeDiscovery {
    $releases = (Import-PowerShellDataFile "$PSScriptRoot/../Releases/releases.psd1").Releases
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    Import-Module "$root/tests/Releases/Bindings.psm1" -Force
    $promises = Import-PowerShellDataFile "$root/tests/Releases/releases.psd1"
    $commands = @{}
    Get-Command -Module PosTools | ForEach-Object { $commands[$_.Name] = $_ }

    # Gives the words of each recorded line of one kind.
    function Get-Record([string] $Kind, [string[]] $Versions = $promises.Releases.Version) {
        $records = $Versions | ForEach-Object { Get-Content "$root/tests/Releases/$_.txt" }
        $records -like "$Kind *" | Sort-Object -Unique | ForEach-Object { , ($_ -split ' ' | Select-Object -Skip 1) }
    }

    function Get-LostAbbreviation {
        foreach ($record in Get-Record parameter) {
            $command, $parameter, $abbreviations = $record
            foreach ($typed in $abbreviations) {
                $now = Resolve-Parameter $commands[$command] $typed
                if ($now -ne $parameter -and -not $promises.Taken.Where{ "$command -$typed" -like $_ }) {
                    [pscustomobject]@{ Command = $command; Parameter = $parameter; Typed = $typed; Now = $now }
                }
            }
        }
    }

    # Says how to mend the abbreviations that one parameter of one cmdlet has lost.
    function Format-Remedy([object[]] $Lost) {
        $command = $commands[$Lost[0].Command]
        $name = $Lost[0].Parameter
        $property = $command.ImplementingType.GetProperty($name)
        if (-not $property) {
            $entries = $Lost.Typed | Sort-Object -Unique | ForEach-Object { "'$command -$_'" }
            return "-$name can take no alias. Rename the new parameter, or add to Taken in releases.psd1: $entries"
        }

        $aliases = @($command.Parameters[$name].Aliases) + @($Lost.Typed | Sort-Object -Unique)
        "$($property.DeclaringType.Name).$name needs [Alias(`"$($aliases -join '", "')`")] for $command"
    }

    # Should would cut a long list short.
    function Assert-NoFault([string[]] $Faults) {
        if ($Faults) { throw ($Faults -join "`n") }
    }
}
AfterAll { Set-Location $root }

Describe 'What worked in a release' {
    It 'is recorded for <Version>' -ForEach $releases {
        $kinds = Get-Content "$root/tests/Releases/$Version.txt" | ForEach-Object { $_.Split(' ')[0] }
        $kinds | Sort-Object -Unique | Should -Be 'parameter', 'type', 'value'
    }

    It 'binds each abbreviation to the same parameter' {
        $byParameter = Get-LostAbbreviation | Group-Object Command, Parameter
        Assert-NoFault @($byParameter | ForEach-Object { Format-Remedy $_.Group })
    }

    It 'binds each abbreviation to the same value' {
        $faults = foreach ($record in Get-Record value) {
            $command, $name, $value, $abbreviations = $record
            $parameter = $commands[$command].Parameters[$name]
            $lost = @($abbreviations | Where-Object { (Resolve-Value $parameter $_) -ne $value })
            if ($lost) { "$command -$name needs [ShortValue(`"$value`", `"$($lost -join '", "')`")]" }
        }
        Assert-NoFault $faults
    }

    # Release 1.1.0 put some properties between those of 1.0.0, so no order can start with both.
    It "has new properties only after the latest release's" {
        $faults = foreach ($record in Get-Record type $promises.Releases[-1].Version) {
            $type, $promised = $record
            $first = Get-PropertyName $type | Select-Object -First @($promised).Count
            if ("$first" -cne "$promised") { "$type must start with $promised, but starts with $first" }
        }
        Assert-NoFault $faults
    }
}

Describe 'An abbreviation that a later release made ambiguous' {
    It 'trains in a tag set with -<_>' -ForEach 'Ta', 'Tag', 'TagS' {
        $tagSet = @{ $_ = 'Universal' }
        (New-PosTagger -A MostFrequent -Path sample.conllu @tagSet).TagSet | Should -Be Universal
    }

    It 'leaves a list of tags to script blocks' {
        { New-PosTagger MostFrequent -Path sample.conllu -Tags A, B } | Should -Throw '-Tags lists the tags of a*'
    }

    It 'counts by tag' {
        (Measure-PosTag T -I (Get-PosTag 'Dogs bark' -AsSentence)).Name | Should -Contain NNS
    }

    It 'is left out of the help' {
        (Get-Help New-PosTagger -Parameter Algorithm).aliases | Should -Not -Match 'Al'
        (Get-Help New-PosTagger -Parameter LiteralPath).aliases | Should -Be 'PSPath, LP'
    }
}
