namespace PosTools.Documents.Pdf;

/// <summary>
/// Joins each entry of a form to its label, so that no cut into columns can part them. Distances are in ems.
/// </summary>
internal static class FormLabels
{
    /// <summary>The size of an entry on a page that has no text of its own, in points.</summary>
    private const double DefaultSize = 10;

    private const double Near = 2;
    private const double Slack = 0.3;

    /// <summary>Puts the entries among the page's fragments, and returns the notes that answer no label.</summary>
    public static List<Fragment> Attach(PageText page)
    {
        List<Fragment> notes = [];
        if (page.Entries.Count == 0)
        {
            return notes;
        }

        List<Fragment> fragments = page.Fragments;
        double size = fragments.Count == 0 ? DefaultSize : Fragment.UsualSize(fragments);
        foreach (FormEntry entry in page.Entries.OrderBy(static entry => entry.Top).ThenBy(static entry => entry.Left))
        {
            if (LabelOf(entry, fragments) is Fragment label)
            {
                fragments[fragments.IndexOf(label)] = Join(label, entry);
                continue;
            }

            string text = string.IsNullOrWhiteSpace(entry.Tooltip)
                ? entry.Text
                : $"{entry.Tooltip.Trim().TrimEnd(':')}: {entry.Text}";
            double baseline = Math.Min(entry.Top + size, entry.Bottom);
            var alone = new Fragment(text, entry.Left, entry.Right, baseline, size, IsBold: false) { IsEntry = true };
            (entry.Kind == EntryKind.Note ? notes : fragments).Add(alone);
        }

        fragments.Sort(static (one, other) => (one.Baseline, one.Left).CompareTo((other.Baseline, other.Left)));
        return notes;
    }

    private static Fragment? LabelOf(FormEntry entry, List<Fragment> fragments)
    {
        List<Fragment> row = fragments.FindAll(fragment => IsLevel(fragment, entry));
        Fragment? before = row.Where(fragment => fragment.Left < entry.Left)
            .MaxBy(static fragment => (Math.Round(fragment.Left), -fragment.Baseline));
        Fragment? prompt = before is { Text: [.., ':' or '?' or '_'] } ? before : null;
        if (entry.Kind == EntryKind.Note)
        {
            return prompt;
        }

        if (entry.Kind == EntryKind.Box)
        {
            Fragment? after = row.Where(fragment => !fragment.IsEntry && fragment.Left > entry.Left)
                .MinBy(static fragment => fragment.Left);
            double gapAfter = after is null ? double.MaxValue : (after.Left - entry.Right) / after.Size;

            // In "Yes ☐   No ☐", each box is nearer to the word before it.
            bool isNearerBefore =
                prompt is null && before is { IsEntry: false } && (entry.Left - before.Right) / before.Size < gapAfter;
            return gapAfter < Near && !isNearerBefore ? after : before;
        }

        return prompt ?? fragments.FindLast(fragment => IsAbove(fragment, entry)) ?? before;
    }

    private static bool IsLevel(Fragment fragment, FormEntry entry) =>
        fragment.Baseline > entry.Top + (fragment.Size * Slack)
        && fragment.Baseline < entry.Bottom + (fragment.Size * Slack);

    private static bool IsAbove(Fragment fragment, FormEntry entry) =>
        !fragment.IsEntry
        && Math.Abs(fragment.Left - entry.Left) < fragment.Size
        && Math.Abs(fragment.Baseline - entry.Top) < fragment.Size * Near
        && fragment.Baseline < entry.Bottom;

    private static Fragment Join(Fragment label, FormEntry entry)
    {
        bool isEntryFirst = entry.Kind == EntryKind.Box && entry.Left < label.Left;
        string words = label.Text.TrimEnd('_', ' ');

        // A sentence may have a blank in its middle, drawn as a rule of underscores.
        int blank = entry.Kind == EntryKind.Box ? -1 : words.IndexOf("___", StringComparison.Ordinal);
        string text =
            blank >= 0 ? words[..blank] + entry.Text + words[blank..].TrimStart('_')
            : isEntryFirst ? $"{entry.Text} {words}"
            : $"{words} {entry.Text}";
        return label with { Text = text.Trim(), Left = Math.Min(label.Left, entry.Left), IsEntry = true };
    }
}
