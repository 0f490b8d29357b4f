namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TagCount))]
public sealed class MeasurePosTagCommand : TaggingCmdlet
{
    private DocumentTagger? document;

    [Parameter(Position = 0)]
    public CountBy By { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    private TagCounter Counter => field ??= new TagCounter(By);

    private DocumentTagger Document => document ??= Counter.CreateTagger(Annotator);

    private SentenceInput Sentences => field ??= new SentenceInput((sentence, _) => Array.ForEach(Convert(sentence).Words, Counter.Add));

    private TagConverter? Converter => field ??= Arguments.ToTagSet(TagSet) is { } set ? new TagConverter(set) { Warning = WriteWarning } : null;

    private protected override void Begin() => _ = Path is null && LiteralPath is null ? null : Document;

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
        document?.Flush();
        WriteAll(Counter.GetCounts());
    }

    private Sentence Convert(Sentence sentence) => Converter?.Convert(sentence) ?? sentence;

    private void CountFile(string path)
    {
        TagFile(path, Document);
        Counter.NoteSource(path);
    }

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
        else if (PipedObjects.Text(input, "Name") is { } name && PipedObjects.Real(input, "Count") is >= 0 and double count)
        {
            Counter.Add(name, (long)count);
        }
        else
        {
            throw new PosToolsException($"Cannot count {input.TypeNames[0]}. Pipe in tokens, sentences, files or earlier counts; text goes through Get-PosTag first.");
        }
    }
}
