# Lays the built module out as it ships, and packs or installs it.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot

function Copy-Module([string] $Destination) {
    $null = New-Item -ItemType Directory -Path "$Destination/module"
    Copy-Item -LiteralPath ('PosTools.psd1', 'README.md', 'LICENSE', 'NOTICE.md', 'en-US', 'docs').ForEach{ "$root/$_" } -Destination $Destination -Recurse
    Copy-Item -LiteralPath ('PosTools.psm1', 'PosTools.Format.ps1xml', 'PosTools.Types.ps1xml', 'bin', 'licenses').ForEach{ "$PSScriptRoot/$_" } -Destination "$Destination/module" -Recurse
    Get-ChildItem -LiteralPath "$Destination/module/bin" -Recurse -File | Where-Object { $_.Extension -eq '.pdb' -or $_.Name -eq 'PosTools.xml' } | Remove-Item
}

# The hardest setting does worse than the usual one on the models' weights, so each file gets the better of the two.
function Get-BestLevel([IO.Compression.ZipArchiveEntry] $Entry) {
    $levels = [IO.Compression.CompressionLevel[]]('Optimal', 'SmallestSize')
    $levels | Sort-Object -Top 1 {
        $packed = [IO.MemoryStream]::new()
        $from = $Entry.Open()
        $to = [IO.Compression.DeflateStream]::new($packed, $_, $true)
        $from.CopyTo($to)
        $to.Dispose()
        $from.Dispose()
        $packed.Length
    }
}

# Compress-PSResource has no setting for how hard it tries.
function Compress-Harder([string] $Package) {
    $source = [IO.Compression.ZipFile]::OpenRead($Package)
    $target = [IO.Compression.ZipFile]::Open("$Package.new", 'Create')
    try {
        foreach ($entry in $source.Entries) {
            $level = Get-BestLevel $entry
            $from = $entry.Open()
            $to = $target.CreateEntry($entry.FullName, $level).Open()
            $from.CopyTo($to)
            $to.Dispose()
            $from.Dispose()
        }
    }
    finally {
        $target.Dispose()
        $source.Dispose()
    }

    Move-Item -LiteralPath "$Package.new" -Destination $Package -Force
}

function New-ModulePackage([string] $Folder, [string] $PrecompiledFor) {
    $staging = "$root/artifacts/staging/PosTools"
    Remove-Item -LiteralPath $staging -Recurse -Force -ErrorAction Ignore
    Copy-Module $staging
    Get-ChildItem -LiteralPath "$staging/module/bin" -Filter 'net10.0-*' | Where-Object Name -ne "net10.0-$PrecompiledFor" | Remove-Item -Recurse
    Compress-PSResource -Path $staging -DestinationPath (New-Item -ItemType Directory -Force -Path $Folder).FullName
    Get-ChildItem -LiteralPath $Folder -Filter *.nupkg | ForEach-Object { Compress-Harder $_.FullName }
    Remove-Item -LiteralPath $staging -Recurse -Force
}

# One step, which fails whole where Move-Item would go on to copy and delete file by file.
function Rename-Folder([string] $From, [string] $To) { [IO.Directory]::Move($From, $To) }

# The old copy goes only once the new one is complete and in its place.
function Install-ModuleIn([string] $Target) {
    Remove-Item -LiteralPath "$Target.new", "$Target.old" -Recurse -Force -ErrorAction Ignore
    Copy-Module "$Target.new"
    try {
        if (Test-Path -LiteralPath $Target) { Rename-Folder $Target "$Target.old" }
    }
    catch {
        Remove-Item -LiteralPath "$Target.new" -Recurse -Force
        throw "The PosTools in '$Target' is in use, and was left as it is. Close every PowerShell that has loaded it, and install again."
    }

    Rename-Folder "$Target.new" $Target
    Remove-Item -LiteralPath "$Target.old" -Recurse -Force -ErrorAction Ignore
    "Installed PosTools in $Target"
}

function Install-ModuleForUser {
    $modules = $IsWindows ? "$([Environment]::GetFolderPath('MyDocuments'))/PowerShell/Modules" : "$($env:XDG_DATA_HOME ?? "$HOME/.local/share")/powershell/Modules"
    Install-ModuleIn "$modules/PosTools/$((Import-PowerShellDataFile -LiteralPath "$root/PosTools.psd1").ModuleVersion)"
}

Export-ModuleMember New-ModulePackage, Install-ModuleForUser
