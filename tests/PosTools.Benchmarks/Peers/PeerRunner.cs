namespace PosTools.Benchmarks;

/// <summary>A tagger's Universal F1 on the raw text of EWT test, and its speed on one thread.</summary>
internal sealed record SpeedResult(string Name, double Accuracy, double WordsPerSecond, bool IsOurs);

/// <summary>Installs, trains, times and scores the peers. All speeds count the same words: those that PosTools finds in the text.</summary>
internal sealed class PeerRunner(Bench bench)
{
    public IEnumerable<SpeedResult> Run()
    {
        string scripts = Path.Combine(bench.Root, "tests", "PosTools.Benchmarks", "Peers"), folder = bench.Artifact("wink"), training = bench.CorpusPath("ewt/train.conllu");
        if (!Directory.Exists(Path.Combine(folder, "node_modules", "wink-nlp")))
        {
            Bench.Run("npm", "install", "--prefix", folder, "--no-audit", "--no-fund", "wink-nlp@2.4", "wink-eng-lite-web-model@1");
        }

        if (!Directory.Exists("/usr/lib/python3/dist-packages/nltk") || !File.Exists("/usr/share/java/opennlp-tools.jar"))
        {
            string[] install = ["sh", "-c", "apt-get update -qq && apt-get install -y -qq --no-install-recommends python3-nltk opennlp default-jdk-headless"];
            Bench.Run(Environment.IsPrivilegedProcess ? "env" : "sudo", install);
        }

        yield return Measure("wink-nlp", bench.BrownText, runs: 3, "node", Path.Combine(scripts, "wink.js"), folder);
        yield return Measure("NLTK", bench.BrownStart, runs: 1, "/usr/bin/python3", Path.Combine(scripts, "nltk_peer.py"), bench.Artifact("nltk.pickle"), training);
        yield return Measure("OpenNLP", bench.BrownStart, runs: 1, "java", "-cp", "/usr/share/java/opennlp-tools.jar", Path.Combine(scripts, "OpenNlpPeer.java"), bench.Artifact("opennlp"), training);
    }

    private SpeedResult Measure(string name, string text, int runs, string program, params string[] arguments)
    {
        string scored = bench.Write("ewt-test.txt", writer => writer.Write(Corpus.RawText(bench.Test).Replace('\u00A0', ' '))), output = bench.Artifact(name + ".tsv");
        double seconds = Bench.Median(runs, () => double.Parse(Bench.Run(program, [.. arguments, text, scored, output]), CultureInfo.InvariantCulture));
        IEnumerable<Sentence> predicted = File.ReadAllText(output).Split("\n\n").Select(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => row.Split('\t')).ToList())
            .Where(rows => rows.Count > 0).Select(rows => Sentence.FromTags([.. rows.Select(row => row[0])], [.. rows.Select(row => row[1])], TagSet.Universal));
        return new SpeedResult(name, Evaluator.Score(bench.Test, predicted, name, new EvaluationOptions { TagSet = TagSet.Universal }).Accuracy.Value, bench.WordsIn(text) / seconds, IsOurs: false);
    }
}
