namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TagCount))]
public sealed class MeasurePosTagCommand : TaggingCmdlet
{
    private DocumentFeed? feed;

    [Parameter(Position = 0)]
    public CountBy By { get; set; }

    private TagCounter Counter => field ??= new TagCounter(By);

    private DocumentFeed Feed =>
        feed ??= new DocumentFeed(Counter.CreateTagger(Annotator), givenLineBreak: null, WriteWarning);

    private SentenceInput Sentences =>
        field ??= new SentenceInput((sentence, _) => Array.ForEach(Convert(sentence).Words, Counter.Add));

    private TagConverter? Converter =>
        field ??= Arguments.ToTagSet(TagSet) is { } set ? new TagConverter(set) { Warning = WriteWarning } : null;

    private protected override void Begin() => _ = Path is null && LiteralPath is null ? null : Feed;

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

    private Sentence Convert(Sentence sentence) => Converter?.Convert(sentence) ?? sentence;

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
            PipedObjects.Text(input, "Name") is { } name
            && PipedObjects.Real(input, "Count") is >= 0 and double count
        )
        {
            Counter.Add(name, (long)count);
        }
        else if (!Feed.TryAddFileLines(input))
        {
            // A plain string is refused because it might be a tag, as from $tokens.Tag.
            throw new PosToolsException(
                $"Cannot count {input.TypeNames[0]}. Pipe in tokens, sentences, files, their lines or earlier counts; other text goes through Get-PosTag first."
            );
        }
    }
}
