using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Neural;

namespace PosTools.ModelBuilder;

/// <summary>MASC and the PowerShell documentation, model-labelled by the shipped transformer. The labels are kept for the next run.</summary>
internal static class TeacherText
{
    private const string Kind = "teacher's labels";

    public static List<Lesson> Label(Workspace work, TransformerTagger teacher)
    {
        byte[] teacherFile = File.ReadAllBytes(work.ModelPath("neural/transformer.postagger"));
        string cache = work.ArtifactPath(
            Invariant($"teacher-{Crc32.Of(teacherFile, 0, teacherFile.Length):x8}.labels")
        );
        if (!File.Exists(cache))
        {
            List<Lesson> lessons =
            [
                .. UnlabelledText
                    .Sentences(work)
                    .Chunk(2_000)
                    .SelectMany(batch => batch.Zip(teacher.Score(batch), ToLesson)),
            ];
            ModelFile.Save(cache, Kind, writer => writer.List(lessons, lesson =>
                {
                    writer.Texts(lesson.Words);
                    writer.Array(lesson.Classes);
                    writer.Array(lesson.Seconds);
                    writer.Array(lesson.SecondShares);
                }));
        }

        ModelReader reader = ModelFile.Open(cache, Kind);
        return reader.List(() =>
            new Lesson(reader.Texts(), reader.Array<byte>(), reader.Array<byte>(), reader.Array<float>())
        );
    }

    private static Lesson ToLesson(string[] words, float[][] scores)
    {
        var lesson = Lesson.Certain(words, scores.Select(static word => Scores.Best(word)));
        for (int i = 0; i < words.Length; i++)
        {
            int second = Scores.Best(scores[i], except: lesson.Classes[i]);
            (lesson.Seconds[i], lesson.SecondShares[i]) = (
                (byte)second,
                1 / (1 + MathF.Exp(scores[i][lesson.Classes[i]] - scores[i][second]))
            );
        }

        return lesson;
    }
}
