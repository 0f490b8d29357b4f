using PosTools.Analysis.Problems;
using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Rules;

namespace PosTools;

/// <summary>
/// Finds what went wrong, and with what, in sentences and fragments. It is safe to share between threads.
/// </summary>
public sealed class ProblemFinder
{
    private const string BuiltInFile = "english-problems.txt";

    private static readonly OnFirstUse<ProblemFinder> BuiltIn = new(static () => new ProblemFinder(BuiltInCues()));

    private readonly CueSet cues;

    private ProblemFinder(CueSet cues) => this.cues = cues;

    /// <summary>The finder with the built-in English cues.</summary>
    public static ProblemFinder Default => BuiltIn.Value;

    /// <summary>Makes a finder with a file's cues on top of the built-in ones.</summary>
    /// <param name="cuePath">A cue file, as docs/rule-files.md describes it.</param>
    /// <returns>A new finder. <see cref="Default"/> does not change.</returns>
    /// <exception cref="PosToolsException">The file is not valid. The message names the line.</exception>
    public static ProblemFinder Load(string cuePath)
    {
        RuleText text = RuleText.Load(Guard.NotNull(cuePath), encoding: null, warn: null);
        CueSet cues = BuiltInCues();
        CueReader.Read(text, cues);
        return new ProblemFinder(cues);
    }

    /// <summary>Finds the problems that a sentence reports.</summary>
    /// <param name="sentence">A sentence with tags of a known set.</param>
    /// <returns>One problem for each trouble, from left to right.</returns>
    /// <exception cref="PosToolsException">The words have only custom tags.</exception>
    public IReadOnlyList<Problem> Find(Sentence sentence)
    {
        Token[] tokens = WithUniversalTags(Guard.NotNull(sentence)).Words;
        foreach (Word[] words in Brackets.Readings(WordJoiner.Join(tokens)))
        {
            var line = new WordLine(words, cues);
            List<Trouble> troubles = TroubleChooser.Choose(line);
            if (troubles.Count > 0)
            {
                return troubles.ConvertAll(trouble => Describe(trouble, line, sentence));
            }
        }

        return [];
    }

    private static CueSet BuiltInCues()
    {
        var cues = new CueSet();
        CueReader.Read(RuleText.Of(Embedded.Text(BuiltInFile), BuiltInFile), cues);
        return cues;
    }

    private static Problem Describe(Trouble trouble, WordLine line, Sentence sentence)
    {
        Token first = line[trouble.Cue.Start].First!;
        string name = ProblemNames.Of(trouble, line);
        string cue = line.TextOf(trouble.Cue.Words);
        string? action = trouble.Action is int verb ? ProblemNames.BaseForm(line[verb]) : null;
        string? target = trouble.Target is { } words ? line.TextOf(words) : null;
        return new Problem(name, cue, action, target, sentence.Text, first.Path, first.Line, first.Source)
        {
            Timestamp = sentence.Entry?.Timestamp,
            Level = sentence.Entry?.Level,
        };
    }

    private static Sentence WithUniversalTags(Sentence sentence)
    {
        if (Array.TrueForAll(sentence.Words, static token => token.UniversalTag is not null || !token.IsTagged))
        {
            return sentence;
        }

        if (Array.Exists(sentence.Words, static token => token.NativeSet == TagSet.Custom))
        {
            throw new PosToolsException(
                "Problems are found from Universal tags, but these words have custom tags. "
                    + "Use a tagger of a known tag set."
            );
        }

        return new TagConverter(TagSet.Universal).Convert(sentence);
    }
}
