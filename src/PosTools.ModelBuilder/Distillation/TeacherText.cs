using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Transformer;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// MASC and the PowerShell documentation, model-labelled by the shipped transformer. The labels are kept for the next
/// run.
/// </summary>
internal static class TeacherText
{
    private const string Kind = "teacher's labels";
    private const int BatchSentences = 2_000;

    public static List<Lesson> Label(Workspace work, TransformerTagger teacher)
    {
        byte[] teacherFile = File.ReadAllBytes(work.ModelPath("neural/transformer.postagger"));
        uint checksum = Crc32.Of(teacherFile, 0, teacherFile.Length);
        string cache = work.ArtifactPath(Invariant($"teacher-{checksum:x8}.labels"));
        if (!File.Exists(cache))
        {
            List<Lesson> lessons =
            [
                .. UnlabelledText
                    .Sentences(work)
                    .Chunk(BatchSentences)
                    .SelectMany(batch => batch.Zip(teacher.Score(batch), ToLesson)),
            ];
            ModelFile.Save(cache, Kind, writer => writer.List(lessons, lesson => Write(lesson, writer)));
        }

        ModelReader reader = ModelFile.Open(cache, Kind);
        return reader.List(() => Read(reader));
    }

    private static void Write(Lesson lesson, ModelWriter writer)
    {
        writer.Texts(lesson.Words);
        writer.Array(lesson.Classes);
        writer.Array(lesson.Seconds);
        writer.Array(lesson.SecondShares);
    }

    private static Lesson Read(ModelReader reader) =>
        new(
            Words: reader.Texts(),
            Classes: reader.Array<byte>(),
            Seconds: reader.Array<byte>(),
            SecondShares: reader.Array<float>()
        );

    private static Lesson ToLesson(string[] words, float[][] scores)
    {
        var lesson = Lesson.Certain(words, scores.Select(static word => Scores.Best(word)));
        for (int i = 0; i < words.Length; i++)
        {
            int second = Scores.Best(scores[i], except: lesson.Classes[i]);
            float lead = scores[i][lesson.Classes[i]] - scores[i][second];
            lesson.Seconds[i] = (byte)second;
            lesson.SecondShares[i] = 1 / (1 + MathF.Exp(lead));
        }

        return lesson;
    }
}
