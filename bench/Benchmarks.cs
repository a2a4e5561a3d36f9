using System.CommandLine;
using System.Runtime.InteropServices;
using ServiceLaunch.Bench.Coyote;
using ServiceLaunch.Bench.Explain;
using ServiceLaunch.Bench.Spin;

namespace ServiceLaunch.Bench;

/// <summary>The command line: runs the chosen sections into one table.</summary>
internal static class Benchmarks
{
    private static readonly OrderedDictionary<string, Action<Table, Sizes>> Sections = new()
    {
        ["release"] = ReleaseSection.Run,
        ["spin"] = SpinSection.Run,
        ["coyote"] = CoyoteSection.Run,
        ["threads"] = SearchSections.Threads,
        ["memory"] = SearchSections.Memory,
        ["reductions"] = SearchSections.WithoutReductions,
        ["serve"] = Workloads.Serve,
        ["verify"] = Workloads.Verify,
        ["check"] = Workloads.Check,
        ["explain"] = ExplainSection.Run,
        ["properties"] = Workloads.Properties,
    };

    public static int Run(string[] args)
    {
        var sections = new Argument<string[]>("SECTION")
        {
            Description = "The sections to run. With none, all.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        sections.AcceptOnlyFromAmong([.. Sections.Keys]);
        var quick = new Option<bool>("--quick")
        {
            Description = "Small sizes, to check that it all works. No target is judged.",
        };
        var portable = new Option<bool>("--portable")
        {
            Description = "Measure the portable tool, which needs no native compiler.",
        };
        var depth = new Option<int?>("--depth")
        {
            Description = $"The depth of the timed searches, in place of {Sizes.Full.Depth}.",
        };
        depth.Validators.Add(result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out var value) || value is < 3 or > 24)
                result.AddError("--depth must be from 3 to 24.");
        });
        var command = new RootCommand("Measures ServiceLaunch and prints a Markdown table.")
        {
            sections,
            quick,
            portable,
            depth,
        };
        command.SetAction(parsed =>
        {
            Programs.AreNative = !parsed.GetValue(portable);
            var sizes = parsed.GetValue(quick) ? Sizes.Quick : Sizes.Full;
            var table = new Table(Console.Out, judgesTargets: !parsed.GetValue(quick));
            return Run(
                parsed.GetValue(sections) is { Length: > 0 } chosen ? chosen : [.. Sections.Keys],
                table,
                sizes with
                {
                    Depth = parsed.GetValue(depth) ?? sizes.Depth,
                }
            );
        });
        return command.Parse(args).Invoke();
    }

    private static int Run(string[] sections, Table table, Sizes sizes)
    {
        Console.WriteLine($"{Hardware()}; {(Programs.AreNative ? "native" : "portable")}\n");
        table.Begin();
        foreach (var section in sections)
        {
            try
            {
                Sections[section](table, sizes);
            }
            catch (BenchException error)
            {
                Console.Error.WriteLine(error.Message);
                table.Row(section, target: table.Check("ran to its end", holds: false));
            }
        }

        return table.HasFailed ? 1 : 0;
    }

    private static string Hardware()
    {
        var model = File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo")
                .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        return $"{model?.Split(':', 2)[1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}"}, {Environment.ProcessorCount} cores, "
            + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30):N0} GB; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}";
    }
}
