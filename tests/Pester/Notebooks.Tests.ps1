BeforeDiscovery { $notebooks = (Get-ChildItem "$PSScriptRoot/../../notebooks/*.ipynb").Name }
BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'The real kernel (needs jupyter-nbconvert)' -Tag Slow -Skip:(Test-Missing jupyter-nbconvert) {
    BeforeAll {
        Import-Module "$root/notebooks/Course.psm1"
        Initialize-Course

        # Gives each cell's outputs.
        function Invoke-Cell([string[]] $Code) {
            (Get-Content -Raw "$root/notebooks/nuget.config").Replace('..', $root) | Set-Content nuget.config
            $cells = $Code | ForEach-Object { @{ cell_type = 'code'; execution_count = $null; metadata = @{}; outputs = @(); source = $_ } }
            @{ cells = @($cells); metadata = @{ kernelspec = @{ name = '.net-csharp'; display_name = 'C#' } }; nbformat = 4; nbformat_minor = 4 } | ConvertTo-Json -Depth 5 | Set-Content probe.ipynb
            (Invoke-Notebook "$TestDrive/probe.ipynb").cells
        }
    }

    It 'runs <_> without error, and draws views' -ForEach $notebooks {
        $outputs = (Invoke-Notebook "$root/notebooks/$_").cells.outputs
        $outputs | Where-Object { $_.output_type -eq 'error' -or $_.name -eq 'stderr' } | Should -BeNullOrEmpty
        "$($outputs.data.'text/html')" | Should -Match 'class="postools'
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

Describe 'A real browser (needs chromium)' -Skip:(Test-Missing chromium) {
    It 'steps through one trellis and leaves another alone' {
        $driver = @'
<script>
const [first, second] = document.querySelectorAll('.postools-trellis');
const press = name => [...first.querySelectorAll('button')].find(button => button.textContent === name).click();
const shown = (view, key) => new Set([...view.querySelectorAll(`[data-${key}]`)].filter(g => g.getBoundingClientRect().width > 0).map(g => g.dataset[key])).size;
const log = ['Start', 'Next', 'Next', 'Next', 'Next', 'Back'].map(name => (press(name), `${shown(first, 'word')}:${shown(first, 'best')}`));
first.querySelector('[data-word]').dispatchEvent(new Event('click'));
document.title = [...log, `other ${shown(second, 'word')}:${shown(second, 'best')}`, first.querySelector('[role=status]').textContent].join(' ');
</script>
'@
        (Get-PosTrellis 'Book that flight', 'It works' | ConvertTo-PosHtml).Replace('</body>', "$driver</body>") | Set-Content trellis.html
        $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync', "--user-data-dir=$TestDrive/browser"
        if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
        $page = chromium @flags --dump-dom "file://$TestDrive/trellis.html" 2>$null
        "$page" | Should -Match '<title>1:0 2:0 3:0 3:1 3:2 3:1 other 2:2 Book/\w+: start .* \+ emission'
    }
}

Describe 'ConvertTo-PosHtml' {
    It 'gives one page, or a fragment' {
        Get-PosTag 'It works. So do I.' | ConvertTo-PosHtml -Title 'A & B' | Should -BeLike '<!DOCTYPE html>*<title>A &amp; B</title>*</html>*'
        [regex]::Count((Get-PosTag 'It works. So do I.' | ConvertTo-PosHtml -Fragment), '^<div|postools-sentence') | Should -Be 2
    }
}
