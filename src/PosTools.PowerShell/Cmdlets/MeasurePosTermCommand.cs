using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosTerm", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TermCount))]
public sealed class MeasurePosTermCommand : TaggingCmdlet
{
    private readonly TermCounter counter = new();
    private TermCounter? reference;

    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject?[]? Reference { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    private protected override void Begin()
    {
        base.Begin();
        if (IsBound(nameof(Reference)))
        {
            reference = new TermCounter();
            var receiver = new ReferenceReceiver(this, reference);
            ReadReference(Reference ?? [], receiver);
            receiver.Document.Finish();
        }
    }

    private protected override DocumentTagger CreateDocumentTagger() => counter.CreateTagger(Annotator);

    private protected override void Use(Sentence sentence) => counter.Add(sentence);

    private protected override bool TryAddResult(PSObject result) => TryAddResult(result, counter);

    private protected override void Finish()
    {
        base.Finish();
        IReadOnlyList<TermCount> terms = reference is null ? counter.GetTerms() : counter.GetTerms(reference);
        WriteAll(terms.Take(Top).Select(TableViews.Choose));
    }

    private static bool TryAddResult(PSObject result, TermCounter total)
    {
        TermCount? term = RemoteAnswers.ToTermCount(result);
        if (term is not null)
        {
            total.Add(term);
        }

        return term is not null;
    }

    private sealed class ReferenceReceiver(MeasurePosTermCommand command, TermCounter counted) : TextInput.IReceiver
    {
        public DocumentTagger Document { get; } = counted.CreateTagger(command.Annotator);

        public bool IsAboutWords => false;

        public void Receive(Passage passage)
        {
            command.NoteTagging();
            Document.WritePassage(passage);
        }

        public void Receive(Sentence sentence)
        {
            Document.Flush();
            counted.Add(command.WithTags(sentence));
        }

        public bool TryAddResult(PSObject input) => MeasurePosTermCommand.TryAddResult(input, counted);
    }
}
