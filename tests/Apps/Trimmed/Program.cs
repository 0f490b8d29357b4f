// Published trimmed. It reaches each kind of embedded file, and the assemblies that are loaded by name.
using PosTools;

Sentence sentence = Tagger.Default.Tag("Dogs chased it", new TaggingOptions { Parser = Parser.Default })[0];
Console.WriteLine(sentence);
Console.WriteLine(string.Join(" ", sentence.Tokens.Select(token => $"{token.Lemma}:{token.Relation}")));
Console.WriteLine(TagInfo.All(TagSet.Universal).Count);

try
{
    Console.WriteLine(Tagger.Get("BiLstm").Tag("It works")[0]);
}
catch (PosToolsException error)
{
    Console.WriteLine(error.Message);
}

try
{
    Console.WriteLine(
        PassageReader.ReadText("# Disks", new PassageOptions { Format = PassageFormat.Markdown }).First()
    );
}
catch (PosToolsException error)
{
    Console.WriteLine(error.Message);
}
