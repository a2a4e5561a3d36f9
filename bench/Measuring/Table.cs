namespace ServiceLaunch.Bench;

/// <summary>Prints a Markdown table row by row. A missed target is only marked; a failed check fails the run.</summary>
internal sealed class Table(TextWriter output, bool judgesTargets)
{
    private readonly List<string> lines = [];

    public bool HasFailed { get; private set; }

    /// <summary>All that has been printed.</summary>
    public string Text => string.Join('\n', lines);

    public static string Seconds(double seconds) => $"{seconds:N2} s";

    public static string Milliseconds(double seconds) => $"{seconds * 1000:N0} ms";

    public static string Megabytes(double bytes) => $"{bytes / (1 << 20):N0} MB";

    public static string Count(double count) => $"{count:N0}";

    private static string Times(double ratio) => $"{ratio:N2}×";

    public void Begin(string machine)
    {
        Print($"{machine}\n");
        Row("measurement", "ours", "other", "ours ÷ other", "target");
        Print("|---|--:|--:|--:|---|");
    }

    public void Heading(string title) => Row($"**{title}**");

    public void Row(string what, string ours = "", string other = "", string ratio = "", string target = "") =>
        Print($"| {what} | {ours} | {other} | {ratio} | {target} |");

    public void Compare(string what, double ours, double other, Func<double, string> show, string target = "") =>
        Row(what, show(ours), show(other), other > 0 ? Times(ours / other) : "", target);

    /// <summary>A comparison whose target is a ratio.</summary>
    public void AtMost(double ratio, string what, double ours, double other, Func<double, string> show) =>
        Compare(what, ours, other, show, Target($"at most {ratio}×", ours <= ratio * other));

    public string Target(string target, bool isMet) =>
        $"{target}: {(!judgesTargets ? "not judged" : isMet ? "met" : "**missed**")}";

    public string Check(string constraint, bool holds)
    {
        HasFailed |= !holds;
        return $"{constraint}: {(holds ? "yes" : "**NO**")}";
    }

    private void Print(string line)
    {
        lines.Add(line);
        output.WriteLine(line);
    }
}
