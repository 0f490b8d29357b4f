using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Group, "PosMessage", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(MessageGroup))]
public sealed class GroupPosMessageCommand : ReadingCmdlet
{
    [Parameter]
    public SwitchParameter NoElement { get; set; }

    private MessageGrouper Grouper => field ??= new MessageGrouper { KeepsPassages = !NoElement };

    private protected override void Receive(Passage passage) => Grouper.Add(passage);

    private protected override bool TryAddResult(PSObject result)
    {
        MessageGroup? group = RemoteAnswers.ToMessageGroup(result);
        if (group is not null)
        {
            Grouper.Add(group);
        }

        return group is not null;
    }

    private protected override void Finish() => WriteAll(Grouper.GetGroups());
}
