namespace PosTools.Text.Splitting;

/// <summary>
/// The runtime optimises busy code only after 100 ms in which no method has run for the first time. In a long text,
/// each new kind of word would put that off again, for PowerShell's own pipeline too. So all kinds are met at once,
/// early on.
/// </summary>
internal static class WarmUp
{
    /// <summary>A shorter input is over before it could gain.</summary>
    public const int AfterCharacters = 4_096;

    private const string EveryKind = """
        A Title
        Dr. J. Smith can't (or won't) pay $1,200.50... "Really?" she'd ask, e.g. on No. 5; it's 5GB/s, the '90s, and
        U.S.-made e-mail, I/O & well-known C# -- gonna cannot. :) The café’s “menu”—done! 👍

        1. Run Get-Item -Force --all on C:\Temp\a.log, \\host\b, /var/log, ./c.sh, $env:PATH or %TEMP%.
        - See https://example.org/a?b=1, ops@example.org, web-01.example.org, 192.0.2.5:443 or fe80::1 (v1.2.3).
        2026-03-01T08:15:00Z INFO [main] code=0x80070005
        Note: ``this'' is 50% of #1 * 2 + 3/4.
        """;

    private static int hasRun;

    public static void RunOnce(Func<ISplittingJudge> createJudge)
    {
        bool hadRun = Interlocked.Exchange(ref hasRun, 1) != 0;
        if (hadRun)
        {
            return;
        }

        foreach (SentenceBuffer sentence in TextSplitter.Split(EveryKind, createJudge()))
        {
            // Reading the forms runs the code that normalises words.
            _ = sentence.Forms;
        }
    }
}
