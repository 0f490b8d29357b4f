using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>
/// A magic command that takes the rest of its cell as text. Only a kernel is given that, so it is one.
/// </summary>
internal sealed class MagicKernel : Kernel, IKernelCommandHandler<SubmitCode>
{
    private const string TaggerOption = "--tagger";
    private const string TagSetOption = "--tagset";

    private readonly Func<string, Tagger?, TagSet?, object> run;

    public MagicKernel(string name, string description, Func<string, Tagger?, TagSet?, object> run)
        : base(name)
    {
        this.run = run;
        KernelInfo.Description = description;
        KernelSpecifierDirective = new KernelSpecifierDirective("#!" + name, name)
        {
            Description = description,
            Parameters =
            {
                new KernelDirectiveParameter(
                    TaggerOption,
                    "A built-in tagger's name, a C# variable that holds a tagger, or a model file"
                ).AddCompletions(static () => Tagger.BuiltIn.Select(static tagger => tagger.Name)),
                new KernelDirectiveParameter(TagSetOption, "Penn, Universal or Universal12").AddCompletions(static () =>
                    ["Penn", "Universal", "Universal12"]
                ),
            },
        };
    }

    public override KernelSpecifierDirective KernelSpecifierDirective { get; }

    Task IKernelCommandHandler<SubmitCode>.HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        string? Option(string name) => command.Parameters.TryGetValue(name, out string? value) ? value.Trim('"') : null;
        try
        {
            Tagger? tagger = Option(TaggerOption) is { } name ? ToTagger(name) : null;
            TagSet? set = Option(TagSetOption) is { } setName ? TagInventory.ParseOutputSet(setName) : null;
            context.Display(run(command.Code, tagger, set));
        }
        catch (Exception error) when (error is PosToolsException or IOException or UnauthorizedAccessException)
        {
            context.Fail(command, message: error.Message);
        }

        return Task.CompletedTask;
    }

    private Tagger ToTagger(string name) => FindVariable(name) ?? Tagger.Find(name) ?? Tagger.LoadNamed(name, name);

    /// <summary>The C# kernel's assembly is the host's own, so its variables are read late-bound.</summary>
    private Tagger? FindVariable(string name)
    {
        object?[] arguments = [name, null];
        Kernel? csharp = RootKernel.FindKernelByName("csharp");
        csharp?.GetType().GetMethod("TryGetValue")?.MakeGenericMethod(typeof(object)).Invoke(csharp, arguments);
        return arguments[1] as Tagger;
    }
}
