using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosProblem", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Problem))]
public sealed class GetPosProblemCommand : AnswerCmdlet
{
    private ProblemFinder finder = ProblemFinder.Default;

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CuePath { get; set; }

    private DocumentTagger Document => field ??= DocumentTagger.OfSentences(CreateAnnotator(Tagger), Receive);

    private protected override void Begin()
    {
        if (CuePath is not null)
        {
            finder = ProblemFinder.Load(FilePaths.Resolve(SessionState, CuePath));
        }
    }

    private protected override void Receive(Passage passage) => Document.WritePassage(passage);

    private protected override void Receive(Sentence sentence)
    {
        foreach (Problem problem in finder.Find(sentence))
        {
            // A piped row is itself the source, as with Get-PosTag -Property, and not the passage made of it.
            if (problem.Source is Passage { Source: { } row } && row == Arguments.Unwrap(InputObject))
            {
                problem.Source = row;
            }

            WriteObject(problem);
        }
    }
}
