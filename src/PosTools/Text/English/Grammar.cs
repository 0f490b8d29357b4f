namespace PosTools.Text.English;

/// <summary>English's closed classes. They go by spelling, because taggers stumble on titles and logs.</summary>
internal static class Grammar
{
    public static readonly HashSet<string> Determiners = Set(
        "a an the this that these those my our your his her its their some any all each every both another several"
    );

    public static readonly HashSet<string> Prepositions = Set(
        "in on at of for from to with without by into onto via over under during after before between against within "
            + "behind about across through inside around per upon due as than like"
    );

    public static readonly HashSet<string> Copulas = Set(
        "is are was were be been being am 's 're 'm get gets got getting seems seem appears appear looks remains "
            + "becomes became become stays goes went"
    );

    public static readonly HashSet<string> Auxiliaries = Set(
        "do does did has have had having 've will 'll can could may might keeps keep kept"
    );

    public static readonly HashSet<string> Adverbs = Set(
        "still always sometimes often again also just now very really even yet already then currently so too quite "
            + "intermittently randomly occasionally silently consistently frequently constantly properly correctly "
            + "anymore today yesterday here there ever twice instead"
    );

    public static readonly HashSet<string> Pronouns = Set(
        "i we you he she it they me us them him nothing none nobody something anything everything anyone someone"
    );

    public static readonly HashSet<string> Particles = Set("up out off down back");

    public static readonly HashSet<string> Relatives = Set("that which who where what how why");

    public static readonly HashSet<string> Conditions = Set("if unless whether");

    public static readonly HashSet<string> Times = Set("when while whenever until once");

    /// <summary>Words after which a new statement starts.</summary>
    public static readonly HashSet<string> Turns = Set("but because since however although though otherwise");

    public static readonly HashSet<string> Wishes = Set("should shall must would please need needs want wants ought");

    public static readonly HashSet<string> Negations = Set("no not never without nothing none nobody neither nor");

    /// <summary>Helpers that titles run together with "not", without the apostrophe.</summary>
    public static readonly HashSet<string> FusedNegatives = Set("doesnt dont didnt isnt arent wont wasnt");

    public static readonly string[] RelativePronouns = ["that", "which", "who", "whom"];
    public static readonly string[] RelativeWords = ["where", "when", "why", .. RelativePronouns];
    public static readonly string[] ClauseNegations = ["not", "n't", "nt", "never", "neither", "nor"];

    /// <summary>Verbs by which a thing has a trouble: "the parser throws an exception".</summary>
    public static readonly HashSet<string> Carriers = Set(
        "throw throws threw throwing raise raises raised give gives gave giving return returns returned returning "
            + "cause causes caused causing show shows showed showing report reports reported hit hits produces produce "
            + "encountered encounters triggers trigger leads lead results result resulted generates contains uses "
            + "displays prints says said experiencing suffers"
    );

    /// <summary>Cues that can do their harm to an object: "the update broke the driver".</summary>
    public static readonly HashSet<string> Harms = Set("breaks corrupts crash hang freeze killed stalled jammed");

    /// <summary>Nouns that follow a verb to say when or how much: "it froze this morning", "a lot".</summary>
    public static readonly HashSet<string> Circumstances = Set(
        $"{TimeWords.ShortSpans} {TimeWords.LongSpans} {TimeWords.Weekdays} "
            + "weekend morning afternoon evening night moment instant lot bit little couple way"
    );

    /// <summary>Verbs that only say that a trouble is there: "an error occurred".</summary>
    public static readonly HashSet<string> Occurrences = Set(
        "occurred occured occurs occur happens happened thrown raised detected found seen observed caught received see"
    );

    /// <summary>Orders that take a trouble as their object: in "avoid socket leaks", "leaks" is no verb.</summary>
    public static readonly HashSet<string> Remedies = Set(
        "avoid prevent handle ignore detect reduce improve eliminate mitigate minimize tolerate suppress catch allow "
            + "make let ensure document track guard protect clarify explain"
    );

    /// <summary>Orders that also name an operation, as in "update error".</summary>
    public static readonly HashSet<string> Operations = Set("update upgrade delete create rename print check");

    /// <summary>Words that tell how bad or how frequent a trouble is, and not what has it.</summary>
    public static readonly HashSet<string> Degrees = Set(
        "fatal critical serious severe minor major possible potential intermittent random occasional "
            + "transient frequent strange weird same following new many more few multiple various small other"
    );

    public static readonly HashSet<string> Mended = Set("fixed resolved solved cleared gone corrected recovered");

    public static readonly HashSet<string> People = Set("user users customer customers people staff");

    public static readonly HashSet<string> Participles = Set(
        "set sent shown known run built read written found kept held made done taken given thrown caught put seen lost"
    );

    public static readonly HashSet<string> NounsInIng = Set("string thing ping ring spring warning setting morning");

    private static readonly HashSet<string> FunctionWords =
    [
        .. Determiners,
        .. Prepositions,
        .. Copulas,
        .. Auxiliaries,
        .. Adverbs,
        .. Pronouns,
        .. Relatives,
        .. Conditions,
        .. Times,
        .. Turns,
        .. Wishes,
        .. Negations,
        .. Set("and or cannot"),
    ];

    public static bool IsFunctionWord(string form) => FunctionWords.Contains(form);

    public static bool IsHelper(string form) => Copulas.Contains(form) || Auxiliaries.Contains(form);

    public static bool OpensClause(string form) =>
        Relatives.Contains(form) || Conditions.Contains(form) || Times.Contains(form);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
