BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'A trellis in a real browser (needs chromium)' -Skip:(Test-Missing chromium) {
    BeforeAll {
        $helpers = @'
const [first, second] = document.querySelectorAll('.postools-trellis');
const all = (selector, view = first) => [...view.querySelectorAll(selector)];
const text = (selector, view = first) => view.querySelector(selector).textContent;
const press = name => all('button').find(button => button.textContent === name).click();
const tagOf = box => box.querySelector('text').textContent;
const pick = (word, tag) => all(`[data-word="${word}"]`).find(box => tagOf(box) === tag).dispatchEvent(new Event('click'));
const filledBoxes = view => all('[data-word]', view).filter(box => text('[data-score]', box));
const isAnswered = view => getComputedStyle(view.querySelector('[data-answer]')).visibility === 'visible';
const progress = view => `${filledBoxes(view).length}:${all('[data-best]', view).length}:${isAnswered(view) ? 'answer' : ''}`;
const rows = () => all('[data-ways] tbody tr').map(row => [...row.cells].map(cell => cell.textContent));
function enter(name, value) {
  const field = all('input').find(input => input.getAttribute('aria-label') === name);
  field.value = value;
  field.dispatchEvent(new Event('input'));
  return field;
}
function everyWay() {
  return filledBoxes(first).map(box => {
    box.dispatchEvent(new Event('click'));
    return `${box.dataset.word} ${tagOf(box)}: ` + rows().map(row => `${row[0]} ${row[4]}`).join(', ');
  });
}
'@

        # Runs the body of a function in the page of some trellises, and gives what it returns.
        function Invoke-InPage($Trellises, [string] $Body) {
            $driver = "<script>$helpers`ndocument.title = encodeURIComponent(JSON.stringify((() => { $Body })()));</script>"
            $title = Get-PageTitle $Trellises $driver
            [uri]::UnescapeDataString($title).Replace([char] 0x2212, '-') | ConvertFrom-Json
        }

        function New-CostTables {
            @{
                Cost       = $true
                Emission   = @{ ADJ = @{ Book = 10 }; VERB = @{ Book = 1; flight = 1 }; NOUN = @{ Book = 3; flight = 2 }; PRON = @{ that = 2 }; CONJ = @{ that = 4 } }
                Transition = @{ ADJ = @{ PRON = 1; CONJ = 2 }; VERB = @{ PRON = 3; CONJ = 4 }; NOUN = @{ PRON = 2; CONJ = 1 }; PRON = @{ NOUN = 1; VERB = 10 }; CONJ = @{ NOUN = 4; VERB = 2 } }
            }
        }

        function New-ProbabilityTables {
            @{
                Start      = @{ N = 0.7; V = 0.3 }
                Emission   = @{ N = @{ fish = 0.6; swim = 0.1 }; V = @{ fish = 0.3; swim = 0.5 } }
                Transition = @{ N = @{ N = 0.2; V = 0.8 }; V = @{ N = 0.6; V = 0.4 } }
            }
        }

        function Get-Trellis([hashtable] $Tables, [string] $Text = 'Book that flight') {
            Get-PosTrellis $Text -Tagger (New-PosTagger Hmm @Tables)
        }

        function Format-Score([double] $Score) { "$([math]::Round($Score, 2, 'AwayFromZero'))" }

        # The library's trellis, worded as everyWay words the page's.
        function Format-Ways($Trellis) {
            foreach ($cell in $Trellis.Cells) {
                $ways = $cell.Candidates | ForEach-Object { '{0} = {1}' -f ($_.From ?? 'start'), (Format-Score $_.Score) }
                "$($cell.Index) $($cell.Tag): $($ways -join ', ')"
            }
        }

        function Format-Path($Trellis) {
            $words = $Trellis.Cells | Where-Object IsOnBestPath | ForEach-Object { "$($_.Word)/$($_.Tag)" }
            "$(Format-Score $Trellis.Score): $words"
        }

        # Makes the same change to the tables as typing in the field of that name.
        function Set-Entry([hashtable] $Tables, [string] $Field, $Value) {
            $from, $verb, $to = $Field -split ' '
            $row = if ($verb -eq 'emits') { $Tables.Emission[$from] } elseif ($from -eq 'start') { $Tables.Start } else { $Tables.Transition[$from] }
            if ($Value -is [string]) { $row.Remove($to) } else { $row[$to] = $Value }
        }
    }

    It 'opens finished, on the cell whose winner comes from behind' {
        $tables = New-CostTables
        $tables.Transition.PRON.NOUN = 9
        $seen = Invoke-InPage (Get-Trellis $tables) @'
return [progress(first), text('[data-ways] p'), ...all('[data-way]').map(way => `${way.dataset.way} ${way.textContent}`)];
'@
        $seen | Should -Be '7:3:answer', 'Ways into that/CONJ. The way from NOUN has the lowest sum.', 'lost 16', 'lost 9', 'kept 8'
    }

    It 'steps cell by cell, hides the answer until the backtrace, and leaves another trellis alone' {
        $trellis = Get-Trellis (New-CostTables)
        $seen = Invoke-InPage $trellis, $trellis @'
const log = ['Start', ...Array(11).fill('Next'), 'Back'].map(name => (press(name), progress(first)));
enter('PRON to NOUN', 9);
return [log.join(' '), progress(second), text('[data-answer] p', second), all('button', second).length];
'@
        $seen[0] | Should -Be '0:0: 1:0: 2:0: 3:0: 4:0: 5:0: 6:0: 7:0: 7:1: 7:2: 7:3: 7:3:answer 7:3:'
        $seen[1..3] | Should -Be '7:3:answer', 'Best path, cost 9: Book/VERB that/PRON flight/NOUN', 5
    }

    It 'steps through a greedy run by committing after each word' {
        $trellis = Get-Trellis ((New-CostTables) + @{ Decoder = 'Greedy' })
        $seen = Invoke-InPage $trellis "return ['Start', ...Array(11).fill('Next')].map(name => (press(name), progress(first)));"
        "$seen" | Should -Be '0:0: 1:0: 2:0: 3:0: 3:1: 4:1: 5:1: 5:2: 6:2: 7:2: 7:3: 7:3:answer'
    }

    It 'does the library''s arithmetic after each edit of <Kind>, decoded by <Decoder>' -ForEach @(
        foreach ($decoder in 'Viterbi', 'Greedy') {
            # The second edit of each makes a tie. An empty field makes a step impossible.
            @{ Kind = 'Cost'; Decoder = $decoder; Text = 'Book that flight'; Edits = [ordered] @{ 'PRON to NOUN' = 9; 'VERB to CONJ' = 3; 'NOUN emits Book' = 0.25; 'NOUN to CONJ' = ''; 'ADJ emits flight' = 0; 'PRON to ADJ' = 1.5 } }
            @{ Kind = 'Probability'; Decoder = $decoder; Text = 'fish fish swim'; Edits = [ordered] @{ 'start to N' = 0.3; 'V emits fish' = 0.6; 'N to N' = 0.6; 'N to V' = 0; 'N emits swim' = 0.95 } }
        }
    ) {
        $tables = (& "New-${Kind}Tables") + @{ Decoder = $Decoder }
        $seen = Invoke-InPage (Get-Trellis $tables $Text) @"
return Object.entries($($Edits | ConvertTo-Json)).map(([name, value]) => {
  enter(name, value);
  return { path: text('[data-answer] p'), ways: everyWay() };
});
"@
        $seen.Count | Should -Be $Edits.Count
        for ($edit = 0; $edit -lt $Edits.Count; $edit++) {
            Set-Entry $tables @($Edits.Keys)[$edit] $Edits[$edit]
            $expected = Get-Trellis $tables $Text
            $seen[$edit].path | Should -BeLike "* $(Format-Path $expected)"
            $seen[$edit].ways | Should -Be (Format-Ways $expected)
        }
        @($seen.path -replace '.*:' | Select-Object -Unique).Count | Should -BeGreaterThan 1
    }

    It 'names a tie, refuses a bad number, survives having no path, and resets' {
        $seen = Invoke-InPage (Get-Trellis (New-CostTables)) @'
pick(2, 'CONJ');
enter('VERB to CONJ', 3);
const log = [text('[data-ways] p'), rows()[1].join(' ')];
log.push(enter('VERB emits Book', -1).getAttribute('aria-invalid'), text('[data-answer] p'));
enter('CONJ emits that', '');
enter('PRON emits that', '');
log.push(text('[data-answer] p'));
press('Reset');
return [...log, text('[data-answer] p')];
'@
        $best = 'Best path, cost 9: Book/VERB that/PRON flight/NOUN'
        $tie = 'Ways into that/CONJ. A tie between NOUN and VERB: NOUN wins, because it comes first in alphabetical order.'
        $seen | Should -Be $tie, 'VERB 1 +3 +4 = 8 tied', 'true', $best, 'No path is possible.', $best
    }

    It 'shows a trained tagger''s long sentence as the page without scripts does, and offers no tables' {
        $trellis = Get-PosTrellis ('Time flies like an arrow and ' * 12)
        $static = [regex]::Matches(($trellis | ConvertTo-PosHtml), 'data-sum=[^>]*>([^<]*)') | ForEach-Object { $_.Groups[1].Value.Replace('&#8722;', '-') }
        $seen = Invoke-InPage $trellis "return { sums: all('[data-sum]').map(sum => sum.textContent), fields: all('input').length, ways: rows().length };"
        $seen.sums | Should -Be $static
        $seen.fields | Should -Be 0
        $seen.ways | Should -BeGreaterThan 1
    }

    It 'keeps words and tags as text' {
        $tag = '</script><i>"\'
        $seen = Invoke-InPage (Get-Trellis @{ Emission = @{ $tag = @{ '<' = 1 } }; Transition = @{ $tag = @{ $tag = 1 } } } '< <') @'
return [text('[data-answer] p'), rows()[0][0], all('i').length];
'@
        $seen | Should -Be "Best path, log score 0: </$tag </$tag", 'start', 0
    }
}
