using System.Globalization;
using Microsoft.Data.Analysis;
using PosTools.Infrastructure.Checks;

namespace PosTools;

/// <summary>Turns results into DataFrames with typed columns, named as the results' properties are.</summary>
public static class DataFrames
{
    /// <summary>A row for each token.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Token> tokens) =>
        new Builder<Token>(tokens)
            .Text("Text", static token => token.Text)
            .Text("Tag", static token => token.Tag)
            .Text("TagSet", static token => token.TagSet)
            .Text("UniversalTag", static token => token.UniversalTag)
            .Text("Lemma", static token => token.Lemma)
            .Real("Confidence", static token => token.Confidence)
            .Whole("Sentence", static token => token.Sentence)
            .Whole("Index", static token => token.Index)
            .Text("Path", static token => token.Path)
            .Whole("Line", static token => token.Line)
            .Whole("Column", static token => token.Column)
            .Flag("SpaceAfter", static token => token.SpaceAfter)
            .Whole("Head", static token => token.Head)
            .Text("Relation", static token => token.Relation)
            .Whole("Offset", static token => token.Offset)
            .Text("Kind", static token => token.Kind)
            .Text("Features", static token => token.Features)
            .Frame;

    /// <summary>A row for each token.</summary>
    public static DataFrame ToDataFrame(this Sentence sentence) => Guard.NotNull(sentence).Tokens.ToDataFrame();

    /// <summary>A row for each token.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Sentence> sentences) =>
        sentences.SelectMany(static sentence => sentence.Tokens).ToDataFrame();

    /// <summary>A row for each tag and word.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Emission> emissions) =>
        new Builder<Emission>(emissions)
            .Text("Tag", static row => row.Tag)
            .Text("Word", static row => row.Word)
            .Whole("Count", static row => row.Count)
            .Real("Probability", static row => row.Probability)
            .Frame;

    /// <summary>A row for each pair of tags.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Transition> transitions) =>
        new Builder<Transition>(transitions)
            .Text("From", static row => row.From)
            .Text("To", static row => row.To)
            .Whole("Count", static row => row.Count)
            .Real("Probability", static row => row.Probability)
            .Frame;

    /// <summary>A row for each pair of confused tags.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Confusion> confusions) =>
        new Builder<Confusion>(confusions)
            .Text("Gold", static row => row.Gold)
            .Text("Predicted", static row => row.Predicted)
            .Whole("Count", static row => row.Count)
            .Frame;

    /// <summary>A row for each tag.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<TagScore> scores) =>
        new Builder<TagScore>(scores)
            .Text("Tag", static row => row.Tag)
            .Whole("Count", static row => row.Count)
            .Whole("Predicted", static row => row.Predicted)
            .Whole("Correct", static row => row.Correct)
            .Real("Precision", static row => row.Precision)
            .Real("Recall", static row => row.Recall)
            .Real("F1", static row => row.F1)
            .Frame;

    /// <summary>A row for each count.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<TagCount> counts) =>
        new Builder<TagCount>(counts)
            .Text("Name", static row => row.Name)
            .Large("Count", static row => row.Count)
            .Real("Fraction", static row => row.Fraction)
            .Frame;

    /// <summary>A row for each passage.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Passage> passages) =>
        new Builder<Passage>(passages)
            .Text("Text", static row => row.Text)
            .Text("Kind", static row => row.Kind)
            .Text("Path", static row => row.Path)
            .Whole("Line", static row => row.Line)
            .Whole("Column", static row => row.Column)
            .Whole("Page", static row => row.Page)
            .Text("Section", static row => row.Section)
            .Text("Header", static row => row.Header)
            .Text("Time", static row => row.Time)
            .Text("Level", static row => row.Level)
            .Frame;

    /// <summary>A row for each phrase.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Phrase> phrases) =>
        new Builder<Phrase>(phrases)
            .Text("Text", static row => row.Text)
            .Text("Type", static row => row.Type)
            .Whole("Sentence", static row => row.Sentence)
            .Whole("Index", static row => row.Index)
            .Text("Path", static row => row.Path)
            .Whole("Line", static row => row.Line)
            .Whole("Column", static row => row.Column)
            .Text("Before", static row => row.Before)
            .Text("After", static row => row.After)
            .Frame;

    /// <summary>A row for each term.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<TermCount> terms) =>
        new Builder<TermCount>(terms)
            .Text("Term", static row => row.Term)
            .Large("Count", static row => row.Count)
            .Large("Documents", static row => row.Documents)
            .Real("Score", static row => row.Score)
            .Text("Example", static row => row.Example)
            .Large("ReferenceCount", static row => row.ReferenceCount)
            .Frame;

    /// <summary>A row for each template.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<MessageGroup> groups) =>
        new Builder<MessageGroup>(groups)
            .Text("Template", static row => row.Template)
            .Large("Count", static row => row.Count)
            .Text("Level", static row => row.Level)
            .Text("First", static row => row.First)
            .Text("Last", static row => row.Last)
            .Text("Example", static row => row.Example)
            .Large("ReferenceCount", static row => row.ReferenceCount)
            .Flag("IsNew", static row => row.IsNew)
            .Real("Score", static row => row.Score)
            .Frame;

    /// <summary>A row for each problem.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Problem> problems) =>
        new Builder<Problem>(problems)
            .Text("Name", static row => row.Name)
            .Text("Cue", static row => row.Cue)
            .Text("Action", static row => row.Action)
            .Text("Target", static row => row.Target)
            .Text("Text", static row => row.Text)
            .Text("Path", static row => row.Path)
            .Whole("Line", static row => row.Line)
            .Frame;

    /// <summary>A row for each triple.</summary>
    public static DataFrame ToDataFrame(this IEnumerable<Triple> triples) =>
        new Builder<Triple>(triples)
            .Text("Subject", static row => row.Subject?.Text)
            .Text("Verb", static row => row.Verb.Text)
            .Text("Object", static row => row.Object?.Text)
            .Flag("IsPassive", static row => row.IsPassive)
            .Flag("IsNegated", static row => row.IsNegated)
            .Whole("Sentence", static row => row.Sentence)
            .Text("Path", static row => row.Path)
            .Whole("Line", static row => row.Line)
            .Frame;

    /// <summary>A row for each phrase and word, each before its parts, with its depth from 0.</summary>
    public static DataFrame ToDataFrame(this PhraseTree tree) =>
        new Builder<(PhraseTree Node, int Depth)>(Guard.NotNull(tree).Walk())
            .Text("Label", static row => row.Node.Label)
            .Text("Text", static row => row.Node.Text)
            .Whole("Depth", static row => row.Depth)
            .Flag("IsWord", static row => row.Node.Token is not null)
            .Frame;

    /// <summary>
    /// Tags a text column. The result has a row for each token, and first a column <c>Row</c> with the index of the row
    /// that it came from.
    /// </summary>
    /// <exception cref="PosToolsException">The frame has no such column.</exception>
    public static DataFrame Tag(
        this DataFrame frame,
        string column,
        Tagger? tagger = null,
        TaggingOptions? options = null
    )
    {
        DataFrameColumn texts = ColumnOf(Guard.NotNull(frame), column);
        tagger ??= Tagger.Default;
        var tokens = new List<Token>();
        var rows = new List<long>();
        for (long row = 0; row < texts.Length; row++)
        {
            foreach (Sentence sentence in tagger.Tag(ToText(texts[row]), options))
            {
                tokens.AddRange(sentence.Tokens);
                rows.AddRange(Enumerable.Repeat(row, sentence.Tokens.Count));
            }
        }

        DataFrame result = tokens.ToDataFrame();
        result.Columns.Insert(0, new Int64DataFrameColumn("Row", rows));
        return result;
    }

    private static DataFrameColumn ColumnOf(DataFrame frame, string name)
    {
        string names = string.Join(", ", frame.Columns.Select(static column => column.Name));
        return frame.Columns.FirstOrDefault(column => column.Name == name)
            ?? throw new PosToolsException($"The DataFrame has no column '{name}'. It has: {names}.");
    }

    private static string ToText(object? cell) => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? string.Empty;

    private sealed class Builder<T>(IEnumerable<T> source)
    {
        private readonly List<T> rows = [.. Guard.NotNull(source)];

        public DataFrame Frame { get; } = new();

        private Builder<T> Add(Func<List<T>, DataFrameColumn> column)
        {
            Frame.Columns.Add(column(rows));
            return this;
        }

        public Builder<T> Text(string name, Func<T, string?> value) =>
            Add(all => new StringDataFrameColumn(name, all.Select(value)));

        public Builder<T> Whole(string name, Func<T, int?> value) =>
            Add(all => new Int32DataFrameColumn(name, all.Select(value)));

        public Builder<T> Large(string name, Func<T, long?> value) =>
            Add(all => new Int64DataFrameColumn(name, all.Select(value)));

        public Builder<T> Real(string name, Func<T, double?> value) =>
            Add(all => new DoubleDataFrameColumn(name, all.Select(value)));

        public Builder<T> Flag(string name, Func<T, bool> value) =>
            Add(all => new BooleanDataFrameColumn(name, all.Select(value)));
    }
}
