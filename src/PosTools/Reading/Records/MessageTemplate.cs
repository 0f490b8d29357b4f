using System.Collections;
using System.Text.RegularExpressions;
using PosTools.Infrastructure.Checks;

namespace PosTools.Reading.Records;

/// <summary>Fills the holes of a template, as Serilog and Microsoft's loggers write them.</summary>
internal static class MessageTemplate
{
    /// <summary>A doubled brace; or a name, perhaps with a sign before it and a width and a format after it.</summary>
    private static readonly Regex Holes = new(
        @"\{\{|\}\}|\{[@$]?(?<name>[\w.]+)(,-?[0-9]+)?(?<format>:[^{}]+)?\}",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    );

    /// <summary>A hole whose field is missing stays as it is.</summary>
    public static string Fill(string template, RecordView record)
    {
        // The compact format lists how each hole that has a format was rendered.
        IList? renderings = record.TryFind("@r", out object? listed) ? listed as IList : null;
        int formatted = 0;
        int filledCharacters = 0;
        return Holes.Replace(template, Replace);

        string Replace(Match hole)
        {
            string name = hole.Groups["name"].Value;
            if (name.Length == 0)
            {
                return hole.Value.Substring(1);
            }

            object? value =
                hole.Groups["format"].Success && formatted < renderings?.Count ? renderings[formatted++] : null;
            bool isKnown =
                value is not null || record.TryFind($"Properties.{name}", out value) || record.TryFind(name, out value);

            // Many holes for one long value would fill the memory.
            string filling =
                isKnown && filledCharacters < Limits.DataLineCharacters ? record.Fields.Show(value) : hole.Value;
            filledCharacters += filling.Length;
            return filling;
        }
    }
}
