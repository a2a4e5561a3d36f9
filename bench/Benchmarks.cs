using System.CommandLine;
using System.Runtime.InteropServices;
using ServiceLaunch.Bench.Coyote;
using ServiceLaunch.Bench.Explain;
using ServiceLaunch.Bench.Library;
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
        ["library"] = LibrarySection.Run,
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
        var updateDocs = new Option<bool>("--update-docs")
        {
            Description = $"Put the table into {PerformancePage.Path}, if every check holds.",
        };
        var command = new RootCommand("Measures ServiceLaunch and prints a Markdown table.")
        {
            sections,
            quick,
            portable,
            depth,
            updateDocs,
        };
        command.Validators.Add(result =>
        {
            if (result.GetValue(updateDocs) && args.Length > 1)
                result.AddError("--update-docs needs the full run, so it takes no section and no other option.");
        });
        command.SetAction(parsed =>
        {
            Programs.AreNative = !parsed.GetValue(portable);
            var sizes = parsed.GetValue(quick) ? Sizes.Quick : Sizes.Full;
            var table = new Table(Console.Out, judgesTargets: !parsed.GetValue(quick));
            Run(
                parsed.GetValue(sections) is { Length: > 0 } chosen ? chosen : [.. Sections.Keys],
                table,
                sizes with
                {
                    Depth = parsed.GetValue(depth) ?? sizes.Depth,
                }
            );
            if (parsed.GetValue(updateDocs) && !table.HasFailed)
                PerformancePage.Update(table.Text);
            return table.HasFailed ? 1 : 0;
        });
        return command.Parse(args).Invoke();
    }

    private static void Run(string[] sections, Table table, Sizes sizes)
    {
        table.Begin($"{Hardware()}; the {(Programs.AreNative ? "native" : "portable")} tool.");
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
