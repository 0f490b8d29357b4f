using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TagCount))]
public sealed class MeasurePosTagCommand : WordCmdlet
{
    private bool hasWarnedOfTags;

    [Parameter(Position = 0)]
    [ShortValue("Tag", "T")]
    public CountBy By { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    private TagCounter Counter => field ??= new TagCounter(By) { IgnoreCase = IgnoreCase };

    private TagConverter? Converter =>
        field ??= Arguments.ToTagSet(TagSet) is { } set ? new TagConverter(set) { Warning = WriteWarning } : null;

    /// <summary>Bad options stop the command before any file is read. Piped tokens may need no tagger at all.</summary>
    private protected override void Begin() => _ = (Path ?? LiteralPath ?? Lexicon) is null ? null : Annotator;

    private protected override DocumentTagger CreateDocumentTagger() => Counter.CreateTagger(Annotator);

    private protected override void Process()
    {
        // Such a string is likelier to come from $tokens.Tag than to be a text.
        if (
            !hasWarnedOfTags
            && InputObject?.BaseObject is string text
            && text.Length > 1
            && PipedObjects.IsTagName(text)
        )
        {
            hasWarnedOfTags = true;
            WriteWarning($"'{text}' is tagged as text. To count tags that you have, pipe in their tokens.");
        }

        base.Process();
    }

    private protected override void Use(Sentence sentence)
    {
        bool needsConverting = !Retags && Converter is not null;
        Array.ForEach((needsConverting ? Converter!.Convert(sentence) : sentence).Words, Counter.Add);
    }

    private protected override bool TryAddResult(PSObject result)
    {
        if (
            PipedObjects.TextOf(result, "Name") is not { } name
            || PipedObjects.Real(result, "Count") is not (>= 0 and double count)
        )
        {
            return false;
        }

        Counter.Add(name, (long)count);
        return true;
    }

    private protected override void Finish()
    {
        base.Finish();
        WriteAll(Counter.GetCounts());
    }
}
