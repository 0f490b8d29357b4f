using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Learning.Models;

/// <summary>A sentence's words, which a model only reads, and beside them the model's choices.</summary>
internal sealed class TaggedBuffer(SentenceBuffer words)
{
    /// <summary>The pipeline sets this anew for each sentence, so that the arrays of choices are reused.</summary>
    public SentenceBuffer Words { get; set; } = words;

    public TagChoices Choices { get; } = new();

    public int Count => Words.Count;

    /// <inheritdoc cref="SentenceBuffer.Forms"/>
    public string[] Forms => Words.Forms;

    public TextSlice this[int index] => Words[index];

    public override string ToString() => Words.ToString();
}
