# Gives the words that start another PowerShell like this one. One from the Store or winget starts only by its own
# executable, while the .NET tool is a library that dotnet runs.
param([string] $ProcessPath = [Environment]::ProcessPath)

$ProcessPath
if ($ProcessPath -match '[\\/]dotnet(\.exe)?$') { "$PSHOME/pwsh.dll" }
