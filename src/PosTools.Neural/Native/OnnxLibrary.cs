using System.Runtime.InteropServices;
using Microsoft.ML.OnnxRuntime;

namespace PosTools.Neural.Native;

/// <summary>Starts our own copy of ONNX Runtime, with its telemetry off.</summary>
internal static partial class OnnxLibrary
{
    private const string NoTelemetry = "ORT_DISABLE_TELEMETRY";

    private static readonly Lock Starting = new();
    private static bool hasStarted;

    public static void Start()
    {
        lock (Starting)
        {
            if (hasStarted)
            {
                return;
            }

            ForbidTelemetry();
            try
            {
                LoadOwnCopy();
                OrtEnv.Instance().DisableTelemetryEvents();
            }
            catch (Exception error)
                when (error is TypeInitializationException or DllNotFoundException or BadImageFormatException)
            {
                throw new PosToolsException(LoadFailure(), error);
            }

            hasStarted = true;
        }
    }

    /// <summary>
    /// The library stores a device identifier as it starts, before any of its functions can say no. It reads the C
    /// library's environment, which .NET's own setter does not reach.
    /// </summary>
    private static void ForbidTelemetry()
    {
        Environment.SetEnvironmentVariable(NoTelemetry, "1");
        int status = OperatingSystem.IsWindows()
            ? SetWindowsVariable(NoTelemetry, "1")
            : SetUnixVariable(NoTelemetry, "1", overwrite: 1);
        if (status != 0)
        {
            throw new PosToolsException("ONNX Runtime was not started, as its telemetry could not be turned off.");
        }
    }

    /// <summary>
    /// Windows keeps an older copy in System32, which a search by name would find. Once ours is loaded, the name means
    /// ours.
    /// </summary>
    private static void LoadOwnCopy()
    {
        if (NativeLibraries.Beside("onnxruntime") is { } path)
        {
            NativeLibrary.Load(path);
        }
    }

    private static string LoadFailure()
    {
        string cause = $"ONNX Runtime could not be loaded on {RuntimeInformation.RuntimeIdentifier}.";
        return OperatingSystem.IsWindows()
            ? $"{cause} It needs the Microsoft Visual C++ runtime: install the latest Visual C++ Redistributable."
            : $"{cause} Build the module on this machine with './build.ps1 Build'.";
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetUnixVariable(string name, string value, int overwrite);

    [LibraryImport("ucrtbase", EntryPoint = "_putenv_s", StringMarshalling = StringMarshalling.Utf8)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static partial int SetWindowsVariable(string name, string value);
}
