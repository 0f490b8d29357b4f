using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;
using PosTools.Reading.Feeds;

namespace PosTools.PowerShell;

/// <summary>The cmdlets about words and their tags, which keep every character unless told how to read.</summary>
public abstract class WordCmdlet : TaggingCmdlet
{
    private protected WordCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? TagSet { get; set; }

    [Parameter]
    public LineBreakMode LineBreak { get; set; }

    private protected sealed override bool IsAboutWords => true;

    private protected override void Configure(TaggingOptions options)
    {
        options.TagSet = Arguments.ToTagSet(TagSet);
        options.LineBreak = LineBreak;
    }

    private protected sealed override ITextFeed? CreateVerbatimFeed(PassageOptions options)
    {
        if (IsBound(nameof(Format)) || Property is not null || IsAskedAboutTimes)
        {
            return null;
        }

        return new VerbatimFeed(StartTagging, options)
        {
            GivenLineBreak = IsBound(nameof(LineBreak)) ? LineBreak : null,
            Progress = ShowTagging,
        };
    }

    private DocumentTagger StartTagging()
    {
        NoteTagging();
        return Document;
    }

    private void ShowTagging(string path, double? fraction)
    {
        if (fraction is null)
        {
            HideProgress();
        }
        else
        {
            ShowProgress("Tagging", path, fraction.Value);
        }
    }
}
