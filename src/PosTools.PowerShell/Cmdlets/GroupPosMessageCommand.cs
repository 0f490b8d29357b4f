using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Group, "PosMessage", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(MessageGroup))]
public sealed class GroupPosMessageCommand : AnswerCmdlet
{
    private Passage? lastPassage;

    [Parameter]
    public SwitchParameter NoElement { get; set; }

    private MessageGrouper Grouper => field ??= new MessageGrouper { KeepsPassages = !NoElement };

    private protected override void Receive(Passage passage) => Grouper.Add(passage);

    /// <summary>The sentences of one passage are one message.</summary>
    private protected override void Receive(Sentence sentence)
    {
        if (sentence.Source is not Passage passage)
        {
            Grouper.Add(sentence.Text);
        }
        else if (passage != lastPassage)
        {
            lastPassage = passage;
            Grouper.Add(passage);
        }
    }

    private protected override bool TryAddResult(PSObject input)
    {
        MessageGroup? group = RemoteAnswers.ToMessageGroup(input);
        if (group is not null)
        {
            Grouper.Add(group);
        }

        return group is not null;
    }

    private protected override void End()
    {
        base.End();
        WriteAll(Grouper.GetGroups());
    }
}
