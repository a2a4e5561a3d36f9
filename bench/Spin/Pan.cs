using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLaunch.Bench.Spin;

/// <summary>What SPIN's verifier reported, and what it cost to make and to run.</summary>
internal sealed partial record Pan(string Output, Cost Generate, Cost Compile, Cost Search)
{
    public long States => (long)Number(@"(\S+) states, stored");

    public long Errors => (long)Number(@"errors: (\d+)");

    /// <summary>The stored states and the hash table.</summary>
    public double VisitedBytes =>
        (Number(@"(\S+)\s+actual memory usage for states") + Number(@"(\S+)\s+memory used for hash table")) * (1 << 20);

    /// <summary>Each quiet outcome, with the fewest outside steps that lead to it.</summary>
    public Dictionary<Outcome, int> Outcomes =>
        OutcomeLine()
            .Matches(Output)
            .Select(line =>
                Array.ConvertAll(line.Groups[1].Value.Split(' '), word => int.Parse(word, CultureInfo.InvariantCulture))
            )
            .GroupBy(
                n => new Outcome(
                    n[1] > 0,
                    n[2] > 0,
                    n[3] > 0,
                    n[4] > 0,
                    n[5] > 0,
                    n[6] > 0,
                    Destroying: false,
                    n[7],
                    n[8] > 0,
                    n[9] > 0,
                    n[10],
                    n[11]
                ),
                n => n[0]
            )
            .ToDictionary(group => group.Key, group => group.Min());

    /// <summary>
    /// Generates, compiles and runs the verifier. A first run, which is not counted, finds the size of hash table that
    /// fits.
    /// </summary>
    public static Pan Run(int depth, string optimisation, params string[] defines)
    {
        using var scratch = new Scratch();
        using (var model = File.Create(scratch.PathOf("service.pml")))
            typeof(Pan).Assembly.GetManifestResourceStream("service.pml")!.CopyTo(model);
        (string Output, Cost Cost) Do(string program, params string[] arguments) =>
            new Child(program, arguments) { Directory = scratch.Folder }.Run();
        var generate = Do("spin", [$"-DDEPTH={depth}", .. defines, "-a", "service.pml"]);

        // Every step touches globals, so SPIN's partial-order reduction would only cost time.
        var compile = Do(
            "gcc",
            optimisation,
            "-w",
            "-DSAFETY",
            "-DNOREDUCE",
            "-DNOFAIR",
            "-DNOBOUNDCHECK",
            "-o",
            "pan",
            "pan.c"
        );
        Pan Verify(double tableBits, int times)
        {
            var pan = new Child(scratch.PathOf("pan"), "-c0", "-n", "-m1000", $"-w{tableBits}");
            var (output, cost) = (pan with { Directory = scratch.Folder }).Run(times);
            if (Trouble().Match(output) is { Success: true } trouble)
                throw new BenchException($"SPIN's search is not complete: {trouble.Value}");
            return new(output, generate.Cost, compile.Cost, cost);
        }

        return Verify(Math.Ceiling(Math.Log2(Verify(tableBits: 22, times: 1).States)), Child.Few);
    }

    [GeneratedRegex(@"^outcome (.*)$", RegexOptions.Multiline)]
    private static partial Regex OutcomeLine();

    [GeneratedRegex(
        @"^pan:\d+: (?!assertion violated).*|.*(too small|not completed|out of memory).*",
        RegexOptions.Multiline
    )]
    private static partial Regex Trouble();

    private double Number(string pattern) =>
        Regex.Match(Output, pattern) is { Success: true } match
            ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : throw new BenchException($"pan's report has nothing like {pattern}:\n{Output}");
}
