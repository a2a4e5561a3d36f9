namespace ServiceLaunch.Tests.Manual;

/// <summary>The pages on starts from the background say what the model does, and leave nothing out.</summary>
public class WakeUpPageTests
{
    private static readonly string[] Lines = File.ReadAllLines(Repository.PathOf("docs/concepts/wake-ups.md"));

    [Theory]
    [InlineData(1, 26, 30)]
    [InlineData(2, 31, 32)]
    [InlineData(3, 33, 36)]
    public void The_table_of_causes_gives_each_grant(int column, int first, int last)
    {
        foreach (var cause in Enum.GetValues<BroadcastCause>())
        {
            for (var api = first; api <= last; api++)
                Assert.Equal(Describe(Platform.Of(api).GrantOf(cause, api)), RowOf(cause.Word())[column]);
        }
    }

    [Fact]
    public void The_table_of_types_says_which_boot_may_start_and_which_are_timed() =>
        Assert.All(ForegroundTypePolicy.All.Select(policy => policy.Type), type =>
        {
            var row = RowOf(type.Word());
            Assert.Equal(ForegroundTypePolicy.AllowedFromBoot.HasFlag(type) ? "yes" : "no", row[2]);
            Assert.Equal(ForegroundTypePolicy.TimeLimited.HasFlag(type), row[3] != "");
        });

    [Fact]
    public void The_how_to_presents_every_recipe()
    {
        var page = MarkdownPage.All.Single(each => each.Name == "docs/how-to/start-safely.md");

        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("specs/recipes")).Select(Path.GetFullPath).Order(),
            page.Links.Select(link => link.Target).Where(target => Path.GetExtension(target) == ".yaml").Order()
        );
    }

    /// <summary>The cells of the first row that begins with this word.</summary>
    private static string[] RowOf(string word) =>
        Lines
            .First(line => line.StartsWith($"| `{word}`", StringComparison.Ordinal))
            .Split('|', StringSplitOptions.TrimEntries)[1..^1];

    /// <summary>
    /// The table leaves out a token that comes with no permit, since nothing at those levels reads it.
    /// </summary>
    private static string Describe(BroadcastGrant grant) =>
        grant switch
        {
            { Duration: 0 } => "nothing",
            { PermitsForegroundStarts: false } => $"{grant.Duration / 1000} s",
            { GivesToken: false } => $"{grant.Duration / 1000} s, permit",
            _ => $"{grant.Duration / 1000} s, permit, token",
        };
}
