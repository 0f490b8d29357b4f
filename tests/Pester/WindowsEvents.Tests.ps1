BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # Events exist only on Windows, so these classes stand in for them, with the same properties.
    Add-Type -TypeDefinition @'
using System;
using System.Collections.Generic;

public class MockEventProperty { public object Value { get; set; } }

public class MockEventRecord
{
    public int Id { get; set; }
    public byte? Version { get; set; }
    public int? Qualifiers { get; set; }
    public byte? Level { get; set; }
    public long? Keywords { get; set; }
    public long? RecordId { get; set; }
    public string ProviderName { get; set; }
    public string LogName { get { return "System"; } }
    public string MachineName { get { return "pc1"; } }
    public object UserId { get; set; }
    public DateTime? TimeCreated { get { return new DateTime(2026, 3, 14, 8, 0, 0); } }
    public Guid? ActivityId { get; set; }
    public string LevelDisplayName { get { throw new InvalidOperationException("The provider is not installed."); } }
    public IList<MockEventProperty> Properties { get { return new List<MockEventProperty> { new MockEventProperty { Value = "C:" } }; } }
}

public enum MockEntryType { Error = 1, Warning = 2, Information = 4, SuccessAudit = 8, FailureAudit = 16 }

public class MockLogEntry
{
    public string MachineName { get { return "pc1"; } }
    public int Index { get; set; }
    public string Category { get { return "(0)"; } }
    public MockEntryType EntryType { get; set; }
    public string Message { get; set; }
    public string Source { get { return "disk"; } }
    public string[] ReplacementStrings { get { return new[] { "C:" }; } }
    public long InstanceId { get { return 3221225479; } }
    public DateTime TimeGenerated { get { return new DateTime(2026, 3, 14, 8, 0, 0); } }
}
'@

    # Get-WinEvent adds the message to each event as a note.
    function New-MockEvent($Id, $Level, $Keywords, $Message) {
        [MockEventRecord]@{ Id = $Id; Level = $Level; Keywords = $Keywords; ProviderName = 'disk' } |
            Add-Member Message $Message -PassThru
    }

    function Format-Event {
        process { '{0:yyyy-MM-dd HH:mm} {1} {2} {3} {4} {5}' -f $_.Timestamp, $_.Level, $_.Host, $_.Component, $_.EventId, $_.Text }
    }
}
AfterAll { Set-Location $root }

Describe 'Windows events, <Way>' -ForEach @(
    @{ Way = 'live'; Send = { $input } }
    @{ Way = 'deserialized'; Send = { $input | Export-Clixml "$TestDrive/e.xml" -Depth 3; Import-Clixml "$TestDrive/e.xml" } }
    @{ Way = 'as a CSV file'; Send = { $input | Export-Csv "$TestDrive/e.csv" -IncludeTypeInformation; Get-Item "$TestDrive/e.csv" } }
    @{ Way = 'from Import-Csv'; Send = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    @{ Way = 'as a JSON file'; Send = { $input | ConvertTo-Json -Depth 3 | Set-Content "$TestDrive/e.json"; Get-Item "$TestDrive/e.json" } }
    @{ Way = 'from ConvertFrom-Json'; Send = { $input | ConvertTo-Json -Depth 3 | ConvertFrom-Json } }
) {
    It 'are read as Get-WinEvent gives them' {
        $events = @(
            New-MockEvent 153 3 0 "Retried.`nTwice, in all."
            New-MockEvent 4625 0 0x8010000000000000 'No logon.'
            New-MockEvent 7 2 0 $null
        )
        $read = $events | & $Send | Get-PosText | Format-Event
        $read[0, 1] | Should -BeExactly "2026-03-14 08:00 Warning pc1 disk 153 Retried.`nTwice, in all.", '2026-03-14 08:00 Error pc1 disk 4625 No logon.'
        $read[2] | Should -BeLike '2026-03-14 08:00 Error pc1 disk 7 Event 7 from disk*'
    }

    It 'are read as Get-EventLog gives them' {
        $entries = 'Warning', 'FailureAudit' | ForEach-Object { [MockLogEntry]@{ EntryType = $_; Message = 'Bad block.' } }
        $entries | & $Send | Get-PosText | Format-Event |
            Should -BeExactly '2026-03-14 08:00 Warning pc1 disk 7 Bad block.', '2026-03-14 08:00 Error pc1 disk 7 Bad block.'
    }
}

Describe 'A Windows event' {
    It 'with no message shows its values' {
        (New-MockEvent 7 2 0 $null | Get-PosText).Text | Should -BeExactly 'Event 7 from disk: C:'
    }

    It 'is read from the string that ToXml gives' {
        $xml = (Get-Content "$root/tests/Cases/logs/eventviewer.xml")[1] -replace '</?Events>'
        ($xml | Get-PosText).EventId | Should -BeExactly '7000'
    }

    It "has its time in Windows PowerShell's JSON" {
        $passage = '{"Id":7,"Level":2,"TimeCreated":"\/Date(1773475200000)\/","Message":"Bad block."}' | Get-PosText
        $passage.Timestamp.UtcDateTime | Should -Be ([datetime]'2026-03-14T08:00:00')
    }
}
