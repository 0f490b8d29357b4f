# Nothing here calls a method, which Constrained Language Mode forbids, or a cmdlet whose module would have to load.
# Imports go by name: a module imported with -Assembly comes back empty from Import-Module -Force.
$build = 'netstandard2.0'

# The runtime decides, not PowerShell's version: the notebook kernel hosts PowerShell 7.5 on .NET 10.
if ([Environment]::Version.Major -ge 10) {
    $build = 'net10.0'
    $precompiled = "$PSScriptRoot/bin/$build-$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)"
    if (Import-Module -Name "$precompiled/PosTools.PowerShell.dll" -PassThru -ErrorAction Ignore) { return }
}

try { Import-Module -Name "$PSScriptRoot/bin/$build/PosTools.PowerShell.dll" -ErrorAction Stop }
catch [IO.FileNotFoundException] { throw 'PosTools is not built yet. Run ./build.ps1 Build first.' }
