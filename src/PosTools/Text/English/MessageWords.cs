using PosTools.Text.Spelling;

namespace PosTools.Text.English;

/// <summary>The word lists behind the grouping of messages.</summary>
internal static class MessageWords
{
    /// <summary>Nouns that a name follows.</summary>
    public static readonly WordSet Titles = new(
        "user username account host hostname domain named owner sender recipient tenant mailbox"
    );

    /// <summary>What follows a title without being a name, as in "user session".</summary>
    public static readonly WordSet Attributes = new(
        "name id key session password account profile group data list request authentication address user host"
    );

    public static readonly WordSet Prepositions = new("for from by to on at as via with");
    public static readonly WordSet PersonalVerbs = new("logged signed logs signs");

    /// <summary>Outcomes and actions that a tagger may take for nouns.</summary>
    public static readonly WordSet Outcomes = new(
        "true false yes no on off up down ok okay success successful failure fail fails failed error errors warning "
            + "fatal timeout unknown invalid valid accepted accept reject rejected denied deny allow allowed refused "
            + "start stop restart begin end open close opened closed enable disable enabled disabled connect "
            + "disconnect login logout logon logoff online offline active inactive idle busy lock unlock locked "
            + "unlocked read write get put post delete add remove install uninstall upgrade create update pass "
            + "abort crash complete done running pending healthy unhealthy exception send receive drop block "
            + "started stopped succeeded expired created deleted added removed connected disconnected not"
    );

    /// <summary>What a program prints in place of a value that it lacks.</summary>
    public static readonly WordSet NoValues = new("null nil none nan undefined infinity unlimited");

    public static readonly WordSet Units = new(
        $"{TimeWords.ShortSpans} b kb mb gb tb kib mib gib tib byte bytes ns us ms s sec secs "
            + "millisecond milliseconds min mins h"
    );
}
