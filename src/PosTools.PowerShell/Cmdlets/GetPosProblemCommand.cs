using System.Runtime.CompilerServices;
using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosProblem", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Problem))]
public sealed class GetPosProblemCommand : AnswerCmdlet
{
    private readonly ConditionalWeakTable<Passage, object> pipedRows = new();
    private ProblemFinder finder = ProblemFinder.Default;
    private DocumentTagger? document;

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CuePath { get; set; }

    private DocumentTagger Document =>
        document ??= DocumentTagger.OfResults(CreateAnnotator(Tagger), finder.Find, Write);

    private protected override void Begin()
    {
        if (CuePath is not null)
        {
            finder = ProblemFinder.Load(FilePaths.Resolve(SessionState, CuePath));
        }
    }

    private protected override void Receive(Passage passage)
    {
        if (passage.Source is { } row && row == Arguments.Unwrap(InputObject))
        {
            pipedRows.Add(passage, row);
        }

        Document.WritePassage(passage);
    }

    private protected override void Receive(Sentence sentence)
    {
        document?.Flush();
        Write(finder.Find(sentence));
    }

    private protected override void End()
    {
        base.End();
        Attempt(InputObject, () => document?.Flush());
    }

    private void Write(IReadOnlyList<Problem> problems)
    {
        foreach (Problem problem in problems)
        {
            // A piped row is itself the source, as with Get-PosTag -Property, and not the passage made of it.
            if (problem.Source is Passage passage && pipedRows.TryGetValue(passage, out object? row))
            {
                problem.Source = row;
            }

            WriteObject(problem);
        }
    }
}
