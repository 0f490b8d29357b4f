# The task that fetches corpora, against a mirror of made-up files.
BeforeDiscovery {
    Import-Module "$PSScriptRoot/../Corpora/Fetching.psm1" -Force
    $folder = $env:POSTOOLS_CORPORA ?? "$PSScriptRoot/../../../shared/corpora"
    $listed = (Get-CorpusSource).ForEach{
        $isSkipped = -not $env:POSTOOLS_REQUIRE_CORPORA -and -not (Test-Path -LiteralPath "$folder/$($_.Name)")
        @{ Corpus = $_.Name; Folder = $folder; IsSkipped = $isSkipped }
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/../Corpora/Fetching.psm1" -Force

    function Get-TextChecksum([string] $Text) {
        $stream = [IO.MemoryStream]::new([Text.Encoding]::UTF8.GetBytes($Text))
        (Get-FileHash -InputStream $stream).Hash.ToLowerInvariant()
    }

    function Publish-Text([string] $Name, [string] $Text) { [IO.File]::WriteAllText("$site/$Name", $Text) }

    # Lists a published file, with the text that its step must give.
    function Add-Source([string] $Path, [string] $Step, [string] $Keep, [string] $Name, [string] $Expected) {
        Add-Content $list ($Path, $Step, $Keep, "https://example.org/$Name", (Get-TextChecksum $Expected) -join "`t")
    }

    function Sync-Listed([string] $Name) { Sync-Corpus $corpora $Name "$work/mirror" $list }
}

Describe 'Fetching corpora' {
    BeforeEach {
        $work = "$TestDrive/$(New-Guid)"
        $site = New-Item -ItemType Directory "$work/mirror/example.org"
        $corpora, $list = "$work/corpora", "$work/sources.tsv"
        Set-Content $list "Path`tStep`tKeep`tAddress`tSha256"
        Publish-Text a.txt "It works`r`n"
    }

    It 'copies a file byte for byte, and then only checks it' {
        Add-Source one/dev.txt Copy - a.txt "It works`r`n"
        Sync-Listed | Should -Be 'Fetched one'
        Get-Content -Raw "$corpora/one/dev.txt" | Should -BeExactly "It works`r`n"
        Remove-Item "$site/a.txt"
        Sync-Listed | Should -Be 'Checked one'
    }

    It 'leaves nothing of a corpus with a wrong checksum or a missing file, and fetches the next' {
        Add-Source bad/dev.txt Copy - a.txt "It works`r`n"
        Add-Source bad/test.txt Copy - a.txt 'Something else'
        Add-Source gone/dev.txt Copy - b.txt 'Anything'
        Add-Source good/dev.txt Copy - a.txt "It works`r`n"
        { Sync-Listed } | Should -Throw '*bad/test.txt has the checksum*gone: The mirror has no*b.txt*'
        Get-ChildItem $corpora -Force -Name | Should -Be good
    }

    It 'reports a file that was changed, and leaves it' {
        Add-Source one/dev.txt Copy - a.txt "It works`r`n"
        $null = New-Item -Force "$corpora/one/dev.txt" -Value 'Mine'
        { Sync-Listed } | Should -Throw '*one/dev.txt has the checksum*'
        Get-Content "$corpora/one/dev.txt" | Should -Be 'Mine'
    }

    It 'names the corpora that it knows' {
        Add-Source one/dev.txt Copy - a.txt "It works`r`n"
        { Sync-Listed two } | Should -Throw "'two' cannot be fetched. The corpora that can are one."
    }

    It 'unpacks some entries of an archive' {
        'b.map', 'a.map', 'README' | ForEach-Object { $null = New-Item -Force "$work/zip/maps/$_" -Value $_ }
        [IO.Compression.ZipFile]::CreateFromDirectory("$work/zip", "$site/maps.zip")
        $listing = "$(Get-TextChecksum a.map)  a.map`n$(Get-TextChecksum b.map)  b.map`n"
        Add-Source maps Unzip 'maps/*.map' maps.zip $listing
        Sync-Listed | Should -Be 'Fetched maps'
        Get-ChildItem "$corpora/maps" -Name | Should -Be 'a.map', 'b.map'
    }

    It 'keeps some columns of a table, with their spaces and quotes' {
        Publish-Text log.csv "Id,Text,Level,Event`r`n1, up ,Info,E1`r`n2,`"a, `"`"b`"`"`",Info,E2`r`n"
        Add-Source log/a.csv Columns 'Id Event Text' log.csv "Id,Event,Text`n1,E1, up `n2,E2,`"a, `"`"b`"`"`"`n"
        Sync-Listed | Should -Be 'Fetched log'
    }

    It 'keeps some genres of a treebank' {
        $word = "1`tGo`tgo`tVERB`tVB`t_`t0`troot`t0:root`t"
        $start = "# newdoc id = GUM_news_a`n# meta::genre = news`n"
        $sentences = "# newpar`n# newpar_block = p`n# text = Go`n${word}A=1|SpaceAfter=No|Z=2`n`n${word}A=1`n`n"
        Publish-Text gum.conllu "# newdoc id = GUM_fiction_a`n$sentences$start# meta::title = T`n$sentences"
        $expected = "$start# newpar`n# text = Go`n${word}SpaceAfter=No`n`n${word}_`n`n"
        Add-Source gum/dev.conllu Genres 'bio news' gum.conllu $expected
        Sync-Listed | Should -Be 'Fetched gum'
    }
}

Describe 'The corpus <Corpus>' -ForEach $listed {
    It 'has the listed checksums (needs that corpus)' -Skip:$IsSkipped {
        # An empty mirror keeps a missing corpus from being downloaded.
        "$Folder/$Corpus" | Should -Exist
        Sync-Corpus $Folder $Corpus $TestDrive | Should -Be "Checked $Corpus"
    }
}
