using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosProblem", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Problem))]
public sealed class GetPosProblemCommand : SentenceCmdlet<Problem>
{
    private ProblemFinder finder = ProblemFinder.Default;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CuePath { get; set; }

    private protected override bool IsAboutWords => false;

    private protected override bool ShowsTimes => true;

    private protected override void Begin()
    {
        if (CuePath is not null)
        {
            finder = ProblemFinder.Load(FilePaths.Resolve(SessionState, CuePath));
        }

        base.Begin();
    }

    private protected override IReadOnlyList<Problem> ResultsOf(Sentence sentence) => finder.Find(sentence);

    private protected override void Write(Sentence sentence, IReadOnlyList<Problem> results) =>
        WriteAll(results.Select(TableViews.Choose));
}
