using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>A line to learn from, and how far its header has been read.</summary>
internal readonly record struct Row(string Line, Header Header)
{
    public Field Field { get; } = FieldScanner.Read(Line, Header.End);
}

/// <summary>
/// Learns the steps from an opening to the message, a column at a time. A column is part of the header when nearly
/// every row has the same shape there and that shape is not prose. A column that could be prose is only a guess, until
/// a later one that cannot be confirms it.
/// </summary>
internal sealed class LayoutLearner
{
    private const double NearlyAll = 0.95;
    private const double Most = 0.8;
    private const double Majority = 0.6;
    private const double Some = 0.2;
    private const int MostSteps = 20;
    private const int MostGuesses = 5;
    private const int MostGuessedWords = 2;
    private const int MostWordsInCell = 3;
    private const int FewestRowsForHabit = 5;
    private const int FewestDifferentStarts = 3;

    private readonly Opening opening;
    private readonly List<Step> steps = [];
    private List<Row> rows;
    private List<Row> confirmedRows;
    private int confirmed;
    private int guessedWords;
    private State state;

    private LayoutLearner(Opening opening, List<Row> rows)
    {
        this.opening = opening;
        this.rows = rows;
        confirmedRows = rows;
        bool endsInMark =
            opening.Gap == Gap.Delimiter || (opening.Gap == Gap.Colon && opening.Header.Level is not null);
        state = endsInMark ? State.AfterSeparator : State.Open;
    }

    /// <summary>What the header has come to, which says what may still follow.</summary>
    private enum State
    {
        /// <summary>Any column may follow.</summary>
        Open,

        /// <summary>A colon, a dash or a delimiter usually ends the header, so it takes more to go on.</summary>
        AfterSeparator,

        /// <summary>The program's name has ended the header, though its level may follow.</summary>
        AfterSource,

        /// <summary>That level has come, and at most a logger's name follows.</summary>
        AfterLateLevel,
    }

    private bool IsSeparated => state is State.AfterSeparator or State.AfterSource;

    private bool IsPastSource => state is State.AfterSource or State.AfterLateLevel;

    private bool EndsInColon => Share(static row => row.Field.Gap == Gap.Colon) >= Most;

    private int Guesses => steps.Count - confirmed;

    private bool HasLevel => rows[0].Header.Level is not null;

    private bool HasManyRows => rows.Count >= FewestRowsForHabit;

    public static Step[] Learn(Opening opening, List<Row> rows)
    {
        var learner = new LayoutLearner(opening, rows);
        bool goesOn = true;
        while (goesOn && learner.steps.Count < MostSteps)
        {
            goesOn = learner.TryCell() || learner.TryLevel() || learner.TryOpenStep();
        }

        return learner.Finish();
    }

    private Step[] Finish()
    {
        steps.RemoveRange(confirmed, Guesses);
        rows = confirmedRows;

        // Where shapes are mixed no column agrees, but a logger's name is plain by itself.
        if (!IsSeparated && Share(Step.Logger) >= Some)
        {
            steps.Add(Step.Logger);
        }

        return [.. steps];
    }

    private bool TryOpenStep() =>
        !IsPastSource
        && (TryTime() || TryMark() || TryBracket() || TryLabel() || TryDashed() || TryPadded() || TryBareField());

    private bool TryCell()
    {
        bool isInCells = opening.Gap == Gap.Delimiter && steps.TrueForAll(static step => step == Step.Cell);
        if (!isInCells || Share(Step.Cell) < NearlyAll)
        {
            return false;
        }

        // Commas and colons are common in prose, so a cell that they end has one word.
        int mostWords = opening.Delimiter is '|' or '\t' ? MostWordsInCell : 1;
        bool isOnlyName = opening.Delimiter == ':' && steps.Count > 0 && !HasManyRows;
        if (isOnlyName || Share(row => IsShortCell(row, mostWords)) < Most)
        {
            return false;
        }

        return Confirm(Step.Cell);
    }

    private bool IsShortCell(Row row, int mostWords)
    {
        int end = row.Line.IndexOf(opening.Delimiter, row.Header.End);
        if (end < 0)
        {
            return false;
        }

        bool isBeforeRecord = row.Line.At(end + 1) == '{';
        int spaces = row.Line.Between(row.Header.End, end).Trim().Count(static c => c == ' ');
        return !isBeforeRecord && spaces < mostWords;
    }

    private bool TryLevel()
    {
        if (HasLevel || Share(Step.Level) < Most)
        {
            return false;
        }

        bool isLikeProse = Share(static row => row.Field.Kind == FieldKind.Level && row.Field.Length == 1) > Some;
        bool isSurprise = Guesses > 0 || IsPastSource || isLikeProse;
        if (isSurprise && !IsFollowedByVariety(Step.Level))
        {
            return false;
        }

        // A letter after a word is a flag of some other kind.
        bool isFlag = isLikeProse && Guesses > 0 && steps[steps.Count - 1] == Step.Any;
        state = (IsPastSource, EndsInColon) switch
        {
            (true, true) => State.AfterSource,
            (true, false) => State.AfterLateLevel,
            (false, true) => State.AfterSeparator,
            (false, false) => State.Open,
        };
        return Confirm(isFlag ? Step.Any : Step.Level);
    }

    private bool TryTime() => !IsSeparated && guessedWords <= 1 && Share(Step.Time) >= NearlyAll && Confirm(Step.Time);

    private bool TryMark()
    {
        if (Share(Step.Mark) < NearlyAll || !CanConfirm(Step.Mark))
        {
            return false;
        }

        state = State.AfterSeparator;
        return Confirm(Step.Mark);
    }

    private bool TryBracket()
    {
        if (Share(Step.Bracket) < NearlyAll)
        {
            return false;
        }

        if (IsSeparated || !CanConfirm(Step.Bracket))
        {
            return Guess(Step.Bracket);
        }

        state = EndsInColon ? State.AfterSource : State.Open;
        return Confirm(Step.Bracket);
    }

    private bool TryLabel()
    {
        bool hasProcessIds = Share(static row => row.Field.Kind == FieldKind.Name && EndsInBracket(row)) >= Some;
        bool isCustomary = !IsSeparated && Guesses <= 1 && (opening.ExpectsTag || hasProcessIds);
        bool hasOneName = Share(HasLabelOfOneName) >= (isCustomary ? Majority : Most);
        if (!hasOneName || Share(Step.Label) < (isCustomary ? Majority : NearlyAll))
        {
            return false;
        }

        if (!isCustomary && !LooksLikeSource() && !IsFollowedByVariety(Step.Label))
        {
            return false;
        }

        state = State.AfterSource;
        return Confirm(Step.Label);
    }

    private bool TryDashed()
    {
        if (Share(Step.Dashed) < NearlyAll || Share(HasDashAfterOneName) < Some)
        {
            return false;
        }

        if (!LooksLikeSource() && !IsFollowedByVariety(Step.Dashed))
        {
            return false;
        }

        state = State.AfterSeparator;
        return Confirm(Step.Dashed);
    }

    private bool TryPadded()
    {
        // Padding before a number only aligns the number.
        bool isBeforeNumber = Share(static row => char.IsDigit(row.Line.At(row.Field.Next))) >= NearlyAll;
        bool isNumber = Share(Step.Number) >= Most;
        if (guessedWords > 0 || isNumber || isBeforeNumber || Share(Step.Padded) < Majority)
        {
            return false;
        }

        // Where every name is followed by a space, the longest may have only one.
        bool isAligned = rows.Select(static row => row.Field.Next - row.Field.Start).Distinct().Count() == 1;
        bool isNextColumn = isAligned && HasManyRows && IsFollowedByVariety(Step.Any);
        if (IsSeparated && !isNextColumn)
        {
            return false;
        }

        Confirm(isAligned ? Step.Any : Step.Padded);
        bool goesOn = Share(Step.Padded) >= NearlyAll || Share(Step.Logger) >= NearlyAll;
        state = goesOn ? State.AfterSeparator : State.AfterSource;
        return true;
    }

    private bool TryBareField()
    {
        bool isQuoted = Share(static row => row.Line.At(row.Header.End) == '"') >= Some;
        if (isQuoted || Share(Step.Any) < NearlyAll)
        {
            return false;
        }

        bool isOpen = !IsSeparated && guessedWords == 0;
        if (Share(Step.Number) >= NearlyAll)
        {
            bool isBeforeCapital = Share(static row => !char.IsLower(row.Line.At(row.Field.Next))) >= Most;
            bool isColumn = HasManyRows || isBeforeCapital || opening.IsTimeLate;
            return isOpen && isColumn ? Confirm(Step.Number) : Guess(Step.Number);
        }

        bool isCategory = steps.Count == 0 && HasLevel && opening.Gap == Gap.Colon && Share(IsCategory) >= NearlyAll;
        if (isCategory || (isOpen && IsColumnOfNames()))
        {
            return Confirm(Step.Any);
        }

        bool isWord = Share(static row => row.Field.Kind is FieldKind.Word or FieldKind.Level) >= Some;
        guessedWords += isWord ? 1 : 0;
        return guessedWords <= MostGuessedWords && Guess(Step.Any);
    }

    private bool IsColumnOfNames()
    {
        bool areNames = Share(static row => IsCode(row) && row.Field.Gap != Gap.Colon) >= NearlyAll;
        bool areLoggers = HasLevel && Share(IsQualifiedName) >= NearlyAll;
        return areLoggers || (areNames && IsFollowedByVariety(Step.Any));
    }

    /// <summary>Whether the field here is written as programs and their parts are named.</summary>
    private bool LooksLikeSource()
    {
        if (guessedWords > 0)
        {
            return false;
        }

        if (IsSeparated)
        {
            return Share(static row => Steps.IsDotted(row.Line, row.Field) || row.Field.Length == 0) >= Most;
        }

        return Share(static row => row.Field.Kind != FieldKind.Word || char.IsLower(row.Line[row.Field.Start])) >= Most;
    }

    private bool CanConfirm(Step step) => guessedWords == 0 || IsFollowedByVariety(step);

    /// <summary>
    /// Whether different messages follow the step. If they do not, the step may be part of one message that repeats.
    /// </summary>
    private bool IsFollowedByVariety(Step step)
    {
        IEnumerable<string> starts = After(step)
            .Select(static row => row.Line.Between(row.Header.End, row.Line.SkipLetters(row.Header.End)));
        return starts.Distinct().Count() >= FewestDifferentStarts;
    }

    private static bool EndsInBracket(Row row) => row.Line[row.Field.End - 1] == ']';

    private static bool IsCode(Row row) =>
        row.Field.Kind == FieldKind.Capitals || Steps.IsIdentifier(row.Line, row.Field);

    private static bool IsQualifiedName(Row row) =>
        Steps.IsDotted(row.Line, row.Field)
        && char.IsLetter(row.Line[row.Field.Start])
        && row.Line.Between(row.Field.Start, row.Field.End).Count(static c => c == '.') > 1;

    /// <summary>A category with an event's number, as in "info: Shop.Orders[0]".</summary>
    private static bool IsCategory(Row row) =>
        row.Field.Kind == FieldKind.Name && EndsInBracket(row) && char.IsDigit(row.Line.At(row.Field.End - 2));

    private static bool HasLabelOfOneName(Row row) =>
        Steps.LabelEnd(row.Line, row.Header.End, out int names) > row.Header.End
        && (names <= 1 || IsNameBeforeCapitals(row));

    /// <summary>As in "user@database HINT:".</summary>
    private static bool IsNameBeforeCapitals(Row row) =>
        row.Field.Kind == FieldKind.Name
        && FieldScanner.Read(row.Line, row.Field.Next) is { Kind: FieldKind.Capitals, Gap: Gap.Colon };

    private static bool HasDashAfterOneName(Row row) =>
        Steps.DashedEnd(row.Line, row.Header.End, out int names) > row.Header.End && names <= 1;

    private double Share(Func<Row, bool> test) => (double)rows.Count(test) / rows.Count;

    private double Share(Step step) =>
        Share(row =>
        {
            Header header = row.Header;
            return Steps.TryTake(step, opening.Delimiter, row.Line, ref header);
        });

    private List<Row> After(Step step)
    {
        var moved = new List<Row>(rows.Count);
        foreach (Row row in rows)
        {
            Header header = row.Header;
            if (Steps.TryTake(step, opening.Delimiter, row.Line, ref header))
            {
                moved.Add(new Row(row.Line, header));
            }
        }

        return moved;
    }

    private bool Guess(Step step)
    {
        steps.Add(step);
        rows = After(step);
        return Guesses <= MostGuesses;
    }

    private bool Confirm(Step step)
    {
        steps.Add(step);
        rows = After(step);
        confirmedRows = rows;
        confirmed = steps.Count;
        guessedWords = 0;
        return true;
    }
}
