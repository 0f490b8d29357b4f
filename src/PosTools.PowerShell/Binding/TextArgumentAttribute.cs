namespace PosTools.PowerShell.Binding;

/// <summary>Takes a sentence for its text, where PowerShell would make "word/TAG" strings of it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TextArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Arguments.Unwrap(inputData) is IList items ? items.Cast<object?>().Select(ToText).ToArray() : ToText(inputData);

    private static object? ToText(object? input)
    {
        if (input is null)
        {
            return null;
        }

        var wrapped = PSObject.AsPSObject(input);
        if (PipedObjects.ToToken(wrapped) is not null)
        {
            throw new ArgumentTransformationMetadataException(
                "A word's tag depends on its whole sentence, "
                    + "so give text or sentences (Get-PosTag -AsSentence), not tokens."
            );
        }

        return PipedObjects.ToSentence(wrapped)?.Text ?? PipedObjects.ToPassage(wrapped)?.Text ?? input;
    }
}
