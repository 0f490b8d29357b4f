using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Group, "PosMessage", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(MessageGroup))]
public sealed class GroupPosMessageCommand : ReadingCmdlet
{
    private MessageGrouper? reference;
    private NewMessageFinder? finder;

    [Parameter]
    [Alias("N")]
    public SwitchParameter NoElement { get; set; }

    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    [SupportsWildcards]
    public PSObject?[]? Reference { get; set; }

    [Parameter]
    public SwitchParameter NewOnly { get; set; }

    private MessageGrouper Grouper =>
        field ??= new MessageGrouper { KeepsPassages = !NoElement, Cancellation = Cancellation };

    private protected override void Begin()
    {
        base.Begin();
        if (IsBound(nameof(Reference)))
        {
            reference = GroupReference();
        }

        if (NewOnly)
        {
            finder = new NewMessageFinder(reference) { KeepsPassages = !NoElement };
        }
    }

    private protected override void Receive(Passage passage)
    {
        if (finder is null)
        {
            Grouper.Add(passage);
        }
        else
        {
            WriteIfNew(finder.Add(passage));
        }
    }

    private protected override bool TryAddResult(PSObject result)
    {
        if (RemoteAnswers.ToMessageGroup(result) is not { } group)
        {
            return false;
        }

        if (finder is null)
        {
            Grouper.Add(group);
        }
        else
        {
            WriteIfNew(finder.Add(group));
        }

        return true;
    }

    private protected override void Finish()
    {
        if (finder is null)
        {
            IReadOnlyList<MessageGroup> groups = reference is null ? Grouper.GetGroups() : Grouper.GetGroups(reference);
            WriteAll(groups.Select(TableViews.Choose));
        }
    }

    private void WriteIfNew(MessageGroup? group)
    {
        if (group is not null)
        {
            WriteObject(group);
        }
    }

    private MessageGrouper GroupReference()
    {
        var grouper = new MessageGrouper { KeepsPassages = false, Cancellation = Cancellation };
        PSObject[] items = ReferenceFiles.Resolve(SessionState, Reference ?? [], WriteWarning);
        ReadReference(items, new ReferenceReceiver(grouper));
        if (grouper.Index.Clusters.Count == 0)
        {
            WriteWarning("The reference has no messages, so every message is new.");
        }

        return grouper;
    }

    private sealed class ReferenceReceiver(MessageGrouper grouper) : TextInput.IReceiver
    {
        private Passage? lastPassageOfWords;

        public bool IsAboutWords => false;

        public void Receive(Passage passage) => grouper.Add(passage);

        public void Receive(Sentence sentence)
        {
            Passage passage = sentence.Source as Passage ?? sentence.ToPassage();
            if (passage != lastPassageOfWords)
            {
                lastPassageOfWords = passage;
                grouper.Add(passage);
            }
        }

        public bool TryAddResult(PSObject input)
        {
            MessageGroup? group = RemoteAnswers.ToMessageGroup(input);
            if (group is not null)
            {
                grouper.Add(group);
            }

            return group is not null;
        }
    }
}
