# The check of each exercise: the right number, or a test that says what is wrong with an answer.
@{
    '1.1'  = @{ Number = 3 / 10; Hint = 'Count every use of a word that has two tags anywhere.' }
    '1.2'  = @{
        Hint = 'It can be a part of the body, a direction, or something that one does.'
        Test = {
            param([string] $Text)
            $tags = @((Get-PosTag $Text | Where-Object Text -eq back).UniversalTag | Select-Object -Unique)
            if ($tags.Count -lt 3) { "It gets $($tags.Count): $tags." }
        }
    }
    '2.1'  = @{ Number = 1; Hint = 'It changes all five rows.' }
    '2.2'  = @{
        Hint = 'Four endings, two closed classes, and a default.'
        Test = {
            param([string[]] $Rules)
            if ($Rules.Count -gt 7) { return "That is $($Rules.Count) rules." }
            if ($Rules -match '^WORDS (NN|RB|VB)') { return 'It lists words of an open class.' }
            $tagger = New-PosTagger Pattern -RulePath (New-RuleFile $Rules)
            $tags = (Get-PosTag 'The agent quietly restarted two failing jobs' -Tagger $tagger).Tag
            if ("$tags" -cne 'DT NN RB VBD CD VBG NNS') { "It gives $tags." }
        }
    }
    '2.3'  = @{
        Hint = 'What stands before the first book, but not before the second?'
        Test = {
            param([string] $Rule)
            $corpus = [PosTools.Corpus]::Parse("we/PRP can/MD go/VB`nthe/DT book/NN")
            $tagger = $corpus | New-PosTagger Brill -RulePath (New-RuleFile $Rule)
            $tags = (Get-PosTag 'we can book the book' -Tagger $tagger).Tag
            if ("$tags" -cne 'PRP MD VB DT NN') { "It gives $tags." }
        }
    }
    '3.1'  = @{ Number = 0.015; Hint = 'Only one of the four determiners is "a".' }
    '3.2'  = @{ Number = 3 / 14; Hint = 'V counts the different words of all tags.' }
    '3.3'  = @{
        Hint = 'Look for an empty cell among the transitions.'
        Test = {
            param([string] $Text)
            $corpus = [PosTools.Corpus]::Parse(
                "the/DET dog/NOUN barks/VERB`nthe/DET cat/NOUN sleeps/VERB`n" +
                "a/DET dog/NOUN chases/VERB the/DET cat/NOUN`ndogs/NOUN bark/VERB")
            $words = -split $Text
            if ($words.Count -lt 2 -or $words.Where{ $_ -cnotin $corpus.Tokens.Text }) { return 'Use two or more known words, and no others.' }
            $tagger = $corpus | New-PosTagger Hmm -Order 2 -Smoothing 0 -UnknownWords AddK
            $tokens = try { Get-PosTag -Word $words -Tagger $tagger -ErrorAction Stop } catch { $null }
            if ($tokens) { "The model tags it as $tokens." }
        }
    }
    '4.1'  = @{ Number = 6; Hint = 'Compare the two ways into the second "the".' }
    '4.2'  = @{ Number = 38520; Hint = 'The cells of the first word have one way in each.' }
    '4.3'  = @{
        Hint = 'Keep a cost and a backpointer for each word and tag, and read the path backward.'
        Test = {
            param([scriptblock] $Viterbi)
            $random = [Random]::new(1)
            $tags = 'A', 'B', 'C', 'D'
            $vocabulary = 'x', 'y', 'z'
            function New-Costs([string[]] $Keys) {
                $costs = @{}
                foreach ($key in $Keys) { $costs[$key] = 5 * $random.NextDouble() }
                $costs
            }

            foreach ($model in 1..20) {
                $tables = @{ Start = New-Costs $tags; Transition = @{}; Emission = @{} }
                foreach ($tag in $tags) {
                    $tables.Transition[$tag] = New-Costs $tags
                    $tables.Emission[$tag] = New-Costs $vocabulary
                }

                # Paths can tie, by taking the same steps in another order, so their costs are compared.
                $words = @(1..(1 + $model % 10) | ForEach-Object { $vocabulary[$random.Next($vocabulary.Count)] })
                $best = Get-PosTrellis "$words" -Tagger (New-PosTagger Hmm -Cost @tables)
                $path = @(& $Viterbi $words $tags $tables.Start $tables.Transition $tables.Emission)
                $fault = "For '$words' it gives '$path', and the library '$($best.BestPath)'."
                if ($path.Count -ne $words.Count -or $path.Where{ $_ -notin $tags }) { return $fault }

                $cost = 0
                for ($i = 0; $i -lt $path.Count; $i++) {
                    $step = $i -eq 0 ? $tables.Start[$path[0]] : $tables.Transition[$path[$i - 1]][$path[$i]]
                    $cost += $step + $tables.Emission[$path[$i]][$words[$i]]
                }
                if ([Math]::Abs($cost - $best.Score) -gt 1e-4) { return $fault }
            }
        }
    }
    '5.1'  = @{ Number = 40 / 76; Hint = 'Count both kinds of error in 1,000 tokens.' }
    '5.2'  = @{ Number = 0.58; Hint = 'The ratio of counts is 2/4.' }
    '5.3'  = @{
        Hint = 'How do most adverbs end?'
        Test = {
            param([string] $Word)
            if ($Word -cnotmatch '^zq[a-z]*$') { return 'It must be one word that starts with zq.' }
            $tag = (Get-PosTag "It works $Word." -Tagger Hmm)[2].Tag
            if ($tag -ne 'RB') { "It is tagged $tag." }
        }
    }
    '6.1'  = @{ Number = 1; Hint = 'Weights change only after a mistake.' }
    '6.2'  = @{ Number = 0.6652; Hint = 'Raise e to each score first.' }
    '6.3'  = @{ Number = 0.7573; Hint = 'Score all four paths, and take one softmax over them.' }
    '7.1'  = @{ Number = 0; Hint = 'All three keys now match equally well.' }
    '7.2'  = @{ Number = 0.9163; Hint = "The teacher's numbers are the weights, and the student's go in the logarithm." }
    '7.3'  = @{
        Hint = 'Try a headline whose words can be nouns or verbs.'
        Test = {
            param([string] $Text)
            $quick, $slow = 'Default', 'Transformer' | ForEach-Object { "$(Get-PosTag $Text -Tagger $_)" }
            if ($quick -ceq $slow) { "Both give $quick" }
        }
    }
    '8.1'  = @{ Number = 4 / 7; Hint = 'NN is given three times, and is in the gold four times.' }
    '8.2'  = @{ Number = 1 / 32; Hint = 'Either tagger could have been the lucky one.' }
    '8.3'  = @{
        Hint = 'Solve the interval for n, with 0.001 as its half-width.'
        Test = { param([double] $Words) if ($Words -lt 175000 -or $Words -gt 195000) { "It is not $Words." } }
    }
    '9.1'  = @{
        Hint = 'A word gets its head only once it has all its own dependents.'
        Test = { param([string] $Moves) if ($Moves -replace '\W' -ne 'SLSLSSR') { 'Those moves do not build the tree.' } }
    }
    '9.2'  = @{ Number = 0.6; Hint = 'A word counts only if both are right.' }
    '9.3'  = @{
        Hint = 'There are two clauses, and the first is passive.'
        Test = {
            param([string[]] $Labels)
            $found = Get-PosTag 'The log was deleted by the script, and the job failed.' | Get-PosTriple |
                ForEach-Object { "$($_.Subject.Text)|$($_.Verb.Text)|$($_.Object.Text)" }
            $right = @($found | Where-Object { $_ -in $Labels }).Count
            if ($right -lt $found.Count -or $right -lt $Labels.Count) {
                "Against your labels, precision is $right of $($found.Count), and recall $right of $($Labels.Count)."
            }
        }
    }
    '10.1' = @{ Number = 8 / 11; Hint = 'The nine matter only for the word score.' }
    '10.2' = @{
        Hint = 'The two uses need different tags beside them.'
        Test = {
            param([string[]] $Sentences)
            $corpus = [PosTools.Corpus]::Parse($Sentences -join "`n")
            if ($corpus.Count -lt 3) { return 'Write three sentences or more.' }
            if ($corpus.Tokens.Tag.Where{ $_ -notin (Get-PosTagSet -TagSet Universal).Tag }) { return 'Use Universal tags.' }
            if (($corpus | Measure-PosAmbiguity).AmbiguousTypes -eq 0) { return 'No word has two tags.' }
            $report = $corpus | Measure-TaggerAccuracy -Tagger ($corpus | New-PosTagger Hmm -Order 2 -Smoothing 0.001)
            if ($report.Accuracy -lt 1) { "It tags $($report.Correct) of $($report.Total) words right." }
        }
    }
    '11.1' = @{ Number = 38.55; Hint = 'The proportions are those of the example.' }
    '11.2' = @{
        Hint = "Keep the passages that start with 'Failed', and count their tokens of the kind IPAddress."
        Test = { param([string] $Address) if ($Address -ne '203.0.113.7') { "It is not $Address." } }
    }
    '11.3' = @{
        Hint = '"cannot" is two words: a helper, and "not".'
        Test = {
            param([string] $Pattern)
            $tokens = Import-Csv "$PSScriptRoot/../../data/samples/tickets.csv" | Get-PosTag -Property Summary
            $found = ($tokens | Get-PosPhrase -Pattern $Pattern -WarningAction Ignore).Text -join ', '
            if ($found -ne 'does not print, cannot reach, cannot read') { "It finds: $found." }
        }
    }
}
