using System.Runtime.CompilerServices;
using TorchSharp;

namespace PosTools.Neural;

/// <summary>
/// Frees the tensors made inside it, and holds finalizers back meanwhile. TorchSharp passes each plain number to libtorch
/// in a temporary that it does not keep alive, so a collection on another thread could free one in the middle of a call.
/// Keep a scope short: one step or one batch.
/// </summary>
internal sealed class TorchScope : IDisposable
{
    [ThreadStatic]
    private static int depth;

    private readonly TaskCompletionSource ended = new();
    private readonly DisposeScope tensors;

    public TorchScope()
    {
        if (depth++ == 0)
        {
            // A process has one finalizer thread, so nothing is finalized while it waits in a Gate.
            var reached = new TaskCompletionSource();
            Gate.Abandon(reached, ended.Task);
            for (int generation = 0; !reached.Task.IsCompleted; generation = Math.Min(generation + 1, GC.MaxGeneration))
            {
                GC.Collect(generation);
                reached.Task.Wait(TimeSpan.FromMilliseconds(200));
            }
        }

        tensors = torch.NewDisposeScope();
    }

    public void Dispose()
    {
        depth--;
        ended.TrySetResult();
        tensors.Dispose();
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
