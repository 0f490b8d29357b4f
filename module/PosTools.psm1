# The runtime decides, not PowerShell's version: the notebook kernel hosts PowerShell 7.5 on .NET 10.
$framework = if ([Environment]::Version.Major -ge 10) { 'net10.0' } else { 'netstandard2.0' }
$assembly = [IO.Path]::Combine($PSScriptRoot, 'bin', $framework, 'PosTools.PowerShell.dll')
if (-not [IO.File]::Exists($assembly)) {
    throw 'PosTools is not built yet. Run ./build.ps1 Build first.'
}

Import-Module -Assembly ([Reflection.Assembly]::LoadFrom($assembly))
