# Runs the outside programs that the course and its tests need.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

function Invoke-Quietly([string] $Program, [string[]] $Arguments) {
    $output = & $Program @Arguments 2>&1
    if ($LASTEXITCODE -ne 0) { throw "$Program $Arguments failed:`n$($output -join "`n")" }
}

# Runs a browser with no window, which keeps its profile in the folder, and gives what it prints.
function Invoke-Browser([string] $Folder, [string[]] $Arguments) {
    $browser = 'chromium', 'chrome', 'msedge' | ForEach-Object { Get-Command $_ -ErrorAction Ignore } | Select-Object -First 1
    if (-not $browser) { throw 'Storing the views as pictures needs chromium, chrome or msedge on the PATH.' }

    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
        '--disable-component-update', '--disable-sync', "--user-data-dir=$Folder/browser"
    if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
    & $browser @flags @Arguments 2>$null | Out-String
}

Export-ModuleMember Invoke-Quietly, Invoke-Browser
