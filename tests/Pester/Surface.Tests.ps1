BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # A line for each cmdlet, parameter, alias, allowed value and output property. Releases.Tests.ps1 holds the aliases
    # that are only abbreviations.
    function Get-Surface {
        foreach ($command in Get-Command -Module PosTools) {
            "$command"
            foreach ($parameter in $command.Parameters.Values | Where-Object Name -notin ([Management.Automation.Cmdlet]::CommonParameters)) {
                "$command -$($parameter.Name) <$($parameter.ParameterType.Name)>"
                $parameter.Aliases | Where-Object { $parameter.Name -notlike "$_*" } | ForEach-Object { "$command -$($parameter.Name) alias $_" }
                $parameter.Attributes.ValidValues | Where-Object { $_ } | ForEach-Object { "$command -$($parameter.Name) takes $_" }
                $parameter.ParameterSets.Values | Where-Object Position -ge 0 | ForEach-Object { "$command -$($parameter.Name) at position $($_.Position)" }
                $parameter.ParameterSets.Values | Where-Object ValueFromPipeline | ForEach-Object { "$command -$($parameter.Name) from the pipeline" }
            }
            $command.OutputType.Type | Where-Object Namespace -eq PosTools | ForEach-Object { $_.GetProperties('Public,Instance') } | ForEach-Object { "$command gives $($_.DeclaringType.Name).$($_.Name)" }
        }
    }
}
AfterAll { Set-Location $root }

Describe 'The promised surface' {
    It 'has lost nothing' {
        $actual = Get-Surface
        Get-Content "$root/module/surface.txt" | Where-Object { $_ -cnotin $actual } | Should -BeNullOrEmpty
    }

    It 'lists every addition in module/surface.txt' {
        $listed = Get-Content "$root/module/surface.txt"
        Get-Surface | Where-Object { $_ -cnotin $listed } | Should -BeNullOrEmpty
    }

    It 'declares what each cmdlet gives, and has an about topic that names them all' {
        $about = Get-Help about_PosTools | Out-String
        Get-Command -Module PosTools | Where-Object { -not $_.OutputType -or $about -notmatch $_.Name } | Should -BeNullOrEmpty
    }
}
