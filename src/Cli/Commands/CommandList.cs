using System.CommandLine;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The commands of the tool, in the order in which its help lists them.</summary>
internal static class CommandList
{
    public static IEnumerable<Command> All(Terminal terminal) =>
        [
            CheckCommand.Create(terminal),
            ExploreCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            TraceCommand.Create(terminal),
            RulesCommand.Create(terminal),
            InitCommand.Create(terminal),
            ManifestCommand.Create(terminal),
            ServeCommand.Create(terminal),
            ConformCommand.Create(terminal),
            VerifyCommand.Create(terminal),
        ];
}
