<#
.SYNOPSIS
Writes the cmdlets' MAML help. The words come from help/*.md; the syntax comes from the built cmdlets.
#>
[CmdletBinding()]
param()
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PosTools.psd1"

# Splits Markdown at its headings of one level. The text above the first is under ''.
function Split-Section([string] $Text, [string] $Marker) {
    $parts = "`n$Text" -split "`n$Marker (.+)"
    $sections = [ordered]@{ '' = $parts[0].Trim() }
    for ($i = 1; $i -lt $parts.Count; $i += 2) { $sections[$parts[$i].Trim()] = $parts[$i + 1].Trim() }
    $sections
}

function Protect-Xml([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Paragraph([string] $Text) {
    -join ($Text -split "`n`n" | ForEach-Object { "<maml:para>$(Protect-Xml ($_ -replace "`n", ' ' -replace '`'))</maml:para>" })
}

function Format-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Description) {
    $type = $Parameter.ParameterType
    $type = [Nullable]::GetUnderlyingType($type) ?? $type
    $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    $piped = $Parameter.ValueFromPipeline ? 'True (ByValue)' : $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False'
    $globbing = [bool]($Parameter.Attributes -match 'SupportsWildcards')
    $values = $type.IsEnum ? $type.GetEnumNames() : $Parameter.Attributes.Where{ $_ -is [ValidateSet] }.ForEach{ $_.ValidValues }

    # An alias that only keeps an old abbreviation working is not worth a reader's time.
    $aliases = $Parameter.Aliases.Where{ $Parameter.Name -notlike "$_*" }
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLowerInvariant())' globbing='$("$globbing".ToLowerInvariant())' pipelineInput='$piped' position='$position' aliases='$($aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Paragraph $Description)</maml:description>"
    if ($values) { "<command:parameterValueGroup>$($values.ForEach{ "<command:parameterValue required='false'>$_</command:parameterValue>" })</command:parameterValueGroup>" }
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type></command:parameter>"
}

function Format-Command([Management.Automation.CmdletInfo] $Command, [Collections.IDictionary] $SharedParameters) {
    $page = Split-Section (Get-Content -Raw -LiteralPath "$PSScriptRoot/help/$Command.md") '##'
    $synopsis, $description = ($page[''] -replace '^# .+\s+') -split "`n`n", 2
    $ownParameters = Split-Section "$($page['Parameters'])" '###'
    $format = {
        Format-Parameter $_ ($ownParameters[$_.Name] ?? $SharedParameters[$_.Name] ?? $(throw "help/$Command.md does not describe -$($_.Name)."))
    }
    $isOurs = { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }

    "<command:command><command:details><command:name>$Command</command:name><command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    "<maml:description>$(Format-Paragraph $synopsis)</maml:description></command:details><maml:description>$(Format-Paragraph $description)</maml:description><command:syntax>"
    foreach ($set in $Command.ParameterSets) {
        "<command:syntaxItem><maml:name>$Command</maml:name>$($set.Parameters | Where-Object $isOurs | ForEach-Object $format)</command:syntaxItem>"
    }
    "</command:syntax><command:parameters>$($Command.ParameterSets.Parameters | Where-Object $isOurs | Sort-Object Name -Unique | ForEach-Object $format)</command:parameters>"
    "<command:returnValues>$($Command.OutputType.ForEach{ "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" })</command:returnValues>"
    '<command:examples>'
    $number = 0
    foreach ($example in (Split-Section $page['Examples'] '###').GetEnumerator() | Where-Object Key) {
        $null, $code, $remarks = $example.Value -split '```(?:powershell)?'
        "<command:example><maml:title>Example $((++$number)): $(Protect-Xml $example.Key)</maml:title><dev:code>$(Protect-Xml $code.Trim())</dev:code>"
        "<dev:remarks>$(Format-Paragraph $remarks.Trim())</dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

$shared = Split-Section (Get-Content -Raw -LiteralPath "$PSScriptRoot/help/shared-parameters.md") '###'
$schemas = 'http://schemas.microsoft.com/maml'
[xml] $help = @(
    "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>"
    Get-Command -Module PosTools | ForEach-Object { Format-Command $_ $shared }
    '</helpItems>'
) -join "`n"

foreach ($framework in Get-ChildItem -LiteralPath "$PSScriptRoot/bin" -Directory -Filter net*) {
    $folder = New-Item -ItemType Directory -Force -Path $framework.FullName -Name en-US
    $help.Save((Join-Path $folder 'PosTools.PowerShell.dll-Help.xml'))
}

# Get-Help looks for about topics beside the manifest.
Copy-Item -LiteralPath "$PSScriptRoot/help/about_PosTools.help.txt" -Destination (New-Item -ItemType Directory -Force -Path "$PSScriptRoot/.." -Name en-US)
