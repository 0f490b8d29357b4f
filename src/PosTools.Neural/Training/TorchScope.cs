using System.Runtime.CompilerServices;
using TorchSharp;

namespace PosTools.Neural.Training;

/// <summary>
/// Frees the tensors made inside it, and holds finalizers back meanwhile. TorchSharp passes each plain number to
/// libtorch
/// in a temporary that it does not keep alive, so a collection on another thread could free one in the middle of a
/// call.
/// Keep a scope short: one step or one batch.
/// </summary>
internal sealed class TorchScope : IDisposable
{
    private static readonly TimeSpan WaitForGate = TimeSpan.FromMilliseconds(200);

    [ThreadStatic]
    private static int depth;

    private readonly TaskCompletionSource ended = new();
    private readonly DisposeScope tensors;

    public TorchScope()
    {
        depth++;
        if (depth == 1)
        {
            HoldFinalizersBack();
        }

        tensors = torch.NewDisposeScope();
    }

    public void Dispose()
    {
        depth--;
        ended.TrySetResult();
        tensors.Dispose();
    }

    /// <summary>A process has one finalizer thread, so nothing is finalized while it waits in a gate.</summary>
    private void HoldFinalizersBack()
    {
        var reached = new TaskCompletionSource();
        Gate.Abandon(reached, ended.Task);
        int generation = 0;
        while (!reached.Task.IsCompleted)
        {
            GC.Collect(generation);
            reached.Task.Wait(WaitForGate);
            generation = Math.Min(generation + 1, GC.MaxGeneration);
        }
    }

    private sealed class Gate(TaskCompletionSource reached, Task ended)
    {
        ~Gate()
        {
            reached.SetResult();
            ended.Wait();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static void Abandon(TaskCompletionSource reached, Task ended) => _ = new Gate(reached, ended);
    }
}
