# Makes a notebook that has been run readable with no kernel: as a static page, and with its views as pictures.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$scratch = Join-Path $root artifacts pictures
$pictureWidth = 940
Import-Module "$PSScriptRoot/Programs.psm1"

# Without --kiosk, an unseen toolbar takes the height of a small view. With it, the screen's size is the limit.
function Invoke-BrowserOnScreen([int] $Height, [string[]] $Arguments) {
    $screen = '--kiosk', '--hide-scrollbars', "--screen-info={${pictureWidth}x$Height}"
    Invoke-Browser $scratch ($screen + $Arguments)
}

# Gives a PNG of the view, in base 64. A picture's buttons would do nothing, so they are hidden.
function ConvertTo-Picture([string] $Html) {
    $null = New-Item -ItemType Directory -Force $scratch
    $page = Join-Path $scratch view.html
    $picture = Join-Path $scratch view.png
    $measure = '<script>document.title = Math.ceil(document.body.getBoundingClientRect().height)</script>'
    $body = "<body style='margin:0;padding:1px 8px;width:$($pictureWidth - 16)px;background:white'>$Html$measure</body>"
    Set-Content -LiteralPath $page "<!DOCTYPE html><meta charset=utf-8><style>button,[role=status]{display:none}</style>$body"
    $address = [uri]::new($page, [UriKind]::Absolute).AbsoluteUri

    $drawn = Invoke-BrowserOnScreen $pictureWidth '--dump-dom', $address
    $measured = [regex]::Match($drawn, '<title>(\d+)</title>')
    if (-not $measured.Success) { throw "The browser could not draw '$page'." }
    Remove-Item -LiteralPath $picture -ErrorAction Ignore
    $height = $measured.Groups[1].Value
    $null = Invoke-BrowserOnScreen $height "--screenshot=$picture", "--window-size=$pictureWidth,$height", $address
    [Convert]::ToBase64String([IO.File]::ReadAllBytes($picture))
}

# Jupyter and GitHub strip styles, scripts and SVG from a notebook that they do not trust, but show its pictures.
function Convert-ViewsToPictures([psobject] $Notebook) {
    $outputs = $Notebook.cells | Where-Object cell_type -eq code | ForEach-Object outputs
    foreach ($output in $outputs | Where-Object output_type -in display_data, execute_result) {
        $html = -join $output.data.PSObject.Properties['text/html']?.Value
        if ($html.Contains('class="postools')) {
            $output.data = [ordered]@{ 'image/png' = ConvertTo-Picture $html; 'text/plain' = $output.data.'text/plain' }
        }
    }
}

# The pages lie two folders below the manual, and link to each other in place of the notebooks.
function Convert-Links([string] $Html) {
    $Html -replace 'href="README\.md"', 'href="index.html"' -replace 'href="\.\./docs/', 'href="../../docs/' -replace
        'href="([\w-]+)\.ipynb"', 'href="$1.html"' -replace 'href="(answers/\d+)\.md"', 'href="$1.html"'
}

function Export-LessonPage([psobject] $Notebook, [string] $Path) {
    $folder = New-Item -ItemType Directory -Force (Split-Path $Path)
    $source = [IO.Path]::ChangeExtension($Path, 'ipynb')
    $Notebook | ConvertTo-Json -Depth 20 | Set-Content -LiteralPath $source
    Invoke-Quietly jupyter 'nbconvert', '--to', 'html', '--no-prompt', '--output-dir', $folder.FullName, $source
    Remove-Item -LiteralPath $source
    Set-Content -LiteralPath $Path (Convert-Links (Get-Content -Raw -LiteralPath $Path))
}

# Writes the contents and the answers.
function Export-TextPages([string] $Folder) {
    $null = New-Item -ItemType Directory -Force "$Folder/answers"
    $head = '<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>PosTools course</title>' +
        '<style>body{font:16px/1.5 system-ui,sans-serif;max-width:56em;margin:2em auto}td,th{padding:2px 16px 2px 0;text-align:left}</style>'
    foreach ($file in Get-ChildItem "$PSScriptRoot/README.md", "$PSScriptRoot/answers/*.md") {
        $name = $file.BaseName -eq 'README' ? 'index' : "answers/$($file.BaseName)"
        Set-Content -LiteralPath "$Folder/$name.html" ($head + (Convert-Links (ConvertFrom-Markdown -LiteralPath $file).Html))
    }
}

Export-ModuleMember Convert-ViewsToPictures, Export-LessonPage, Export-TextPages
