namespace PosTools.Tests;

/// <summary>Tables as other programs write them. In the samples, "|" ends a line and "→" is a tab.</summary>
public class TableLayoutTests
{
    private const string Penn = "Cats/NNS sleep/VBP | We/PRP left/VBD";
    private const string Universal = "Cats/NOUN sleep/VERB | We/PRON left/VERB";

    [Fact]
    public void EmptyRowsEndSentencesWhereTheIndexCountsThroughADocument()
    {
        const string Table = "Index,Word,Tag\n0,Go,VB\n1,.,.\n\n2,Stay,VB\n3,.,.\n\n0,Run,VB\n1,!,.\n";
        Assert.Equal(["Go .", "Stay .", "Run !"], Corpus.Parse(Table).Select(sentence => sentence.Text));
    }

    [Theory]
    // Entity labels under the name Tag.
    [InlineData("Sentence #,Word,POS,Tag|Sentence: 1,Cats,NNS,B-ani|,sleep,VBP,O|Sentence: 2,We,PRP,O|,left,VBD,O")]
    [InlineData("Word,Tag,POS|Cats,ANIMAL,NNS|sleep,O,VBP||We,O,PRP|left,O,VBD")]
    // Counters.
    [InlineData("1→Cats→NNS|2→sleep→VBP||1→We→PRP|2→left→VBD")]
    [InlineData("1 Cats NNS|2 sleep VBP|1 We PRP|2 left VBD")]
    [InlineData("Index,Word,Tag|0,Cats,NNS|1,sleep,VBP|0,We,PRP|1,left,VBD")]
    [InlineData("id,word,tag|7,Cats,NNS|7,sleep,VBP|8,We,PRP|8,left,VBD")]
    [InlineData("1,1,Cats,NNS|1,2,sleep,VBP|2,1,We,PRP|2,2,left,VBD")]
    [InlineData("doc_1,Cats,NNS|doc_1,sleep,VBP|doc_2,We,PRP|doc_2,left,VBD")]
    [InlineData("token,pos,word,tag|1,0,Cats,NNS|2,5,sleep,VBP||1,0,We,PRP|2,3,left,VBD")]
    // Names.
    [InlineData("words,tags|Cats,NNS|sleep,VBP||We,PRP|left,VBD")]
    [InlineData("text,token,tag|Cats sleep,Cats,NNS|Cats sleep,sleep,VBP|We left,We,PRP|We left,left,VBD")]
    [InlineData("token,label|Cats,NNS|sleep,VBP||We,PRP|left,VBD")]
    [InlineData("Wort;Wortart|Cats;NNS|sleep;VBP||We;PRP|left;VBD")]
    [InlineData("sentence,tags|Cats sleep,NNS VBP|We left,PRP VBD")]
    // Other orders.
    [InlineData("a/b 0 0 Cats NNS - *|a/b 0 1 sleep VBP - *||a/b 0 0 We PRP - *|a/b 0 1 left VBD - *")]
    [InlineData("NNS→Cats|VBP→sleep||PRP→We|VBD→left")]
    [InlineData("Cats→cat→NNS|sleep→sleep→VBP||We→we→PRP|left→leave→VBD")]
    // CoNLL-2003.
    [InlineData(
        "-DOCSTART- -X- -X- O||Cats NNS B-NP O|sleep VBP B-VP O||-DOCSTART- -X- O O|We PRP B-NP O|left VBD O O"
    )]
    // CoreNLP, with and without a parse.
    [InlineData("1→Cats→cat→NNS→O→2→nsubj|2→sleep→sleep→VBP→O→0→ROOT||1→We→we→PRP→O→2→nsubj|2→left→leave→VBD→O→0→ROOT")]
    [InlineData("1→Cats→_→NNS→_→_→_|2→sleep→_→VBP→_→_→_||1→We→_→PRP→_→_→_|2→left→_→VBD→_→_→_")]
    // CoNLL-X, whole and without its last columns.
    [InlineData(
        "1→Cats→cat→N→NNS→_→2→SBJ→_→_|2→sleep→sleep→V→VBP→_→0→ROOT→_→_||"
            + "1→We→we→PR→PRP→_→2→SBJ→_→_|2→left→leave→V→VBD→_→0→ROOT→_→_"
    )]
    [InlineData(
        "1→Cats→_→NNS→NNS→_→2→SBJ|2→sleep→_→VBP→VBP→_→0→ROOT||1→We→_→PRP→PRP→_→2→SBJ|2→left→_→VBD→VBD→_→0→ROOT"
    )]
    // TreeTagger with SGML.
    [InlineData(
        "<text id=\"a\">|<s>|Cats→NNS→cat|sleep→VBP→sleep|</s>|<s n=\"2\">|<b>|We→PRP→we|</b>|left→VBD→<unknown>|</s>"
    )]
    // spaCy: printed, and through pandas with a token of white space.
    [InlineData(
        "Cats cat NOUN NNS nsubj Xxxx True False|sleep sleep VERB VBP ROOT xxxx True False||"
            + "We we PRON PRP nsubj Xx True True|left leave VERB VBD ROOT xxxx True False"
    )]
    [InlineData(
        ",i,text,lemma_,pos_,tag_|0,0,Cats,cat,NOUN,NNS|1,1,sleep,sleep,VERB,VBP|2,2,\"|\",\"|\",SPACE,_SP|"
            + "3,0,We,we,PRON,PRP|4,1,left,leave,VERB,VBD"
    )]
    [InlineData("text,tag_,is_sent_start|Cats,NNS,True|sleep,VBP,False|We,PRP,True|left,VBD,False")]
    // Stanza's dictionaries through pandas.
    [InlineData(
        "id,text,lemma,upos,xpos,head,deprel,start_char|1,Cats,cat,NOUN,NNS,2.0,nsubj,0|2,sleep,sleep,VERB,VBP,0.0,"
            + "root,5|\"(1, 2)\",Weleft,,,,,11|1,We,we,PRON,PRP,2.0,nsubj,|2,left,leave,VERB,VBD,0.0,root,"
    )]
    // pandas: an index that runs on, one that restarts, no names, and a sentence a row.
    [InlineData(",sentence,word,tag|0,0,Cats,NNS|1,0,sleep,VBP|2,1,We,PRP|3,1,left,VBD")]
    [InlineData(",word,tag|0,Cats,NNS|1,sleep,VBP|2,,|3,We,PRP|4,left,VBD")]
    [InlineData(",0,1|0,Cats,NNS|1,sleep,VBP|0,We,PRP|1,left,VBD")]
    [InlineData(",tokens,tags|0,\"['Cats', 'sleep']\",\"['NNS', 'VBP']\"|1,\"['We', 'left']\",\"['PRP', 'VBD']\"")]
    // R: write.csv, write.table and udpipe.
    [InlineData(
        "\"\",\"sent\",\"word\",\"tag\"|\"1\",1,\"Cats\",\"NNS\"|\"2\",1,\"sleep\",\"VBP\"|\"3\",2,\"We\",\"PRP\"|"
            + "\"4\",2,\"left\",\"VBD\""
    )]
    [InlineData(
        "\"sent\" \"word\" \"tag\"|\"1\" 1 \"Cats\" \"NNS\"|\"2\" 1 \"sleep\" \"VBP\"|\"3\" 2 \"We\" \"PRP\"|"
            + "\"4\" 2 \"left\" \"VBD\""
    )]
    [InlineData(
        "doc_id,paragraph_id,sentence_id,sentence,token_id,token,lemma,upos,xpos,feats,head_token_id|"
            + "doc1,1,1,Cats sleep,1,Cats,cat,NOUN,NNS,NA,2|doc1,1,1,Cats sleep,2,sleep,sleep,VERB,VBP,NA,0|"
            + "doc2,1,1,We left,1-2,Weleft,NA,NA,NA,NA,NA|doc2,1,1,We left,1,We,we,PRON,PRP,NA,2|"
            + "doc2,1,1,We left,2,left,leave,VERB,VBD,NA,0"
    )]
    public void Finds_the_words_the_tags_and_the_breaks(string table) => Assert.Equal(Penn, Read(table));

    [Theory]
    // spacyr.
    [InlineData(
        "doc_id,sentence_id,token_id,token,lemma,pos,entity|a,1,1,Cats,cat,NOUN,|a,1,2,sleep,sleep,VERB,|"
            + "b,1,1,We,we,PRON,|b,1,2,left,leave,VERB,"
    )]
    [InlineData("doc,token,upos,xpos|a,Cats,NOUN,NA|a,sleep,VERB,NA|b,We,PRON,NA|b,left,VERB,NA")]
    public void Takes_Universal_tags_where_there_are_no_others(string table) => Assert.Equal(Universal, Read(table));

    [Theory]
    [InlineData(
        "Go→VV→go|!→SENT→!|\"→''→\"|We→PP→we|left→VVD→leave|.→SENT→.",
        "Go/VV !/SENT \"/'' | We/PP left/VVD ./SENT"
    )]
    [InlineData("Geh→VVIMP→gehen|!→$.→!|Ja→PTKANT→ja|.→$.→.", "Geh/VVIMP !/$. | Ja/PTKANT ./$.")]
    [InlineData("Il→PRO:PER→il|dort→VER:pres→dormir|.→SENT→.|Oui→INT→oui", "Il/PRO:PER dort/VER:pres ./SENT | Oui/INT")]
    public void Breaks_at_TreeTaggers_end_tags(string table, string expected) => Assert.Equal(expected, Read(table));

    [Theory]
    [InlineData("1 CD|2 CD|3 CD", "1/CD 2/CD 3/CD")]
    [InlineData("in→prep|to→prep|.→stop", "in/prep to/prep ./stop")]
    [InlineData("THE→det|CAT→animal", "THE/det CAT/animal")]
    [InlineData("#→#|<s>→SYM|text→NN", "#/# <s>/SYM text/NN")]
    public void Odd_words_stay_words(string table, string expected) => Assert.Equal(expected, Read(table));

    [Theory]
    [InlineData("Cats→NNS→NN|sleep→VBP→VB", "the tags may be in column 2 'NNS' or 3 'NN'")]
    [InlineData("word,gold,guess|Cats,NNS,NN|sleep,VBP,VB", "the tags may be in column 2 'gold' or 3 'guess'")]
    [InlineData("cat→Cats→NNS|sleep→sleep→VBP", "the words may be in column 1 'cat' or 2 'Cats'")]
    [InlineData("word,lemma|Cats,cat|left,leave", "none seems to hold tags")]
    [InlineData("1→Cats|2→sleep|3→well", "none seems to hold tags")]
    public void Two_readings_are_refused(string table, string message)
    {
        string refusal = Refusal(() => Read(table));
        Assert.Contains(message, refusal);
        Assert.Contains("-WordColumn and -TagColumn", refusal);
    }

    [Theory]
    [InlineData("Cats→NNS→NN|sleep→VBP→VB", null, "3")]
    [InlineData("word,gold,guess|Cats,NNS,NN|sleep,VBP,VB", null, "GUESS")]
    [InlineData("b;a|NN;Cats|VB;sleep", "a", "b")]
    [InlineData("cat→Cats→NN|sleep→sleep→VB", "2", null)]
    [InlineData("1→Cats→cat→NN→x→_→_→_→_→_|2→sleep→sleep→VB→y→_→_→_→_→_", "form", "upos")]
    public void The_user_chooses_columns(string table, string words, string tags) =>
        Assert.Equal("Cats/NN sleep/VB", Read(table, new CorpusOptions { WordColumn = words, TagColumn = tags }));

    [Theory]
    [InlineData("word,tag|a,DT", "3", "has no column '3'. Its columns are 1 'word', 2 'tag'.")]
    [InlineData("word,tag|a,DT", "gold", "has no column 'gold'")]
    [InlineData("a/DT", "2", "has no columns to choose from")]
    public void A_column_that_is_not_there_is_refused(string table, string tags, string message) =>
        Assert.Contains(message, Refusal(() => Read(table, new CorpusOptions { TagColumn = tags })));

    [Theory]
    [InlineData("word,tag|Cats,NNS|sleep,VBP", "has no sentence breaks")]
    [InlineData(",word,tag|0,Cats,NNS|1,sleep,VBP", "has no sentence breaks")]
    [InlineData("Ann B-PER|left O||We O", "entity or chunk labels")]
    [InlineData("Wort,Art|Cats,NNS||We,PRP", "is taken as the header")]
    public void A_doubtful_table_gets_a_warning(string table, string message)
    {
        var warnings = new List<string>();
        Read(table, new CorpusOptions { Warning = warnings.Add });
        Assert.Contains(message, Assert.Single(warnings));
    }

    [Fact]
    public void Says_what_it_detected()
    {
        var notes = new List<string>();
        Read("n,word,pos|1,Cats,NNS|1,We,PRP|2,left,VBD", new() { Verbose = notes.Add, Warning = Assert.Fail });
        Assert.Equal(
            [
                "The text: the format is Csv.",
                "The text: a header in line 1, words in column 2 'word', tags in column 3 'pos'; sentences are marked "
                    + "by a restart in column 1 'n'.",
                "The text: 2 sentences, 3 words, Penn tags.",
            ],
            notes
        );
    }

    internal static string Read(string sample, CorpusOptions options = null) =>
        string.Join(" | ", Corpus.Parse(sample.Replace('|', '\n').Replace('→', '\t'), options));
}
