using System.Reflection;
using System.Runtime.CompilerServices;
using PosTools.Documents;

namespace PosTools.Tests;

public class DocumentsBindingTests
{
    /// <summary>The readers are compiled against the netstandard2.0 build, whose stand-ins this build lacks.</summary>
    [Fact]
    public void EveryReaderCompilesAgainstThisBuildOfTheCore()
    {
        const BindingFlags Access = BindingFlags.Public | BindingFlags.NonPublic;
        const BindingFlags Declared = Access | BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static;
        MethodBase[] methods =
        [
            .. typeof(DocumentReaders)
                .Assembly.GetTypes()
                .SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>())
                .Where(method => !method.ContainsGenericParameters && method.GetMethodBody() is not null),
        ];

        Assert.NotEmpty(methods);
        Assert.All(methods, method => RuntimeHelpers.PrepareMethod(method.MethodHandle));
    }
}
