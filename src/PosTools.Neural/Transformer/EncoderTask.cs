namespace PosTools.Neural.Transformer;

/// <summary>Which heads a forward pass computes.</summary>
internal enum EncoderTask
{
    /// <summary>Only <see cref="EncoderOutput.Tags"/>.</summary>
    Tagging,

    /// <summary>Every <see cref="EncoderOutput"/>.</summary>
    Parsing,
}
