namespace ServiceLaunch.Bench;

/// <summary>Release 0.1.0, taken from the history of this clone and built as it was shipped.</summary>
internal sealed class Release : IDisposable
{
    public const string Commit = "72e4b4c";

    private readonly Scratch scratch = new();

    public Release()
    {
        Git("archive", "--output", scratch.PathOf("source.tar"), Commit).Run();
        new Child("tar", "-xf", "source.tar") { Directory = scratch.Folder }.Run();
        Programs.Publish(PathOf("src/Cli"), PathOf("tool"));
    }

    /// <summary>A shallow clone or a source archive lacks it.</summary>
    public static bool IsAtHand
    {
        get
        {
            try
            {
                return Child.IsInstalled("git") && Git("cat-file", "-t", Commit).Run().Output.Trim() == "commit";
            }
            catch (BenchException)
            {
                return false;
            }
        }
    }

    public string PathOf(string relative) => scratch.PathOf(relative);

    public Child Tool(params string[] arguments) =>
        new(Programs.Dotnet, [PathOf("tool/servicelaunch.dll"), .. arguments]);

    public void Dispose() => scratch.Dispose();

    private static Child Git(params string[] arguments) => new("git", arguments) { Directory = Checkout.PathOf(".") };
}
