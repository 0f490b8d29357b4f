# Lays the built module out as it ships, and packs or installs it.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot

function Copy-Module([string] $Destination) {
    $null = New-Item -ItemType Directory -Path "$Destination/module"
    Copy-Item -LiteralPath ('PosTools.psd1', 'README.md', 'LICENSE', 'NOTICE.md', 'en-US', 'docs').ForEach{ "$root/$_" } -Destination $Destination -Recurse
    Copy-Item -LiteralPath ('PosTools.psm1', 'PosTools.Format.ps1xml', 'PosTools.Types.ps1xml', 'bin').ForEach{ "$PSScriptRoot/$_" } -Destination "$Destination/module" -Recurse
    Get-ChildItem -LiteralPath "$Destination/module/bin" -Recurse -File | Where-Object { $_.Extension -eq '.pdb' -or $_.Name -eq 'PosTools.xml' } | Remove-Item
}

function New-ModulePackage([string] $Folder) {
    $staging = "$root/artifacts/staging/PosTools"
    Remove-Item -LiteralPath $staging -Recurse -Force -ErrorAction Ignore
    Copy-Module $staging
    Compress-PSResource -Path $staging -DestinationPath (New-Item -ItemType Directory -Force -Path $Folder).FullName
    Remove-Item -LiteralPath $staging -Recurse -Force
}

function Install-ModuleForUser {
    $modules = $IsWindows ? "$([Environment]::GetFolderPath('MyDocuments'))/PowerShell/Modules" : "$($env:XDG_DATA_HOME ?? "$HOME/.local/share")/powershell/Modules"
    $target = "$modules/PosTools/$((Import-PowerShellDataFile -LiteralPath "$root/PosTools.psd1").ModuleVersion)"

    # The old copy goes only once the new one is complete.
    Remove-Item -LiteralPath "$target.new" -Recurse -Force -ErrorAction Ignore
    Copy-Module "$target.new"
    if (Test-Path -LiteralPath $target) { Remove-Item -LiteralPath $target -Recurse -Force }
    Move-Item -LiteralPath "$target.new" -Destination $target
    "Installed PosTools in $target"
}

Export-ModuleMember New-ModulePackage, Install-ModuleForUser
