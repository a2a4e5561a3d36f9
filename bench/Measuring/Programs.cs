using System.Runtime.InteropServices;
using System.Text.Json;

namespace ServiceLaunch.Bench;

/// <summary>Our programs under measurement. Each native one is compiled when it is first needed.</summary>
internal static class Programs
{
    private static readonly Dictionary<string, string> Published = [];
    private static readonly Dictionary<SearchJob, (SearchAnswer, Cost)> Measured = [];

    /// <summary>False measures the portable programs, which need no native compiler.</summary>
    public static bool AreNative { get; set; } = true;

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>The real command-line tool.</summary>
    public static Child Tool(params string[] arguments) =>
        AreNative ? new(Native("src/Cli", "servicelaunch"), arguments) : PortableTool(arguments);

    public static Child PortableTool(params string[] arguments) =>
        new(Dotnet, [Beside("servicelaunch.dll"), .. arguments]);

    /// <summary>A job on the shared scenario, compiled and run as the tool is.</summary>
    public static Child Searching<TJob>(TJob job) =>
        AreNative
            ? new(Native("bench/Searcher", "Searcher"), ArgumentsFor(job))
            : WithToolSettings("Searcher.dll", ArgumentsFor(job));

    /// <summary>This program as a <see cref="Worker"/>.</summary>
    public static Child Working<TJob>(TJob job) => WithToolSettings("Bench.dll", [Worker.Flag, .. ArgumentsFor(job)]);

    /// <summary>Sections that need the same search share one measurement of it.</summary>
    public static (SearchAnswer Answer, Cost Cost) Measure(this SearchJob job) =>
        Measured.TryGetValue(job, out var known) ? known : Measured[job] = Searching(job).Ask<SearchAnswer>(Child.Few);

    public static void Publish(string project, string folder, params string[] options)
    {
        Console.Error.WriteLine($"(compiling {project})");
        string[] common = ["publish", project, "-c", "Release", "-o", folder, "--disable-build-servers", "-v:q"];
        new Child(Dotnet, [.. common, .. options]).Run();
    }

    private static string Native(string project, string name)
    {
        if (Published.TryGetValue(name, out var program))
            return program;
        var folder = Checkout.PathOf($"artifacts/native/{name}");
        var architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        Publish(Checkout.PathOf(project), folder, "-r", $"linux-{architecture}", "-p:PublishAot=true");
        return Published[name] = Path.Combine(folder, name);
    }

    private static Child WithToolSettings(string assembly, string[] arguments) =>
        new(
            Dotnet,
            ["exec", "--runtimeconfig", Beside("servicelaunch.runtimeconfig.json"), Beside(assembly), .. arguments]
        );

    private static string[] ArgumentsFor<TJob>(TJob job) => [typeof(TJob).Name, JsonSerializer.Serialize(job)];

    private static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);
}
