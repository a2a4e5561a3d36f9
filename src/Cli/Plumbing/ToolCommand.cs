using System.CommandLine;

namespace ServiceLaunch.Cli;

/// <summary>A command whose help ends with examples, each a command line without the name of the tool.</summary>
internal sealed class ToolCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Null if the command makes no report.</summary>
    public Publisher? Publisher { get; set; }
}
