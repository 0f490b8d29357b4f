# Nothing here calls a method, which Constrained Language Mode forbids, or a cmdlet whose module would have to load.
# The runtime decides, not PowerShell's version: the notebook kernel hosts PowerShell 7.5 on .NET 10.
$builds = 'netstandard2.0'
if ([Environment]::Version.Major -ge 10) {
    $builds = "net10.0-$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)", 'net10.0'
}

foreach ($build in $builds) {
    try {
        # By name: a module imported with -Assembly comes back empty from Import-Module -Force.
        Import-Module -Name "$PSScriptRoot/bin/$build/PosTools.PowerShell.dll" -ErrorAction Stop
        return
    }
    catch {
        if ($_.FullyQualifiedErrorId -notlike 'Modules_ModuleNotFound,*') { throw }
    }
}

throw 'PosTools is not built yet. Run ./build.ps1 Build first.'
