using PosTools.Ground.Storage;
using PosTools.Parts.Counting;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.Brill;

/// <summary>Transformation-based tagging (Brill 1995): guess each word's commonest tag, then apply correcting rules in order.</summary>
internal sealed class BrillTagger(ModelHeader header, InitialTagger initial, List<BrillRule> rules)
    : TaggingModel(header)
{
    public override string Algorithm => "Brill";

    public override IReadOnlyList<TaggingRule> Rules =>
        [.. rules.Select((rule, i) => new TaggingRule(i + 1, rule.Describe(Header.Tags), rule.Gain))];

    public static BrillTagger Read(ModelHeader header, ModelReader reader) =>
        new(
            header,
            new InitialTagger(CountTable.Read(reader, header.Tags.Length), header.Tags),
            reader.List(() =>
            {
                var rule = new BrillRule(
                    reader.Number(header.Tags.Length),
                    reader.Number(header.Tags.Length),
                    reader.Number(BrillTemplate.All.Length),
                    reader.Texts(),
                    reader.Number()
                );
                reader.Require(
                    rule.Values.Length == BrillTemplate.All[rule.Template].Slots.Length,
                    "a rule does not fit its template"
                );
                return rule;
            })
        );

    public override void Write(ModelWriter writer)
    {
        initial.Words.Write(writer);
        writer.List(rules, rule =>
        {
            Array.ForEach([rule.From, rule.To, rule.Template], writer.Number);
            writer.Texts(rule.Values);
            writer.Number(rule.Gain);
        });
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        int runnerUp = initial.Guess(form, except: sentence.Choices.Tags[word]);
        string source = initial.Words[form] is { } counts
            ? $"its commonest tag ({counts.Describe(Header.Tags)})"
            : "a guess from its spelling, as it is unseen";
        List<Evidence> evidence = [new($"starts as {Header.Tags[initial.Guess(form)]}, {source}")];
        Transform(sentence, (position, rule) =>
        {
            if (position == word)
            {
                runnerUp = rules[rule].From;
                evidence.Add(new Evidence(Invariant($"rule {rule + 1} fired: {rules[rule].Describe(Header.Tags)}")));
            }
        });
        return new Reasons(runnerUp, evidence);
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        int[] tags = Transform(sentence, null);
        for (int i = 0; i < tags.Length; i++)
        {
            sentence.Choices.Choose(i, tags[i]);
        }
    }

    private int[] Transform(TaggedBuffer sentence, Action<int, int>? onChange)
    {
        string[] forms = sentence.Forms;
        int[] tags = [.. forms.Select((form, i) => sentence.Choices.Permit(i, initial.Guess(form)))];
        string?[,] properties = new string?[forms.Length, (int)WordProperty.LastLetters + 1];
        bool Matches(BrillRule rule, int position)
        {
            (WordProperty Property, int Offset)[] slots = BrillTemplate.All[rule.Template].Slots;
            for (int i = 0; i < slots.Length; i++)
            {
                (WordProperty property, int at) = (slots[i].Property, position + slots[i].Offset);
                string value =
                    at < 0 || at >= forms.Length ? ModelHeader.Start
                    : property == WordProperty.Tag ? Header.Tags[tags[at]]
                    : properties[at, (int)property] ??= initial.PropertyOf(forms[at], property);
                if (value != rule.Values[i])
                {
                    return false;
                }
            }

            return true;
        }

        // A rule finds all its places before it changes any, so that it cannot feed itself.
        var places = new List<int>();
        for (int number = 0; number < rules.Count; number++)
        {
            BrillRule rule = rules[number];
            for (int position = 0; position < tags.Length; position++)
            {
                if (
                    tags[position] == rule.From
                    && Matches(rule, position)
                    && sentence.Choices.Permit(position, rule.To) == rule.To
                )
                {
                    places.Add(position);
                }
            }

            foreach (int position in places)
            {
                tags[position] = rule.To;
                onChange?.Invoke(position, number);
            }

            places.Clear();
        }

        return tags;
    }
}
