using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Checks;

/// <summary>Checks of the arguments that public members are given.</summary>
internal static class Guard
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);
}
