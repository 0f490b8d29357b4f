using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace PosTools.Neural;

/// <summary>Finds ONNX Runtime and libtorch. Inside PowerShell nothing else does, and libtorch is too large to ship.</summary>
internal static class NativeLibraries
{
    private const string LibTorchVersion = "2.10.0";

    private static readonly Dictionary<string, IntPtr> Loaded = [];

    private static string Runtime =>
        (
            OperatingSystem.IsWindows() ? "win-"
            : OperatingSystem.IsMacOS() ? "osx-"
            : "linux-"
        ) + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    public static void FindBesideThisAssembly() =>
        AssemblyLoadContext.Default.ResolvingUnmanagedDll += static (assembly, name) =>
            assembly.GetName().Name is not ("Microsoft.ML.OnnxRuntime" or "TorchSharp") ? IntPtr.Zero
            : Loaded.TryGetValue(name, out IntPtr handle)
            || (Beside(name) is { } path && NativeLibrary.TryLoad(path, out handle))
                ? handle
            : IntPtr.Zero;

    /// <summary>The folder of a package that `./build.ps1 Torch` restores.</summary>
    public static string PackageFolder(string package, string version)
    {
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string folder = Path.Combine(cache, package.ToLowerInvariant(), version);
        return Directory.Exists(folder)
            ? folder
            : throw new PosToolsException(
                $"Training a neural model needs the NuGet package {package} {version}, which is not in '{cache}'. Run './build.ps1 Torch', or add that package to your project."
            );
    }

    public static void LoadTorch()
    {
        lock (Loaded)
        {
            if (Loaded.ContainsKey("LibTorchSharp"))
            {
                return;
            }

            string folder = Path.Combine(
                PackageFolder("libtorch-cpu-" + Runtime, LibTorchVersion),
                "runtimes",
                Runtime,
                "native"
            );
            foreach (string name in new[] { "c10", "torch_cpu", "torch" })
            {
                Loaded[name] = NativeLibrary.Load(Path.Combine(folder, FileName(name)));
            }

            string binding = Beside("LibTorchSharp")
                ?? throw new PosToolsException(
                    $"TorchSharp has no native library for {Runtime}, so neural models cannot be trained here."
                );
            Loaded["LibTorchSharp"] =
                NativeLibrary.TryLoad(binding, out IntPtr handle) ? handle
                : OperatingSystem.IsLinux() ? LoadWithOlderLibStdCpp(binding)
                : NativeLibrary.Load(binding);
        }
    }

    private static string FileName(string name) =>
        OperatingSystem.IsWindows() ? name + ".dll" : "lib" + name + (OperatingSystem.IsMacOS() ? ".dylib" : ".so");

    private static string? Beside(string name)
    {
        string file = FileName(Path.GetFileNameWithoutExtension(name));
        string[] folders =
        [
            Path.GetDirectoryName(typeof(NativeLibraries).Assembly.Location) ?? string.Empty,
            AppContext.BaseDirectory,
        ];
        return folders
            .SelectMany(folder =>
                new[] { Path.Combine(folder, "runtimes", Runtime, "native", file), Path.Combine(folder, file) }
            )
            .FirstOrDefault(File.Exists);
    }

    /// <summary>
    /// The binding asks for GLIBCXX_3.4.32, which Debian 12 lacks, for a marker symbol that it never calls. A private copy
    /// with that one version need marked weak loads.
    /// </summary>
    private static IntPtr LoadWithOlderLibStdCpp(string binding)
    {
        const ushort Weak = 2;
        byte[] library = File.ReadAllBytes(binding);
        ReadOnlySpan<byte> versionHashAndNoFlags = [0x42, 0xF8, 0x97, 0x02, 0, 0];
        if (library.AsSpan().IndexOf(versionHashAndNoFlags) is >= 0 and int entry)
        {
            BinaryPrimitives.WriteUInt16LittleEndian(library.AsSpan(entry + 4), Weak);
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory("postools");
        try
        {
            string copy = Path.Combine(folder.FullName, Path.GetFileName(binding));
            File.WriteAllBytes(copy, library);
            return NativeLibrary.Load(copy);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
