BeforeAll { . $PSScriptRoot/Setup.ps1 }
AfterAll { Set-Location $root }

Describe 'Steps' {
    It 'start with a written Brill rule, and end with the tags of Get-PosTag' {
        'DT -> NN if the word is ''the''' | Set-Content brill.txt
        $tagger = New-PosTagger Brill -Path sample.conllu -RulePath brill.txt
        $steps = Get-PosRuleStep 'Restart the server' -Tagger $tagger
        $steps[1].Changes | Should -Be 'the: DT -> NN'
        $steps[-1].Tags | Should -Be (Get-PosTag 'Restart the server' -Tagger $tagger).Tag
    }

    It 'follow the transition system that was trained' {
        $parser = New-PosParser Transition -Transitions ArcEager -Path sample.conllu
        (Get-PosParseStep 'Yes' -Parser $parser).Action | Should -Be RightArc, Reduce, Done
    }

    It 'are refused for a graph parser, as are the options of another algorithm' {
        $eisner = New-PosParser Graph -Decoder Eisner -Path sample.conllu
        { Get-PosParseStep 'Yes' -Parser $eisner -ErrorAction Stop } | Should -Throw "*'Eisner' has no shift-reduce steps*"
        { New-PosParser Graph -Transitions ArcEager -Path sample.conllu } | Should -Throw '-Transitions does not apply to Graph.'
        { New-PosParser Transition -Decoder Eisner -Path sample.conllu } | Should -Throw '-Decoder does not apply to Transition.'
    }
}

Describe 'Steppers in a real browser (needs chromium)' -Skip:(Test-Missing chromium) {
    It 'show every step at first, and then step one by one without moving each other' {
        $driver = @'
<script>
const [parse, other] = document.querySelectorAll('.postools-parse-steps');
const rules = document.querySelector('.postools-rule-steps');
const press = (view, name) => [...view.querySelectorAll('button')].find(button => button.textContent === name).click();
const count = (view, selector) => [...view.querySelectorAll(selector)].filter(part => part.getBoundingClientRect().height > 0).length;
const shown = view => `${count(view, 'tbody tr')}:${count(view, '[data-row]')}`;
const walk = (view, names) => [shown(view), ...names.map(name => (press(view, name), shown(view)))].join(' ');
document.title = [
    walk(parse, ['Start', 'Back', 'Next', 'End', 'Next', 'Back', 'Back']), parse.querySelector('[role=status]').textContent,
    walk(rules, ['Start', 'Next']), shown(other), count(other, 'button')].join(', ');
</script>
'@
        'we/PRP can/MD', 'we/PRP can/MD', 'the/DT can/NN' | Set-Content cans.txt
        'REMOVE MD IF (-1 DT)' | Set-Content constraints.txt
        $tagger = New-PosTagger Constraint -Path cans.txt -RulePath constraints.txt
        $steps = @(Get-PosParseStep 'It works', 'Yes') + @(Get-PosRuleStep 'the can can' -Tagger $tagger)

        # Rows and arcs. 'It works' takes Shift, LeftArc, Shift, LeftArc and Done.
        Get-PageTitle $steps $driver |
            Should -Be '5:2 1:0 1:0 2:1 5:2 5:2 4:2 3:1, Step 2 of 4, 3:0 1:0 2:0, 3:1, 4'
    }
}
