namespace PosTools.Documents.Mail;

/// <summary>What a message's headers say of its place in a thread.</summary>
internal enum MessageRole
{
    Unknown,
    New,
    ReplyOrForward,
}
