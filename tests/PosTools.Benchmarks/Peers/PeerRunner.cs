using PosTools.Text.Tokens;

namespace PosTools.Benchmarks;

/// <summary>Installs, trains, runs and scores the peers.</summary>
internal sealed class PeerRunner(Bench bench)
{
    private const string OpenNlpJar = "/usr/share/java/opennlp-tools.jar";

    private string Training => bench.CorpusPath("ewt/train.conllu");

    public Contender Wink()
    {
        string folder = bench.Artifact("wink");
        if (!Directory.Exists(Path.Combine(folder, "node_modules", "wink-nlp")))
        {
            Bench.Run(
                "npm",
                "install",
                "--prefix",
                folder,
                "--no-audit",
                "--no-fund",
                "wink-nlp@2.4",
                "wink-eng-lite-web-model@1"
            );
        }

        return Peer("wink-nlp", bench.BrownText, "node", Script("wink.js"), folder);
    }

    public Contender Nltk()
    {
        InstallUnless(Directory.Exists("/usr/lib/python3/dist-packages/nltk"), "python3-nltk");
        return Peer(
            "NLTK",
            bench.BrownStart,
            "/usr/bin/python3",
            Script("nltk_peer.py"),
            bench.Artifact("nltk.pickle"),
            Training
        );
    }

    public Contender OpenNlp()
    {
        InstallUnless(File.Exists(OpenNlpJar), "opennlp default-jdk-headless");
        return Peer(
            "OpenNLP",
            bench.BrownStart,
            "java",
            "-cp",
            OpenNlpJar,
            Script("OpenNlpPeer.java"),
            bench.Artifact("opennlp"),
            Training
        );
    }

    private static void InstallUnless(bool isInstalled, string packages)
    {
        if (!isInstalled)
        {
            Bench.Run(
                Environment.IsPrivilegedProcess ? "env" : "sudo",
                "sh",
                "-c",
                $"apt-get update -qq && apt-get install -y -qq --no-install-recommends {packages}"
            );
        }
    }

    private string Script(string name) => Path.Combine(bench.Root, "tests", "PosTools.Benchmarks", "Peers", name);

    /// <summary>A peer's program times itself on one text, and writes its tags for EWT test.</summary>
    private Contender Peer(string name, string text, string program, params string[] arguments)
    {
        string scored = bench.Write("ewt-test.txt", writer =>
                writer.Write(TaggedText.RawText(bench.Test).Replace('\u00A0', ' '))
            ),
            output = bench.Artifact(name + ".tsv");
        return new Contender(
            name,
            text,
            () => double.Parse(Bench.Run(program, [.. arguments, text, scored, output]), CultureInfo.InvariantCulture),
            () => Score(name, output),
            IsOurs: false
        );
    }

    private double Score(string name, string output)
    {
        IEnumerable<Sentence> predicted = File.ReadAllText(output)
            .Split("\n\n")
            .Select(block =>
                block.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => row.Split('\t')).ToList()
            )
            .Where(rows => rows.Count > 0)
            .Select(rows =>
                Sentence.FromTags([.. rows.Select(row => row[0])], [.. rows.Select(row => row[1])], TagSet.Universal)
            );
        return Evaluator
            .Score(bench.Test, predicted, name, new EvaluationOptions { TagSet = TagSet.Universal })
            .Accuracy.Value;
    }
}
