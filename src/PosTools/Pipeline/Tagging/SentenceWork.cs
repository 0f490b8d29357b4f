using PosTools.Learning.Models;

namespace PosTools.Pipeline.Tagging;

/// <summary>Tags some sentences and makes something of them. Each thread has a function of its own.</summary>
/// <param name="sentences">Must not be kept, as they are reused.</param>
/// <returns>What is left to do on the caller's thread, in the order of the text; null for nothing.</returns>
internal delegate Action? SentenceWork(List<TaggedBuffer> sentences);
