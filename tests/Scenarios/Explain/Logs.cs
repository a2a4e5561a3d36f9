using System.Text;
using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Catalogue;

namespace ServiceLaunch.Tests.Explain;

/// <summary>The sample logs, one for each cause and all written for these tests, and ways to explain a text.</summary>
internal static class Logs
{
    public const string Package = "com.example.notes";
    public const string Service = $"{Package}.sync.UploadService";
    public const string Component = $"{Package}/.sync.UploadService";
    public const string Record = $"ServiceRecord{{7be01c4 u0 {Component}}}";

    private static readonly string[] Nameless =
    [
        "bad-notification",
        "connection-leaked",
        "implicit-intent",
        "not-registered",
        "transaction-too-large",
    ];

    public static IEnumerable<string> Ids => CauseCatalogue.Causes.Select(cause => cause.Id);

    public static string PathOf(string id) => Repository.PathOf($"tests/Scenarios/Data/Logs/{id}.txt");

    public static string Sample(string id) => File.ReadAllText(PathOf(id)).ReplaceLineEndings("\n");

    /// <summary>What <see cref="Causes(string)"/> should give for a sample.</summary>
    public static string AnswerTo(string id) => Nameless.Contains(id) ? id : $"{id} in {Service}";

    /// <summary>A line of ActivityManager, so many seconds after nine.</summary>
    public static string System(double seconds, string message) =>
        $"03-14 {TimeSpan.FromHours(9) + TimeSpan.FromSeconds(seconds):hh\\:mm\\:ss\\.fff}  1200  1260 W "
        + $"ActivityManager: {message}\n";

    public static Explanation Explain(string text) => Explain(Encoding.UTF8.GetBytes(text));

    public static Explanation Explain(byte[] bytes) =>
        new Explainer { Proves = false }.Explain(new MemoryStream(bytes), "log");

    /// <summary>"id in service", or just "id", for each cause.</summary>
    public static string Causes(string text) => Causes(Explain(text));

    public static string Causes(Explanation explanation) =>
        string.Join(
            "; ",
            explanation.Causes.Select(each => each.Service is { } name ? $"{each.Cause.Id} in {name}" : each.Cause.Id)
        );

    /// <summary>The histories of a cause that have a standing.</summary>
    public static string[] With(this CauseDiagnosis cause, Standing standing) =>
        [.. cause.Histories.Where(each => each.Standing == standing).Select(each => each.History.Id)];
}
