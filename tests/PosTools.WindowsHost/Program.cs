using System.Management.Automation;
using System.Management.Automation.Runspaces;
using Microsoft.PowerShell;

// Runs the script file that the first argument names, with the other arguments, and prints its output and errors.
var state = InitialSessionState.CreateDefault();
state.ExecutionPolicy = ExecutionPolicy.Bypass;
using var shell = PowerShell.Create(state);
shell.AddCommand(args[0]);
Array.ForEach(args[1..], argument => shell.AddArgument(argument));

using var output = new PSDataCollection<PSObject>();
output.DataAdded += (_, added) => Console.WriteLine(output[added.Index]);
shell.Invoke(null, output);
foreach (ErrorRecord error in shell.Streams.Error)
{
    Console.Error.WriteLine(error);
}
