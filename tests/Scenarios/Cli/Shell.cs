using System.Text;
using System.Text.Json.Nodes;
using ServiceLaunch.Cli;

namespace ServiceLaunch.Tests.Cli;

/// <summary>Runs the tool in this process, and keeps a folder for the files of one test.</summary>
internal sealed class Shell : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("servicelaunch-");

    public static Ran Run(params string[] args) => Run(terminal => terminal, args);

    public static Ran Run(Func<Terminal, Terminal> change, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var code = BuiltTool.Run(args, change(new(Stream.Null, output, error)));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);

    public sealed record Ran(int Code, string Output, string Error)
    {
        public JsonNode Json => JsonNode.Parse(Output)!;

        public string[] Lines => Output.Split('\n');
    }
}
