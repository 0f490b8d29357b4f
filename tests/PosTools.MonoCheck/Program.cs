using PosTools;

// Prints what every managed model makes of the given files. A test runs both builds of it, one under Mono, and compares
// them.
using var output = new StreamWriter(Console.OpenStandardOutput());
foreach (Tagger tagger in Tagger.BuiltIn.Where(tagger => tagger.Name is not ("BiLstm" or "Transformer")))
{
    var options = new TaggingOptions { Parser = tagger == Tagger.Default ? Parser.Default : null };
    foreach (Sentence sentence in args.SelectMany(path => tagger.TagFile(path, options)))
    {
        output.WriteLine(
            $"{tagger}: "
                + string.Join(
                    " ",
                    sentence.Tokens.Select(token =>
                        $"{token}/{token.UniversalTag}/{token.Lemma}/{token.Features}/{token.Head}{token.Relation}"
                    )
                )
        );
    }
}
