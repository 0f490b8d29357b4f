import java.io.*;
import java.nio.file.*;
import opennlp.tools.formats.conllu.*;
import opennlp.tools.postag.*;
import opennlp.tools.sentdetect.*;
import opennlp.tools.tokenize.*;
import opennlp.tools.util.*;

/** Usage: OpenNlpPeer.java model-prefix training-conllu timed-text scored-text output. Prints the seconds for the timed text. */
public class OpenNlpPeer {
    public static void main(String[] args) throws IOException {
        File sentenceFile = new File(args[0] + ".sentences"), tokenFile = new File(args[0] + ".tokens"), tagFile = new File(args[0] + ".tags");
        PrintStream console = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        if (!tagFile.exists()) {
            InputStreamFactory training = new MarkableFileInputStreamFactory(new File(args[1]));
            TrainingParameters perceptron = TrainingParameters.defaultParams();
            perceptron.put(TrainingParameters.ALGORITHM_PARAM, "PERCEPTRON");
            perceptron.put(TrainingParameters.CUTOFF_PARAM, 0);
            SentenceDetectorME.train("en", new ConlluSentenceSampleStream(new ConlluStream(training), 10), new SentenceDetectorFactory("en", true, null, null), TrainingParameters.defaultParams()).serialize(sentenceFile);
            TokenizerME.train(new ConlluTokenSampleStream(new ConlluStream(training)), new TokenizerFactory("en", null, true, null), TrainingParameters.defaultParams()).serialize(tokenFile);

            // OpenNLP's reader would merge "do" and "n't", so the words and tags are read here.
            var samples = new java.util.ArrayList<POSSample>();
            for (String block : Files.readString(Path.of(args[1])).strip().split("\n\n")) {
                var rows = block.lines().map(line -> line.split("\t")).filter(row -> row[0].matches("\\d+")).toList();
                samples.add(new POSSample(rows.stream().map(row -> row[1]).toList(), rows.stream().map(row -> row[3]).toList()));
            }
            POSTaggerME.train("en", ObjectStreamUtils.createObjectStream(samples), perceptron, new POSTaggerFactory()).serialize(tagFile);
        }

        var splitter = new SentenceDetectorME(new SentenceModel(sentenceFile));
        var tokenizer = new TokenizerME(new TokenizerModel(tokenFile));
        var tagger = new POSTaggerME(new POSModel(tagFile));
        long start = System.nanoTime();
        for (String sentence : splitter.sentDetect(Files.readString(Path.of(args[2])))) {
            tagger.tag(tokenizer.tokenize(sentence));
        }
        console.println((System.nanoTime() - start) / 1e9);

        var rows = new StringBuilder();
        for (String paragraph : Files.readString(Path.of(args[3])).split("\n\n")) {
            for (String sentence : splitter.sentDetect(paragraph)) {
                String[] words = tokenizer.tokenize(sentence), tags = tagger.tag(words);
                for (int i = 0; i < words.length; i++) {
                    rows.append(words[i]).append('\t').append(tags[i]).append('\n');
                }
                rows.append('\n');
            }
        }
        Files.writeString(Path.of(args[4]), rows);
    }
}
