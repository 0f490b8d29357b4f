using System.Buffers.Binary;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace PosTools.Neural.Native;

/// <summary>
/// Finds ONNX Runtime and libtorch. Inside PowerShell nothing else does, and libtorch is too large to ship.
/// </summary>
internal static class NativeLibraries
{
    private const string LibTorchVersion = "2.10.0";
    private const string TorchBinding = "LibTorchSharp";

    private static readonly Dictionary<string, IntPtr> Loaded = [];

    private static string Runtime =>
        Platform + "-" + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    private static string Platform
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return "win";
            }

            return OperatingSystem.IsMacOS() ? "osx" : "linux";
        }
    }

    public static void FindBesideThisAssembly() => AssemblyLoadContext.Default.ResolvingUnmanagedDll += Resolve;

    /// <summary>The folder of a package that `./build.ps1 Torch` restores.</summary>
    public static string PackageFolder(string package, string version)
    {
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string folder = Path.Combine(cache, package.ToLowerInvariant(), version);
        if (!Directory.Exists(folder))
        {
            throw new PosToolsException(
                $"Training a neural model needs the NuGet package {package} {version}, which is not in '{cache}'. "
                    + "Run './build.ps1 Torch', or add that package to your project."
            );
        }

        return folder;
    }

    public static void LoadTorch()
    {
        lock (Loaded)
        {
            if (Loaded.ContainsKey(TorchBinding))
            {
                return;
            }

            string package = PackageFolder("libtorch-cpu-" + Runtime, LibTorchVersion);
            string folder = Path.Combine(package, "runtimes", Runtime, "native");
            foreach (string name in new[] { "c10", "torch_cpu", "torch" })
            {
                Loaded[name] = NativeLibrary.Load(Path.Combine(folder, FileName(name)));
            }

            string binding = Beside(TorchBinding)
                ?? throw new PosToolsException(
                    $"TorchSharp has no native library for {Runtime}, so neural models cannot be trained here."
                );
            Loaded[TorchBinding] = LoadBinding(binding);
        }
    }

    private static IntPtr Resolve(Assembly assembly, string name)
    {
        if (assembly.GetName().Name is not ("Microsoft.ML.OnnxRuntime" or "TorchSharp"))
        {
            return IntPtr.Zero;
        }

        if (Loaded.TryGetValue(name, out IntPtr loaded))
        {
            return loaded;
        }

        string? path = Beside(name);
        return path is not null && NativeLibrary.TryLoad(path, out IntPtr handle) ? handle : IntPtr.Zero;
    }

    private static IntPtr LoadBinding(string path)
    {
        if (NativeLibrary.TryLoad(path, out IntPtr handle))
        {
            return handle;
        }

        // Elsewhere, loading again throws the system's own error.
        return OperatingSystem.IsLinux() ? LoadWithOlderLibStdCpp(path) : NativeLibrary.Load(path);
    }

    private static string FileName(string name) =>
        Platform switch
        {
            "win" => $"{name}.dll",
            "osx" => $"lib{name}.dylib",
            _ => $"lib{name}.so",
        };

    /// <summary>The path of a native library that came with this assembly, if it is there.</summary>
    public static string? Beside(string name)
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
    /// The binding asks for GLIBCXX_3.4.32, which Debian 12 lacks, for a marker symbol that it never calls. A private
    /// copy with that one version need marked weak loads.
    /// </summary>
    private static IntPtr LoadWithOlderLibStdCpp(string binding)
    {
        const ushort Weak = 2;
        const int FlagsOffset = 4;
        byte[] library = File.ReadAllBytes(binding);
        ReadOnlySpan<byte> versionHashAndNoFlags = [0x42, 0xF8, 0x97, 0x02, 0, 0];
        int entry = library.AsSpan().IndexOf(versionHashAndNoFlags);
        if (entry >= 0)
        {
            BinaryPrimitives.WriteUInt16LittleEndian(library.AsSpan(entry + FlagsOffset), Weak);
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
