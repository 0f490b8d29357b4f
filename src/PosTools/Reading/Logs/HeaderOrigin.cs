using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>
/// Finds the host, the component and the event id among the fields of a learned header, by their shapes.
/// </summary>
internal static class HeaderOrigin
{
    /// <summary>Words that name a thread or a process, or that fill an empty field.</summary>
    private static readonly string[] NoComponents = "main thread process pool exec worker null pid tid".Split(' ');

    /// <summary>syslog's facilities, which some daemons write between the host and the program.</summary>
    private static readonly string[] Facilities = "kern user daemon auth authpriv mail cron syslog local".Split(' ');

    public static LogOrigin Of(Passage entry) => Of(entry.Header, entry.Text);

    public static LogOrigin Of(string? header, string message)
    {
        var fromMessage = new LogOrigin(EventId: MessageOpening.Of(message).Code);
        if (header is null)
        {
            return fromMessage;
        }

        List<Field> fields = FieldsOf(header);
        int time = fields.FindLastIndex(static field => field.Time.Length > 0);
        LogOrigin fromHeader = OfSyslog(header, fields, time) ?? OfLogger(header, fields, time);
        return fromHeader.Or(fromMessage);
    }

    private static List<Field> FieldsOf(string header)
    {
        var fields = new List<Field>();
        int position = Opening.PrefixLength(header);
        while (FieldScanner.Read(header, position) is { Kind: not FieldKind.None } field)
        {
            fields.Add(field);
            position = Math.Max(field.Next, position + 1);
        }

        return fields;
    }

    /// <summary>
    /// A time, a host, and a program before a colon, which may have spaces in its name and a number after.
    /// </summary>
    private static LogOrigin? OfSyslog(string header, List<Field> fields, int time)
    {
        List<Field> after = [.. fields.Skip(time + 1).Where(field => !IsFacility(header, field))];
        int colon = after.FindIndex(static field => field.Gap == Gap.Colon);
        if (time < 0 || fields[time].Kind != FieldKind.Time || colon < 1 || after.Take(colon).Any(IsOfLogger))
        {
            return null;
        }

        string program = header.Between(after[1].Start, after[colon].End);
        bool hasNamedMonth = char.IsLetter(header[fields[time].Start]);
        bool isSyslog =
            after[0].Kind != FieldKind.Bracket && after[colon].Kind != FieldKind.Level && (hasNamedMonth || colon == 1);
        return isSyslog ? new LogOrigin(TextOf(header, after[0]), WithoutNumber(program)) : null;
    }

    private static bool IsOfLogger(Field field) =>
        field.Kind is FieldKind.Level or FieldKind.Mark or FieldKind.Number || field.Level is not null;

    // PostgreSQL's DETAIL: and HINT: stand where a level would.
    private static bool StandsForLevel(Field field) => field.Kind == FieldKind.Capitals && field.Gap == Gap.Colon;

    private static bool IsFacility(string header, Field field)
    {
        string[] parts = TextOf(header, field).Split('.');
        return parts is [string facility, string level]
            && Facilities.Contains(facility.TrimEnd([.. "01234567"]))
            && Levels.Parse(level) is not null;
    }

    /// <summary>
    /// The likeliest name: a dotted one, or a label, or any other; and one in brackets only for want of those.
    /// </summary>
    private static LogOrigin OfLogger(string header, List<Field> fields, int time)
    {
        // What stands before the time is a file's name, a client's address or a thread; unless nothing follows it.
        List<Field> rest = [.. fields.Skip(time + 1)];
        List<Field> bare = rest.FindAll(field => IsName(header, field));
        List<string> bracketed = [.. fields.Select(field => NameInside(header, field)).OfType<string>()];
        string? eventId = bracketed.Concat(bare.Select(field => TextOf(header, field))).FirstOrDefault(IsCode);

        bool hasLevel = fields.Exists(static field => field.Level is not null);
        bare.RemoveAll(field => IsCode(TextOf(header, field)));
        bare.RemoveAll(field => !hasLevel && StandsForLevel(field));
        bracketed.RemoveAll(static name => !IsComponent(name));
        if (bare is [var only] && time < 0 && CategoryOf(TextOf(header, only)) is { } category)
        {
            return category;
        }

        string? component = bare.Select(field => TextOf(header, field)).FirstOrDefault(IsDotted)
            ?? bracketed.Find(IsDotted)
            ?? FirstNameOf(header, bare)
            ?? bracketed.LastOrDefault()
            ?? FirstNameOf(header, fields.Take(time == 1 ? 1 : 0).Where(field => IsName(header, field)).ToList());
        return new LogOrigin(Component: component is null ? null : WithoutNumber(component), EventId: eventId);
    }

    /// <summary>The words of a label go together, as in "Net Stats:".</summary>
    private static string? FirstNameOf(string header, List<Field> names)
    {
        if (names.Count == 0)
        {
            return null;
        }

        bool isLabel = names is [{ Gap: Gap.Space } one, { Gap: Gap.Colon } two] && one.Next == two.Start;
        return header.Between(names[0].Start, names[isLabel ? 1 : 0].End);
    }

    /// <summary>.NET's console writes a category and an event's number: "Shop.Orders[12]".</summary>
    private static LogOrigin? CategoryOf(string name)
    {
        int open = name.LastIndexOf('[');
        bool isNumbered = open > 0 && name.SkipDigits(open + 1) == name.Length - 1;
        return isNumbered
            ? new LogOrigin(null, name.Substring(0, open), name.Between(open + 1, name.Length - 1))
            : null;
    }

    private static bool IsName(string header, Field field) =>
        field.Kind is FieldKind.Word or FieldKind.Capitals or FieldKind.Name
        && field.Level is null
        && (char.IsLetter(header[field.Start]) || header[field.Start] is '_' or '/')
        && field.Length > 1;

    private static bool IsDotted(string name) => name.Contains('.') || name.Contains("::");

    private static bool IsCode(string name) => MessageOpening.Of(name + ":").Code == name;

    private static bool IsComponent(string name) =>
        name.Length > 1
        && char.IsLetter(name[0])
        && Levels.Parse(name) is null
        && (IsDotted(name) ? !name.Contains(' ') : name.All(static c => char.IsLetter(c) || c == '_'))
        && !NoComponents.Any(word => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// The name in [Server], [core:error], [08:00:00 INFO shop] or shop.ERROR; null for other fields.
    /// </summary>
    private static string? NameInside(string header, Field field)
    {
        if (field.Kind != FieldKind.Bracket)
        {
            string text = TextOf(header, field);
            return field.Level is not null && text.Split('.') is [string channel, _] ? channel : null;
        }

        string inside = header.Between(Math.Max(field.Start + 1, field.Time.End), field.End - 1).Trim();
        if (field.Time.Length > 0)
        {
            return inside.Split(' ').Last();
        }

        return field.Level is not null && inside.Split(':') is [string module, _] ? module : inside;
    }

    /// <summary>Drops a process number, as in sshd[71] and vold( 12), or a line number, as in pool.go:12.</summary>
    private static string WithoutNumber(string name)
    {
        for (int at = 1; at < name.Length; at++)
        {
            int digits = name.SkipSpaces(at + 1);
            int end = name.SkipDigits(digits);
            if (name[at] is '[' or '(' or ':' && end > digits && name.At(end) is ']' or ')' or ':' or '\0')
            {
                return name.Substring(0, at).TrimEnd();
            }
        }

        return name;
    }

    private static string TextOf(string header, Field field) => header.Between(field.Start, field.End);
}
