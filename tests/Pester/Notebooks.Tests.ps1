BeforeDiscovery { $notebooks = (Get-ChildItem "$PSScriptRoot/../../notebooks/*.ipynb").Name }
BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Get-Answer($Lesson) {
        $page = "notebooks/answers/$Lesson.md"
        if (Test-Path "$root/$page") { Get-CodeBlock $page powershell }
    }
}
AfterAll { Set-Location $root }

Describe 'The course as it is stored' {
    It 'needs no trust to show <_>, and has nothing of the machine that ran it' -ForEach $notebooks {
        $text = Get-Content -Raw "$root/notebooks/$_"
        $outputs = ($text | ConvertFrom-Json).cells.outputs
        $outputs.data.'image/png' -ne $null | Should -Not -BeNullOrEmpty
        "$($outputs.data.'text/html')" | Should -Not -Match '<svg|<script|postools'
        "$($outputs.text) $($outputs.data.'text/plain')" | Should -Not -Match 'WARNING|/data/samples|/corpora'
    }

    It 'refuses wrong answers to every exercise' {
        $script = "Import-Module '$root/notebooks/Lesson.psm1'; (& '$root/notebooks/answers/Checks.ps1').Keys | ForEach-Object { Test-Answer `$_ 12345 }; " +
            'Test-Answer 4.3 { param($Words, $Tags, $Start, $Transition, $Emission) foreach ($word in $Words) { $Tags | Sort-Object { $Emission[$_][$word] } -Top 1 } }'
        $verdicts = Invoke-NewPowerShell $script
        $verdicts -match '^\d+\.\d is not right yet' | Should -HaveCount 32
    }

    It 'reads the treebank that the setting names, and says what a folder lacks' {
        $null = New-Item -ItemType Directory treebank
        'train', 'dev' | ForEach-Object { Copy-Item sample.conllu "treebank/xx-ud-$_.conllu" }
        $script = "Import-Module '$root/notebooks/Lesson.psm1'; try { (Get-Treebank 6>`$null).Test.Count } catch { `$_.Exception.Message }"
        Use-Environment @{ POSTOOLS_TREEBANK = "$TestDrive/treebank" } {
            Invoke-NewPowerShell $script | Should -BeLike '*must hold one file named *test.conllu, and has 0.'
            Copy-Item fr.conllu treebank/xx-ud-test.conllu
            Invoke-NewPowerShell $script | Should -Be 16
        }
    }
}

Describe 'The real kernel (needs jupyter-nbconvert)' -Tag Slow -Skip:(Test-Missing jupyter-nbconvert) {
    BeforeAll {
        Import-Module "$root/notebooks/Course.psm1", "$root/notebooks/Publishing.psm1"
        Initialize-Course

        function New-Cell([string[]] $Code) {
            foreach ($source in $Code) { @{ cell_type = 'code'; execution_count = $null; metadata = @{}; outputs = @(); source = $source } }
        }

        function New-Notebook([string] $Path, [string] $Kernel, [string[]] $Code) {
            @{ cells = @(New-Cell $Code); metadata = @{ kernelspec = @{ name = $Kernel; display_name = $Kernel } }; nbformat = 4; nbformat_minor = 4 } | ConvertTo-Json -Depth 5 | Set-Content $Path
        }

        # Gives each cell's outputs.
        function Invoke-Cell([string[]] $Code) {
            (Get-Content -Raw "$root/notebooks/nuget.config").Replace('..', $root) | Set-Content nuget.config
            New-Notebook probe.ipynb .net-csharp $Code
            (Invoke-Notebook "$TestDrive/probe.ipynb").cells
        }
    }

    It 'runs <_> and its answers on the sample, and makes a static page of it' -ForEach $notebooks {
        $notebook = Get-Content -Raw "$root/notebooks/$_" | ConvertFrom-Json
        $exercises = @($notebook.cells | Where-Object { "$($_.source)" -like 'Test-Answer *' })
        $answers = @(Get-Answer $_.Substring(0, 2))
        $answers | Should -HaveCount $exercises.Count
        $notebook.cells += @(New-Cell $answers)

        # The copy lies beside the lesson, whose paths are relative.
        $copy = "$root/notebooks/.answered.ipynb"
        $notebook | ConvertTo-Json -Depth 20 | Set-Content $copy
        try { $ran = Use-Environment @{ POSTOOLS_TREEBANK = $null } { Invoke-Notebook $copy } } finally { Remove-Item -Force $copy }

        $outputs = $ran.cells.outputs
        $outputs | Where-Object { $_.output_type -eq 'error' -or $_.name -eq 'stderr' } | Should -BeNullOrEmpty
        "$($outputs.data.'text/html')" | Should -Match 'class="postools'
        $printed = "$($outputs.text) $($outputs.data.'text/plain')"
        [regex]::Count($printed, '\d is not answered yet'), [regex]::Count($printed, '\d is right') | Should -Be $exercises.Count, $exercises.Count
        $printed.Contains('WARNING: POSTOOLS_TREEBANK is not set') | Should -Be "$($notebook.cells.source)".Contains('Get-Treebank')

        Export-LessonPage $ran "$TestDrive/page.html"
        Get-Content -Raw page.html | Should -Match 'class="postools'
    }

    It 'shows a view in a Python kernel, as the manual says (needs python3-ipykernel)' -Skip:($IsWindows -or (Test-Missing ipython3)) {
        $example = Get-CodeBlock docs/notebooks.md python
        New-Notebook python.ipynb python3 $example

        # The example expects pwsh on the PATH, and an installed module.
        $null = New-Item -ItemType Directory bin, modules
        Set-Content bin/pwsh "#!/bin/sh`nexec $(& "$root/module/Get-HostCommand.ps1") `"`$@`""
        chmod +x bin/pwsh
        $link = New-Item -ItemType SymbolicLink modules/PosTools -Target $root
        try { $ran = Use-Environment @{ PATH = "$TestDrive/bin:$env:PATH"; PSModulePath = "$TestDrive/modules" } { Invoke-Notebook "$TestDrive/python.ipynb" } }
        finally { $link.Delete() }
        -join $ran.cells[0].outputs[0].data.'text/html' | Should -Match '(?s)postools-sentence.*caf&#233;'
    }

    It 'shows a pipeline as one view from the importing cell on, and shares the library with the package' {
        $cells = Invoke-Cell @(
            "#!pwsh`nImport-Module '$root/PosTools.psd1'`nGet-PosTag 'The dog barks. It is loud.' | Where-Object Tag -ne '.'"
            '#r "nuget:PosTools.Interactive, *-*"'
            "#!pwsh`nGet-PosTag ('word ' * 20000)"
            "#!trellis --tagger Crf --tagset Universal`nIt has failed"
        )

        # The kernel puts a script of its own before the first cell's output.
        @($cells[0].outputs).Count, @($cells[2].outputs).Count | Should -Be 2, 1
        -join $cells[0].outputs[1].data.'text/plain' | Should -Be "The/DT dog/NN barks/VBZ`nIt/PRP is/VBZ loud/JJ"
        -join $cells[2].outputs[0].data.'text/html' | Should -Match 'Showing 500 of 20,000 words'
        -join $cells[3].outputs[0].data.'text/plain' | Should -BeLike 'It/PRON has/AUX failed/VERB*'
    }

    It 'tags with the package alone, which it keeps inside the checkout' {
        $cells = Invoke-Cell @(
            '#r "nuget:PosTools.Interactive, *-*"'
            'Console.Write(Tagger.Default.Tag("It works")[0]);'
            'Console.Write(typeof(Tagger).Assembly.Location);'
        )
        -join $cells[1].outputs.text | Should -Be 'It/PRP works/VBZ'
        -join $cells[2].outputs.text | Should -BeLike "$(Join-Path $root artifacts notebook-cache)*"
    }

    It 'fails a cell whose tagger is unknown' {
        { Invoke-Cell '#r "nuget:PosTools.Interactive, *-*"', "#!postag --tagger Nope`nHello" } | Should -Throw "*'Nope' is neither*"
    }
}

Describe 'ConvertTo-PosHtml' {
    It 'gives one page, or a fragment' {
        Get-PosTag 'It works. So do I.' | ConvertTo-PosHtml -Title 'A & B' | Should -BeLike '<!DOCTYPE html>*<title>A &amp; B</title>*</html>*'
        [regex]::Count((Get-PosTag 'It works. So do I.' | ConvertTo-PosHtml -Fragment), '^<div|postools-sentence') | Should -Be 2
    }
}
