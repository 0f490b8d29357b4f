using PosTools.Text.English;
using PosTools.Text.Kinds;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Finds the HTTP status in a message. It is written as a number but says what happened, so its class, such as
/// <c>5xx</c>, is fixed text.
/// </summary>
internal static class HttpStatuses
{
    private const char ServerError = '5';

    private static readonly string[] Classes = ["1xx", "2xx", "3xx", "4xx", "5xx"];
    private static readonly WordSet Methods = new("get head post put delete options patch connect trace propfind");
    private static readonly WordSet Labels = new("status statuscode status_code http_status sc-status");

    /// <summary>Only codes that servers send, which rules out most sizes and times, and the port 443.</summary>
    private static readonly WordSet Codes = new(
        "100 101 102 103 200 201 202 203 204 205 206 207 208 226 300 301 302 303 304 305 307 308 "
            + "400 401 402 403 404 405 406 407 408 409 410 411 412 413 414 415 416 417 418 421 422 423 424 425 426 "
            + "428 429 431 440 444 451 499 500 501 502 503 504 505 506 507 508 510 511 520 521 522 523 524 525 526"
    );

    public static string ClassOf(char firstDigit) => Classes[firstDigit - '1'];

    public static bool IsClass(TextSlice word) =>
        word.Length == 3 && word[0] is >= '1' and <= '5' && word[1] == 'x' && word[2] == 'x';

    /// <summary>Gives the status, or a printed template's class, the kind <see cref="PieceKinds.Status"/>.</summary>
    public static void Mark(List<Cut> cuts, string message)
    {
        bool followsRequest = false;
        for (int i = 1; i < cuts.Count; i++)
        {
            Cut cut = cuts[i];
            if (cut.Kind is WordKinds.Path or WordKinds.Url)
            {
                followsRequest |= IsMethod(cuts[i - 1].TextIn(message));
            }
            else if (cut.IsCode && IsClass(cut.TextIn(message)))
            {
                cuts[i] = cut with { Kind = PieceKinds.Status };
                return;
            }
            else if (cut.Kind == WordKinds.Number && cut.Length == 3 && Codes.Contains(cut.TextIn(message)))
            {
                // A program that reports the statuses it meets expects some misses. Only a server's fault stands out.
                bool isLabelled = HasLabel(cuts, i, message);
                bool isColumn = followsRequest && !isLabelled && IsColumn(cuts, i, message);
                if (isColumn || (isLabelled && message[cut.Start] == ServerError))
                {
                    cuts[i] = cut with { Kind = PieceKinds.Status };
                }

                if (isColumn || isLabelled)
                {
                    return;
                }
            }
        }
    }

    private static bool IsMethod(TextSlice word) => char.IsUpper(word.Last) && Methods.Contains(word);

    private static bool HasLabel(List<Cut> cuts, int index, string message)
    {
        int label = index - 1;
        while (label > 0 && cuts[label].Kind == PieceKinds.Mark)
        {
            label--;
        }

        bool isStatusCode = label > 0 && cuts[label].TextIn(message).Is("code");
        return Labels.Contains(cuts[isStatusCode ? label - 1 : label].TextIn(message));
    }

    /// <summary>Whether a number stands alone as in an access log, with no key before it and no unit after.</summary>
    private static bool IsColumn(List<Cut> cuts, int index, string message)
    {
        TextSlice before = cuts[index - 1].TextIn(message);
        bool hasKey = before.Is(":") || before.Is("=");
        bool hasUnit = index + 1 < cuts.Count && MessageWords.Units.Contains(cuts[index + 1].TextIn(message));
        return cuts[index].FollowsSpace && !hasKey && !hasUnit;
    }
}
