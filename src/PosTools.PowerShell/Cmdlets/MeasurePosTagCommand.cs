using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TagCount))]
public sealed class MeasurePosTagCommand : TaggingCmdlet
{
    private DocumentFeed? feed;

    [Parameter(Position = 0)]
    [ShortValue("Tag", "T")]
    public CountBy By { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    private TagCounter Counter => field ??= new TagCounter(By) { IgnoreCase = IgnoreCase };

    private DocumentFeed Feed => feed ??= CreateFeed();

    private SentenceInput Sentences => field ??= new SentenceInput(CountSentence);

    private TagConverter? Converter =>
        field ??= Arguments.ToTagSet(TagSet) is { } set ? new TagConverter(set) { Warning = WriteWarning } : null;

    /// <summary>Bad options stop the command before any file is read. Piped tokens may need no tagger at all.</summary>
    private protected override void Begin()
    {
        if (Path is not null || LiteralPath is not null)
        {
            feed = CreateFeed();
        }
    }

    private protected override void Process()
    {
        ForEachFile(Path, LiteralPath, CountFile);
        if (InputObject is not null)
        {
            Attempt(InputObject, () => Read(InputObject));
        }
    }

    private protected override void End()
    {
        Sentences.Flush();
        feed?.Finish();
        WriteAll(Counter.GetCounts());
    }

    private DocumentFeed CreateFeed() => new(Counter.CreateTagger(Annotator), givenLineBreak: null, WriteWarning);

    /// <summary>Words keep the tags that they come with, unless the user says how to tag them.</summary>
    private void CountSentence(Sentence sentence)
    {
        if (Tagger is not null || Lexicon is not null)
        {
            sentence = Annotator.Retag([sentence])[0];
        }
        else if (Converter is not null)
        {
            sentence = Converter.Convert(sentence);
        }

        Array.ForEach(sentence.Words, Counter.Add);
    }

    private void CountFile(string path) => TagFile(path, Feed.StartDocument(path));

    private void Read(PSObject input)
    {
        if (input.BaseObject is DirectoryInfo || Sentences.TryAdd(input))
        {
            return;
        }

        if (PipedObjects.ToFile(input) is { } file)
        {
            CountFile(file);
        }
        else if (
            PipedObjects.TextOf(input, "Name") is { } name
            && PipedObjects.Real(input, "Count") is >= 0 and double count
        )
        {
            Counter.Add(name, (long)count);
        }
        else if (!Feed.TryAddFileLines(input))
        {
            // A plain string is refused because it might be a tag, as from $tokens.Tag.
            throw new PosToolsException(
                $"Cannot count {input.TypeNames[0]}. Pipe in tokens, sentences, files, their lines or earlier counts; "
                    + "other text goes through Get-PosTag first."
            );
        }
    }
}
