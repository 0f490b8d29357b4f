using PosTools.Text.Spelling;

namespace PosTools.Text.English;

/// <summary>The word lists behind word and sentence splitting.</summary>
internal static class EnglishWords
{
    /// <summary>Abbreviations that always have something after them.</summary>
    public static readonly WordSet Titles = new(
        "mr mrs dr prof rev sen gov lt col sgt capt cpl maj brig adm messrs mme mlle mt vs cf viz e.g i.e eg ie "
            + "approx attn p.s"
    );

    /// <summary>Abbreviations that can also close a sentence.</summary>
    public static readonly WordSet Abbreviations = new(
        "etc inc corp ltd co bros jr sr st ft ms ave blvd rd dept univ assn govt misc incl excl esp al ph.d "
            + "m.sc b.sc gen reps jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri calif"
    );

    /// <summary>Ordinary words that are abbreviations only before a number, as in "no. 12".</summary>
    public static readonly WordSet BeforeNumbers = new(
        "no nos fig figs vol pp p ch sec art ext ver ref tel ca c v mar mon wed sat sun"
    );

    /// <summary>Words whose capital letter means that a sentence starts, since they are not names.</summary>
    public static readonly WordSet Openers = new(
        "the a an this that these those there here it he she we they you my our your his her its their if when "
            + "while then but and so however in on at for to as after before please what why how where who which do "
            + "does did is are was were can could would should also now no not all some each every any nothing see "
            + "use run let thanks thank because although once otherwise"
    );

    /// <summary>Words that hardly ever end a heading or a sentence.</summary>
    public static readonly WordSet Continuers = new(
        "the a an of to in at by for from with into as and or but that than whose its their our your my is are "
            + "was were has have had if because between"
    );

    /// <summary>Words that prose is full of, and that hardly ever open a log line or an item in lower case.</summary>
    public static readonly WordSet FunctionWords = new(
        "the a an of to in on at by for from with into as and or but that than which who whom whose its their our "
            + "your my his her is are was were be been has have had if because between it he she we they you i this "
            + "these those such any will would shall should may must can under without when where while so them us me"
    );

    /// <summary>Words that often open a commit's subject, a task or a program's message.</summary>
    public static readonly WordSet ItemOpeners = new(
        "add adds added adding fix fixes fixed fixing update updates updated updating remove removes removed removing "
            + "bump merge merged revert refactor rename renamed move moved drop delete deleted improve improved "
            + "implement implemented make use allow avoid handle support clean cleanup document test enable disable "
            + "replace upgrade release prepare simplify correct change changed create created introduce keep let "
            + "check ensure prevent restore set show skip split switch tidy tweak don't initial wip "
            + "starting started stopping stopped loading loaded connecting connected listening waiting retrying "
            + "reading writing running checking creating downloading installing building sending received failed done"
    );

    /// <summary>Prefixes that keep their hyphen.</summary>
    public static readonly WordSet Prefixes = new(
        "e x non anti re mid pre post pro multi co sub ex neo semi socio intra inter micro macro un counter "
            + "vice pan mini cross over de bi tri ultra meta pseudo quasi"
    );

    /// <summary>Two words written as one. the word splitter knows where each divides.</summary>
    public static readonly WordSet Fused = new(
        "cannot gonna wanna gotta outta dont doesnt didnt cant wont isnt arent wasnt werent havent hasnt hadnt "
            + "couldnt wouldnt shouldnt aint im ive youre youve theyre theyve thats theres whats hes shes alot"
    );

    /// <summary>Words that are two where a writer has left the apostrophe out, and otherwise one.</summary>
    public static readonly WordSet MaybeFused = new("its lets");

    /// <summary>What follows the apostrophe in a contraction, other than in <c>n't</c>.</summary>
    public static readonly WordSet Clitics = new("s m d re ve ll");

    /// <summary>Endings that stay with their number, as in "20th" and "1990s".</summary>
    public static readonly WordSet NumberEndings = new("st nd rd th s");

    /// <summary>Verbs that PowerShell commands start with.</summary>
    public static readonly WordSet CommandVerbs = new(
        "add approve assert backup block build checkpoint clear close compare complete compress confirm connect "
            + "convert convertfrom convertto copy debug deny deploy disable disconnect dismount edit enable enter "
            + "exit expand export find foreach format get grant group hide import initialize install invoke join "
            + "limit lock measure merge mount move new open optimize out ping pop protect publish push read receive "
            + "redo register remove rename repair request reset resize resolve restart restore resume revoke save "
            + "search select send set show skip sort split start step stop submit suspend switch sync tee test trace "
            + "unblock undo uninstall unlock unprotect unpublish unregister update use wait watch where write"
    );

    /// <summary>The command verbs that start so few prose compounds that letter case need not vouch for them.</summary>
    public static readonly WordSet SureCommandVerbs = new(
        "get set new add remove invoke convertfrom convertto foreach where select enable disable import export "
            + "install uninstall register unregister restart start stop rename resolve update measure connect "
            + "disconnect"
    );

    /// <summary>Second halves that make "set-up" or "Read-Only" prose.</summary>
    public static readonly WordSet CompoundEndings = new(
        "up down in out on off over back away go together well only based driven related specific aside born "
            + "found age style time source ended of and"
    );
}
