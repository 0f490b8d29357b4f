using System.Text.RegularExpressions;

namespace PosTools.Documents.Mail;

/// <summary>What mail programs and writers put around a message, in the main European languages.</summary>
internal static partial class MailPhrases
{
    /// <summary>No formula is longer, and the patterns are tried on nothing that is.</summary>
    public const int LongestFormula = 400;

    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Wrote =
        @"\b(wrote|writes|a écrit|schrieb|schreibt|escribió|escriu|ha scritto|schreef|escreveu|skrev|skriver"
        + @"|kirjoitti|napisał|napisała|pisze|napsal|napsala|írta|a scris"
        + @"|έγραψε|писал|писала|написал|написала|пишет)\b";

    /// <summary>The start of "On Monday, 3 May, Ann wrote:".</summary>
    [GeneratedRegex(
        @"^((On|At|Le|Am|El|Il|Op|Em|No dia|Den|På|W dniu|Dnia|Dne|În|Στις|In (message|article))\s.*\d"
            + @"|(\p{L}{2,4}[.,]{0,2} )?\d{1,4}[-./ ].*\d:\d\d)",
        RegexOptions.ExplicitCapture
    )]
    public static partial Regex IntroductionStart();

    [GeneratedRegex(
        Wrote + @".*:$|" + Wrote + @"\.*$|@.*>\)?\s?:$|^(Quoting|Zitat von|Citando|Excerpts from) .*:$",
        AnyCase
    )]
    public static partial Regex IntroductionEnd();

    /// <summary>"Re:" or "Fwd:" at the start of a subject, or after the name of a list.</summary>
    [GeneratedRegex(@"^(\[[^\]]*\] ?)*\[?(Re|Fwd?|AW|WG|SV|VS|VB|TR|RV|R|I|Res|Enc|Antw|Odp|PD)(\[\d+\])? ?:", AnyCase)]
    public static partial Regex ReplyPrefix();

    /// <summary>A few words before a comma, or after a word such as "Hello".</summary>
    [GeneratedRegex(
        @"\A(\S+( \S+){0,3},|(Hi|Hello|Hey|Dear|Hallo|Bonjour|Hola|Ciao|Hej)"
            + @"( (?-i:\p{Lu})\S*| all| team){0,3}[.!:]?)\z",
        AnyCase
    )]
    public static partial Regex Greeting();

    /// <summary>What a program puts in an introduction, and a writer seldom in a sentence.</summary>
    [GeneratedRegex(@"\w@\w|\d:\d\d")]
    public static partial Regex AddressOrTime();

    [GeneratedRegex(
        @"^(-{2,} ?(Original (Message|Appointment)|Forwarded (message|by).*|Reply message|Ursprüngliche Nachricht"
            + "|Original-?nachricht|Weitergeleitete Nachricht|Message (d['’]origine|original|transféré)"
            + "|Mensaje (original|reenviado)|Messaggio (originale|inoltrato)|(Oorspronkelijk|Doorgestuurd) bericht"
            + "|Mensagem (original|encaminhada)|Ursprungligt meddelande|Oprindelig meddelelse|Opprinnelig melding"
            + "|Alkuperäinen viesti|Wiadomość oryginalna|Oryginalna wiadomość|Původní zpráva|Исходное сообщение)"
            + " ?-{2,}|Begin forwarded message:)$",
        AnyCase
    )]
    public static partial Regex OriginalMessageRule();

    [GeneratedRegex(@"^\*?(From|Von|De|Da|Van|Från|Fra|Od|Lähettäjä|Feladó|От)\s?:", AnyCase)]
    public static partial Regex FromHeader();

    [GeneratedRegex(
        @"^\*?(Sent|Date|Gesendet|Datum|Envoyé|Enviad[oa]( el| em)?|Fecha|Inviato|Data|Verzonden|Skickat|Sendt"
            + "|Wysłano|Odesláno|Lähetetty|Отправлено|To|An|À|A|Para|Aan|Till|Til|Do|Komu|Кому|Cc|Reply-To|Subject"
            + @"|Betreff|Objet|Asunto|Oggetto|Onderwerp|Assunto|Ämne|Emne|Temat|Předmět|Aihe|Тема)\s?:",
        AnyCase
    )]
    public static partial Regex OtherHeader();

    [GeneratedRegex(
        @"^((Sent (from|via|with|using)|Envoyé (de|depuis)|Enviado (desde|do|de)|Inviato da(l)?|Verzonden (vanaf|met)"
            + @"|Verstuurd vanaf|Skickat från|Sendt fra|Wysłane z) (my|mon|mi|meu|mijn|min|mojego|iPhone|iPad|Outlook"
            + @"|Mail|Yahoo|Gmail|Proton)( [\w®]+){0,4}\.?|Von meinem .{1,30} gesendet\.?|Get Outlook for .{1,60})$",
        AnyCase
    )]
    public static partial Regex DeviceLine();

    [GeneratedRegex(
        "^(((with )?(best|kind|kindest|warm|warmest|many|thanks (and|&)) )?(regards|wishes|thanks)|(all the )?best"
            + "|cheers|thank you|thanks (again|in advance)|(yours )?(sincerely|faithfully|truly)|(sincerely )?yours"
            + "|br|(mit )?(freundlichen?|besten?|viele|liebe|schöne) Gr(ü|ue)(ß|ss)en?|Gru(ß|ss)|MfG"
            + "|(bien )?cordialement|merci|(un )?saludos?( cordiales)?|atentamente|(cordiali |distinti )?saluti"
            + "|(met )?(vriendelijke )?groet(en)?|atenciosamente|cumprimentos|med (vänliga?|venlig|vennlig) "
            + "(hälsning(ar)?|hilsen)|mvh|pozdrawiam|s pozdravem|terveisin|с уважением)[,.!]?$",
        AnyCase
    )]
    public static partial Regex Closing();

    [GeneratedRegex(@"^[-–~/]{0,2} ?\p{Lu}[\p{L}.'’-]*(,? (\p{Lu}[\p{L}.'’-]*|van|von|de|der|da|di)){0,4}$")]
    public static partial Regex Name();

    [GeneratedRegex(
        @"mailing list$|/listinfo/|\bto unsubscribe\b|^unsubscribe\b|you (received|are receiving) this",
        AnyCase
    )]
    public static partial Regex ListFooter();

    /// <summary>The first line of a paragraph that a server added.</summary>
    [GeneratedRegex(
        @"^(You (received|are receiving) this (message|e-?mail) because|To unsubscribe(,| from this| send)"
            + @"|CONFIDENTIALITY NOTICE|This (e-?mail|message),? (and|including) any (attachments|files))",
        AnyCase
    )]
    public static partial Regex Notice();
}
