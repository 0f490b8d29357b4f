using System.Text.Json;

namespace PosTools.Tests;

public class ProblemFinderTests
{
    [Theory]
    [InlineData("The nightly export failed again.", "nightly export failed", "failed", null, "nightly export")]
    [InlineData("Unable to mount the volumes", "unable to mount volume", "Unable to", "mount", "volumes")]
    [InlineData("We can't sign in to the wiki.", "cannot sign in to wiki", "can't", "sign", "wiki")]
    [InlineData("The fan is not spinning", "fan does not spin", "not", "spin", "fan")]
    [InlineData("Gateway not reachable", "gateway not reachable", "not", null, "Gateway")]
    [InlineData("No driver found", "no driver found", "found", null, "driver")]
    [InlineData("NPE in SessionCache#evict", "npe in sessioncache#evict", "NPE", null, "SessionCache#evict")]
    [InlineData("Error writing the index", "error writing index", "Error", "write", "index")]
    [InlineData("ZipReader throws IOException", "zipreader ioexception", "IOException", null, "ZipReader")]
    [InlineData("Build Is Broken On ARM", "broken build", "Broken", null, "Build")]
    [InlineData("The intranet is down", "intranet down", "down", null, "intranet")]
    [InlineData("Fix the release script", "fix release script", "Fix", null, "release script")]
    [InlineData("Fix TestQueue failure", "testqueue failure", "failure", null, "TestQueue")]
    [InlineData("Update check fails behind a proxy", "update check failed", "fails", null, "Update check")]
    [InlineData("The printer on the top floor jammed", "printer jammed", "jammed", null, "printer")]
    [InlineData("Thread leak in WorkerPool", "thread leak in workerpool", "leak", null, "WorkerPool")]
    [InlineData("disk 0 failed", "disk failed", "failed", null, "disk 0")]
    [InlineData("Segmentation fault", "segmentation fault", "Segmentation fault", null, null)]
    public void Each_kind_of_cue_is_read(string text, string name, string cue, string action, string target)
    {
        Problem problem = Assert.Single(Find(text));

        Assert.Equal((name, cue, action, target), (problem.Name, problem.Cue, problem.Action, problem.Target));
        Assert.Equal(name, problem.ToString());
    }

    [Theory]
    [InlineData("The patch broke the login page.", "login page")]
    [InlineData("A long query hangs our database", "database")]
    [InlineData("The upgrade breaks backups", "backups")]
    [InlineData("The editor crashes every morning.", "editor")]
    [InlineData("The tablet freezes a lot", "tablet")]
    [InlineData("The build broke two days ago", "build")]
    public void What_a_verb_harms_is_its_target_but_a_time_is_not(string text, string target) =>
        Assert.Equal(target, Assert.Single(Find(text)).Target);

    [Theory]
    [InlineData("No errors found")]
    [InlineData("Port not set, defaulting to 8080")]
    [InlineData("No proxy found, using the default")]
    [InlineData("This issue tracks the next release")]
    [InlineData("Do not run the backup on Sundays")]
    [InlineData("Pass the exception to the caller")]
    [InlineData("The import does not crash")]
    [InlineData("It never throws an exception")]
    [InlineData("Tests run: 5, Failures: 0, Errors: 0")]
    [InlineData("0 tests failed")]
    [InlineData("errors=0")]
    [InlineData("The problem has been resolved.")]
    [InlineData("Add retry on failure")]
    [InlineData("Avoid socket leaks in the pool")]
    [InlineData("Store: Do not throw an exception on close")]
    [InlineData("The client should not fail if the file is missing")]
    [InlineData("Failed uploads should be retried")]
    [InlineData("Fail fast when the config is invalid")]
    [InlineData("If the upload fails, try again.")]
    [InlineData("Metrics for failed requests")]
    [InlineData("FailureDetector started with fail-on-error")]
    [InlineData("Request done [status = 0x1 - INVALID]")]
    public void What_is_denied_supposed_or_asked_for_is_passed_over(string text) => Assert.Empty(Find(text));

    [Theory]
    [InlineData("Connection refused: error 111", "connection refused")]
    [InlineData("The backup failed with error 5", "backup failed")]
    [InlineData("Error: cannot open the file", "cannot open file")]
    [InlineData("Failed to load hive [HRESULT = 0x80070002 - ERROR_FILE_NOT_FOUND]", "failed to load hive")]
    [InlineData("Email is down and the phones don't ring", "email down|phone does not ring")]
    public void One_trouble_is_one_problem(string text, string names) =>
        Assert.Equal(names, string.Join("|", Find(text)));

    [Theory]
    [InlineData("Job 17 fails", "The jobs have failed.")]
    [InlineData("Scanner not starting", "My scanner didn't start.")]
    [InlineData("Missing icon", "The icons are missing.")]
    [InlineData("Could not reach host 10.0.0.1", "Can't reach host db.example.org")]
    [InlineData("Invalid user ann from 10.0.0.1", "Invalid user bob from 10.0.0.2")]
    [InlineData("Editor crash", "The editor crashed.")]
    public void The_same_trouble_has_the_same_name(string one, string other) =>
        Assert.Equal(Assert.Single(Find(one)).Name, Assert.Single(Find(other)).Name);

    [Theory]
    [InlineData("Backup/VB job/VB failed/JJ", TagSet.Penn)]
    [InlineData("Backup/NOUN job/NOUN failed/VERB", TagSet.Universal)]
    public void Wrong_tags_and_other_tag_sets_do(string tagged, TagSet set) =>
        Assert.Equal("Backup job", Assert.Single(ProblemFinder.Default.Find(Tagged(tagged, set))).Target);

    [Fact]
    public void A_problem_knows_its_place()
    {
        using var file = new TempFile("All is well.\n\nThe pump failed.\n");

        Problem problem = Assert.Single(Tagger.Default.TagFile(file.Path).SelectMany(ProblemFinder.Default.Find));

        Assert.Equal(("The pump failed.", file.Path, 3), (problem.Text, problem.Path, problem.Line));
    }

    [Fact]
    public void Any_row_of_words_gives_problems_with_names()
    {
        string[] words = "no not fix failed to error ( ) [ ] : 0 is the 's job missing found do ' - of user".Split(' ');
        var random = new Random(1);
        int found = 0;
        for (int round = 0; round < 5000; round++)
        {
            string[] row = random.GetItems(words, random.Next(1, 9));
            string[] tags = random.GetItems(["NOUN", "VERB", "ADJ", "ADV"], row.Length);
            IReadOnlyList<Problem> problems = ProblemFinder.Default.Find(
                Sentence.FromTags(row, tags, TagSet.Universal)
            );

            Assert.All(problems, problem => Assert.NotEmpty(problem.Name));
            Assert.All(problems, problem => Assert.NotEqual(string.Empty, problem.Target));
            found += problems.Count;
        }

        Assert.NotEqual(0, found);
    }

    [Fact]
    public void The_shared_cases_hold()
    {
        foreach (string line in File.ReadLines(CasePath("problems.jsonl")))
        {
            using JsonDocument row = JsonDocument.Parse(line);
            List<Problem> problems = Find(row.RootElement.GetProperty("text").GetString()!);
            if (row.RootElement.GetProperty("target").GetString() is { } target)
            {
                Assert.Contains(target, Assert.Single(problems).Target, StringComparison.OrdinalIgnoreCase);
            }
            else
            {
                Assert.Empty(problems);
            }
        }
    }

    [SharedTheory("loghub")]
    [InlineData("Windows.log", "Failed to get next element")]
    [InlineData("Linux.log", "authentication failure")]
    [InlineData("Apache.log", "in error state")]
    public void A_logs_chief_trouble_is_one_name_in_its_top_three(string log, string words)
    {
        IEnumerable<Sentence> sentences = Tagger.Default.Tag(PassageReader.ReadFile(CorpusPath("loghub/" + log)));
        List<Problem> problems = [.. sentences.SelectMany(ProblemFinder.Default.Find)];

        IEnumerable<Problem> chief = problems.Where(problem => problem.Text.Contains(words, StringComparison.Ordinal));
        string name = Assert.Single(chief.Select(problem => problem.Name).Distinct());
        var largest = problems.CountBy(problem => problem.Name).OrderByDescending(pair => pair.Value).Take(3);
        Assert.Contains(name, largest.Select(pair => pair.Key));
    }

    private static List<Problem> Find(string text) =>
        [.. Tagger.Default.Tag(text).SelectMany(ProblemFinder.Default.Find)];
}
