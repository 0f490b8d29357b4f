using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>The shapes that a piece of a header can have.</summary>
internal enum Step
{
    Time,
    Level,
    Bracket,
    Number,
    Mark,

    /// <summary>Any one field.</summary>
    Any,

    /// <summary>A name in a column that is filled out with spaces.</summary>
    Padded,

    /// <summary>All up to the next delimiter.</summary>
    Cell,

    /// <summary>A few fields up to a colon.</summary>
    Label,

    /// <summary>A few fields up to a dash.</summary>
    Dashed,

    /// <summary>A dotted name, perhaps among brackets, up to a colon or a dash.</summary>
    Logger,
}

/// <summary>Takes one <see cref="Step"/> along a line.</summary>
internal static class Steps
{
    private const int MostFields = 6;

    /// <summary>Moves the header past the step, or leaves it alone if the line has something else there.</summary>
    public static bool TryTake(Step step, char delimiter, string line, ref Header header)
    {
        int start = header.End;
        switch (step)
        {
            case Step.Label:
                header.End = LabelEnd(line, start, out _);
                break;
            case Step.Dashed:
                header.End = DashedEnd(line, start, out _);
                break;
            case Step.Logger:
                header.End = LoggerEnd(line, start);
                break;
            case Step.Padded:
                header.End = PaddedEnd(line, start);
                break;
            case Step.Cell:
                TakeCell(line, delimiter, ref header);
                break;
            case Step.Any:
                header.End = FieldScanner.Read(line, start).Next;
                break;
            default:
                Field field = FieldScanner.Read(line, start);
                if (Fits(step, field))
                {
                    header.Take(line, field);
                }

                break;
        }

        return header.End > start;
    }

    /// <summary>Where the text after a label starts, or the start if there is no label.</summary>
    /// <param name="line">The line.</param>
    /// <param name="start">Where the label would start.</param>
    /// <param name="names">How many of its fields are not in brackets.</param>
    public static int LabelEnd(string line, int start, out int names)
    {
        names = 0;
        int position = start;
        for (int count = 0; count < MostFields && position < line.Length; count++)
        {
            Field field = FieldScanner.Read(line, position);
            names += field.Kind == FieldKind.Bracket ? 0 : 1;
            if (field.Gap == Gap.Colon)
            {
                return field.Next;
            }

            position = field.Next;
        }

        return start;
    }

    /// <summary>As <see cref="LabelEnd"/>, for a dash.</summary>
    public static int DashedEnd(string line, int start, out int names)
    {
        names = 0;
        int position = start;
        for (int count = 0; count < MostFields && position < line.Length; count++)
        {
            Field field = FieldScanner.Read(line, position);
            if (count > 0 && IsDash(line, field))
            {
                return field.Next;
            }

            names += field.Kind == FieldKind.Bracket ? 0 : 1;
            position = field.Next;
        }

        return start;
    }

    /// <summary>Whether a field is a name such as pkg.Class, and not a call, a path, an address or a setting.</summary>
    public static bool IsDotted(string line, in Field field) =>
        IsIdentifier(line, field) && line.IndexOf('.', field.Start, field.Length - 1) >= 0;

    public static bool IsIdentifier(string line, in Field field)
    {
        if (field.Kind != FieldKind.Name || !char.IsLetterOrDigit(line[field.Start]))
        {
            return false;
        }

        for (int i = field.Start; i < field.End; i++)
        {
            if (line[i] is '(' or '=' or '/' or '\\' or ',' or '"' or '\'')
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsDash(string line, in Field field) =>
        field.Kind == FieldKind.Mark && line[field.Start] is '-' or '>' or '=' && line.At(field.End - 1) != '=';

    private static bool Fits(Step step, in Field field) =>
        step switch
        {
            Step.Time => field.Time.Length > 0,
            Step.Level => field.Level is not null,
            Step.Bracket => field.Kind == FieldKind.Bracket,
            Step.Number => field.Kind == FieldKind.Number,
            Step.Mark => field.Kind == FieldKind.Mark,
            _ => false,
        };

    private static Field ReadAfterBrackets(string line, int start)
    {
        Field field = FieldScanner.Read(line, start);
        for (int count = 0; count < MostFields && field.Kind == FieldKind.Bracket; count++)
        {
            field = FieldScanner.Read(line, field.Next);
        }

        return field;
    }

    private static int LoggerEnd(string line, int start)
    {
        Field name = ReadAfterBrackets(line, start);
        if (!IsDotted(line, name) || !char.IsLetter(line[name.Start]))
        {
            return start;
        }

        if (name.Gap == Gap.Colon)
        {
            return name.Next;
        }

        Field dash = ReadAfterBrackets(line, name.Next);
        return IsDash(line, dash) ? dash.Next : start;
    }

    private static int PaddedEnd(string line, int start)
    {
        Field field = ReadAfterBrackets(line, start);
        return field.Gap == Gap.Padding ? field.Next : start;
    }

    private static void TakeCell(string line, char delimiter, ref Header header)
    {
        int end = line.IndexOf(delimiter, header.End);
        if (end < 0)
        {
            return;
        }

        if (header.Level is null)
        {
            Field field = FieldScanner.Read(line, header.End);

            // A true column of letters is found by the opening.
            if (line.SkipSpaces(field.End) == end && field.Length > 1)
            {
                header.Take(line, field);
            }
        }

        header.End = line.SkipSpaces(end + 1);
    }
}
