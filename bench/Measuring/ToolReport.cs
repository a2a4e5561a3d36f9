namespace ServiceLaunch.Bench;

/// <summary>What the benchmarks read of a --json report.</summary>
internal sealed record ToolReport(ToolResult[] Results)
{
    public bool AllPass => Results.Length > 0 && Results.All(result => result.Verdict == "passed");
}

/// <summary>One result of a <see cref="ToolReport"/>.</summary>
internal sealed record ToolResult(string Topic, int Api, string Verdict, long States);
