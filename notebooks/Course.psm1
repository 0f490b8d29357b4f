# Sets up the kernel for the course, inside ../artifacts, and opens or runs the notebooks.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$artifacts = Join-Path $root artifacts
$kernelPackages = Join-Path $artifacts notebook-cache
$kernelVersion = '1.0.712001'
Import-Module "$PSScriptRoot/Programs.psm1", "$PSScriptRoot/Publishing.psm1"

# Runs a block whose kernels restore packages into the checkout. They read the user's NuGet cache, but never change it.
function Use-KernelPackageFolder([scriptblock] $Block) {
    $savedFolder = $env:RestorePackagesPath
    $savedFallback = $env:NUGET_FALLBACK_PACKAGES
    try {
        $env:NUGET_FALLBACK_PACKAGES = (dotnet nuget locals global-packages --list) -replace '^global-packages: '
        $env:RestorePackagesPath = $kernelPackages
        & $Block
    }
    finally {
        $env:RestorePackagesPath = $savedFolder
        $env:NUGET_FALLBACK_PACKAGES = $savedFallback
    }
}

function Publish-NotebookPackage {
    # NuGet caches by version, so each build gets a version of its own, and earlier ones are removed.
    $feed = Join-Path $artifacts notebook-packages
    Get-Item $feed, "$kernelPackages/postools*" -ErrorAction Ignore | Remove-Item -Recurse -Force
    $version = '{0}-local.{1}' -f (Import-PowerShellDataFile "$root/PosTools.psd1").ModuleVersion, [DateTimeOffset]::UtcNow.ToUnixTimeSeconds()
    foreach ($project in 'PosTools.Models', 'PosTools', 'PosTools.Interactive') {
        Invoke-Quietly dotnet 'pack', "$root/src/$project", '--configuration', 'Release', '--output', $feed, "-property:PackageVersion=$version"
    }
}

# As it is installed, the kernel also listens on the machine's outside addresses.
function Limit-KernelsToLoopback([string] $Folder) {
    foreach ($file in Get-ChildItem -LiteralPath $Folder -Filter kernel.json -Recurse -Force) {
        $kernel = Get-Content -Raw -LiteralPath $file | ConvertFrom-Json
        if ('--http-local-only' -notin $kernel.argv) { $kernel.argv += '--http-local-only' }
        $kernel | ConvertTo-Json -Depth 5 | Set-Content -LiteralPath $file
    }
}

# Makes the kernel and this checkout's packages available to programs that this process starts.
function Initialize-Course {
    $tools = Join-Path $artifacts tools
    $kernels = New-Item -ItemType Directory -Force (Join-Path $artifacts jupyter kernels)
    if (-not (Test-Path "$tools/.store/microsoft.dotnet-interactive/$kernelVersion")) {
        Invoke-Quietly dotnet 'tool', 'update', 'Microsoft.dotnet-interactive', '--version', $kernelVersion, '--tool-path', $tools
    }

    $env:PATH = $tools + [IO.Path]::PathSeparator + $env:PATH
    $env:JUPYTER_PATH = $kernels.Parent.FullName
    $env:DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = '1'
    Invoke-Quietly dotnet 'interactive', 'jupyter', 'install', '--path', $kernels.FullName
    Limit-KernelsToLoopback $kernels.FullName
    Publish-NotebookPackage
}

# Runs a notebook on the real kernel and gives it back with its outputs. A cell's error fails the run.
function Invoke-Notebook([string] $Path) {
    $folder = Join-Path $artifacts executed
    $arguments = @(
        'nbconvert', '--to', 'notebook', '--execute'
        '--ExecutePreprocessor.timeout=600', '--ExecutePreprocessor.record_timing=False'
        '--output-dir', $folder, $Path
    )
    Use-KernelPackageFolder { Invoke-Quietly jupyter $arguments }
    Get-Content -Raw -LiteralPath (Join-Path $folder (Split-Path -Leaf $Path)) | ConvertFrom-Json
}

function Open-Course {
    Initialize-Course
    $front = 'jupyter-lab', 'jupyter-notebook' | ForEach-Object { Get-Command $_ -ErrorAction Ignore } | Select-Object -First 1
    if (-not $front) {
        throw "The kernel and the packages are ready, but neither jupyter-lab nor jupyter-notebook is on the PATH. Install one ('pip install jupyterlab', or on Debian 'apt install jupyter-notebook') and run this again, or open the notebooks folder in VS Code with the Polyglot Notebooks extension."
    }

    Use-KernelPackageFolder { & $front $PSScriptRoot }
}

# Runs the lessons on a treebank, writes them as static pages, and stores their outputs.
function Update-Course([string] $Treebank, [string] $Name) {
    if (-not (Test-Path -LiteralPath $Treebank)) { throw "The stored outputs come from EWT, which is not in '$Treebank'." }
    $env:POSTOOLS_TREEBANK = Convert-Path -LiteralPath $Treebank
    Initialize-Course
    $site = Join-Path $artifacts course
    foreach ($file in Get-ChildItem "$PSScriptRoot/$Name*.ipynb") {
        $notebook = Invoke-Notebook $file

        # What the first cell prints is about this machine: its paths and addresses.
        ($notebook.cells | Where-Object cell_type -eq code)[0].outputs = @()
        Export-LessonPage $notebook "$site/$($file.BaseName).html"
        Convert-ViewsToPictures $notebook
        $notebook | ConvertTo-Json -Depth 20 | Set-Content -LiteralPath $file
    }

    Export-TextPages $site
    "The static pages start at $(Join-Path $site index.html)"
}

Export-ModuleMember Initialize-Course, Invoke-Notebook, Open-Course, Update-Course
