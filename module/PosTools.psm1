# The runtime decides, not PowerShell's version: the notebook kernel hosts PowerShell 7.5 on .NET 10.
$assembly = "$PSScriptRoot/bin/netstandard2.0/PosTools.PowerShell.dll"
if ([Environment]::Version.Major -ge 10) {
    $assembly = "$PSScriptRoot/bin/net10.0-$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)/PosTools.PowerShell.dll"
    if (-not [IO.File]::Exists($assembly)) { $assembly = "$PSScriptRoot/bin/net10.0/PosTools.PowerShell.dll" }
}

if (-not [IO.File]::Exists($assembly)) { throw 'PosTools is not built yet. Run ./build.ps1 Build first.' }

# By name: a module imported with -Assembly comes back empty from Import-Module -Force.
Import-Module -Name $assembly
