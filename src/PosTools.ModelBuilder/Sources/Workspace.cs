using PosTools.Learning.Models;
using PosTools.ModelBuilder.Dictionary;
using PosTools.Pipeline.Catalog;
using PosTools.Reading.Files;

namespace PosTools.ModelBuilder.Sources;

/// <summary>The corpora that shipped models may learn from, and the place that the models go.</summary>
internal sealed class Workspace(string corpora, string repository)
{
    public IReadOnlyList<Sentence> Web => field ??= Read("ewt/train.conllu");

    public IReadOnlyList<Sentence> Train => field ??= [.. Web, .. Read("gum-open/train.conllu")];

    public IReadOnlyList<Sentence> Dev => field ??= Read("ewt/dev.conllu");

    public WordNet WordNet => field ??= new WordNet();

    /// <summary>
    /// The shipped HMM is for looking into, so it is a bigram model, whose tables account for its whole trellis.
    /// </summary>
    public static TrainingOptions ShippedOptions() =>
        new()
        {
            VaryCase = true,
            Hmm = new HmmOptions { Order = 2 },
            TrainingData = BuiltInModels.Treebanks,
            License = BuiltInModels.License,
        };

    /// <summary>Running the same command again carries on from the checkpoint.</summary>
    public TrainingOptions NeuralOptions(string name)
    {
        TrainingOptions options = ShippedOptions();
        options.Dev = Dev;
        options.CheckpointPath = ArtifactPath(name + ".checkpoint");
        options.DevReport = static scores => Console.WriteLine("EWT dev: " + scores);
        options.Progress = PercentPrinter();
        return options;
    }

    public string ArtifactPath(string file)
    {
        DirectoryInfo folder = Directory.CreateDirectory(Path.Combine(repository, "artifacts", "models"));
        return Path.Combine(folder.FullName, file);
    }

    public string CorpusPath(string file) => Path.Combine(corpora, file);

    public string RepositoryPath(string file) => Path.Combine(repository, file);

    /// <summary>The lines of a file in data/training, without blanks and comments.</summary>
    public IEnumerable<string> TrainingLines(string name) =>
        TextFile
            .ReadLines(RepositoryPath("data/training/" + name))
            .Where(static line => line.Length > 0 && line[0] != '#');

    public string ModelPath(string file) => Path.Combine(repository, "data", "models", file);

    public void Ship(TaggingModel model, string name, string folder = "")
    {
        var tagger = new Tagger(name, model);
        tagger.Save(ModelPath(Path.Combine(folder, name.ToLowerInvariant() + ".postagger")));
        AccuracyReport report = Evaluator.Measure(Dev, tagger);
        Console.WriteLine(Invariant($"{name}: {report.Accuracy:P2} of Penn tags on EWT dev."));
    }

    public void Ship(Parser parser)
    {
        parser.Save(ModelPath(parser.Name.ToLowerInvariant() + ".posparser"));
        AccuracyReport report = Evaluator.Measure(Dev, Tagger.Default, new EvaluationOptions { Parser = parser });
        string scores = Invariant($"UAS {report.Uas:P2}, LAS {report.Las:P2}, lemmas {report.LemmaAccuracy:P2}");
        Console.WriteLine(Invariant($"{parser.Name}: {scores} on EWT dev, {report.WordsPerSecond:N0} words a second."));
    }

    /// <summary>Prints each whole percentage once.</summary>
    private static Action<double> PercentPrinter()
    {
        int shown = -1;
        return done =>
        {
            int percent = (int)(100 * done);
            if (percent != shown)
            {
                shown = percent;
                Console.Write(Invariant($"{percent}% "));
            }
        };
    }

    private IReadOnlyList<Sentence> Read(string file) => Corpus.Read(CorpusPath(file));
}
