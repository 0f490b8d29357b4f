# The document readers load on first use, apart from the host's own assemblies.
BeforeDiscovery {
    $hosts = @(
        @{ Version = '7.6'; Program = 'dotnet'; Arguments = @("$PSHOME/pwsh.dll") }
        @{
            Version = '7.4'
            Program = "$PSScriptRoot/../PosTools.OlderHost/bin/Release/net8.0/PosTools.OlderHost"
            Arguments = @()
        }
    )
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    Set-Content page.md '# Disks', '', 'Run `df -h` *first*.'
    Set-Content page.html '<html><meta charset=windows-1251><p>The disk is <b>full</b>.' -Encoding ascii

    # The module has none of the assemblies that MimeKit would need to check this signature.
    Set-Content signed.eml @'
From: ops@example.org
Subject: Disks
MIME-Version: 1.0
Content-Type: multipart/signed; protocol="application/pkcs7-signature"; boundary=part

--part
Content-Type: text/plain

The disk is full.
--part
Content-Type: application/pkcs7-signature
Content-Transfer-Encoding: base64

AAAA
--part--
'@

    $import = "Import-Module '$root/PosTools.psd1'"
    $read = '(Get-PosText page.md).Text -join "|"'
    $convert = '(ConvertFrom-Markdown -InputObject "*a*").Html.Trim()'
    $passages = 'Disks|Run df -h first.'
    $html = '<p><em>a</em></p>'
}
AfterAll { Set-Location $root }

Describe 'The document readers on PowerShell <Version>' -ForEach $hosts {
    BeforeAll {
        function Invoke-Host([string[]] $Statements) {
            & $Program @Arguments -NoProfile -NonInteractive -Command ($Statements -join '; ')
        }
    }

    It 'work before ConvertFrom-Markdown, and leave it working' {
        Invoke-Host '$PSVersionTable.PSVersion.ToString().Substring(0, 3)', $import, $read, $convert, $read |
            Should -BeExactly $Version, $passages, $html, $passages
    }

    It 'work after ConvertFrom-Markdown' {
        Invoke-Host $convert, $import, $read, $convert | Should -BeExactly $html, $passages, $html
    }

    It 'are not loaded for text and logs' {
        $count = '[AppDomain]::CurrentDomain.GetAssemblies().Where{ $_.FullName -match "Documents|AngleSharp" }.Count'
        Invoke-Host $import, '$null = Get-PosText doc.txt, app.log | Get-PosTag', $count | Should -Be 0
    }

    It 'have the assemblies that HTML and signed mail need' {
        Invoke-Host $import, '(Get-PosText page.html, signed.eml).Text' |
            Should -BeExactly 'The disk is full.', 'Disks', 'The disk is full.'
    }

    It 'are named in the error when they are missing, and logs still work' {
        $bin = New-Item -ItemType Directory "$TestDrive/without-$Version"
        Copy-Item "$root/module/bin/netstandard2.0" $bin -Recurse
        $output = Invoke-Host @(
            "Import-Module '$bin/netstandard2.0/PosTools.PowerShell.dll'"
            '$read = Get-PosText page.md, app.log -ErrorAction SilentlyContinue -ErrorVariable failures'
            '$failures[-1].Exception.Message'
            '$read[0].Kind'
        )
        $output[0] | Should -BeLike "*page.md' is Markdown, which needs the optional package PosTools.Documents.*"
        $output[1] | Should -BeExactly 'Message'
    }
}
