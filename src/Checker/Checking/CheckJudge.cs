using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Follows the events of one interleaving for the check that comes next.</summary>
internal static class CheckJudge
{
    /// <summary>Takes in the device's last step. An event that must not happen fails the check at once.</summary>
    public static CheckFailure? Observe(this CheckStage check, Device device, SpecProgress progress)
    {
        for (var index = 0; index < device.Events.Count; index++)
        {
            var happened = device.Events[index];
            if (progress.Expected < check.Expect.Count && check.Expect[progress.Expected].Matches(happened))
                progress.Expected++;
            if (progress.Sometimes < check.Sometimes.Count && check.Sometimes[progress.Sometimes].Matches(happened))
                progress.Sometimes++;
            foreach (var banned in check.Never)
            {
                if (banned.Matches(happened))
                    return new("never", banned.Location, $"expected never {banned}, but it happens", index);
            }

            for (var i = 0; i < check.Counts.Count; i++)
            {
                var (pattern, times) = check.Counts[i];
                if (pattern.Matches(happened) && ++progress.Counts[i] > times)
                    return new(
                        "count",
                        pattern.Location,
                        $"expected {pattern} {Times(times)}, but it happens more often",
                        index
                    );
            }
        }

        foreach (var entry in check.Calls.Count == 0 ? [] : device.Trace)
        {
            if (
                progress.Calls < check.Calls.Count
                && entry.Kind != TraceKind.Event
                && Names(entry.Method, check.Calls[progress.Calls].Text)
            )
                progress.Calls++;
        }

        return null;
    }

    /// <summary>Judges an interleaving that has reached the check and gone quiet.</summary>
    public static CheckFailure? Conclude(this CheckStage check, Device device, SpecProgress progress)
    {
        if (progress.Expected < check.Expect.Count)
            return new(
                "expect",
                check.Expect[progress.Expected].Location,
                $"expected {Missing(check.Expect, progress.Expected)}, but it does not happen"
            );
        var methods = check.Calls.Select(call => call.Text);
        if (progress.Calls < check.Calls.Count)
            return new(
                "calls",
                check.Calls[progress.Calls].Location,
                $"expected a call of {Missing([.. methods], progress.Calls)}, but there is none"
            );
        for (var i = 0; i < check.Counts.Count; i++)
        {
            var (pattern, times) = check.Counts[i];
            if (progress.Counts[i] < times)
                return new(
                    "count",
                    pattern.Location,
                    $"expected {pattern} {Times(times)}, but it happens {Times(progress.Counts[i])}"
                );
        }

        var state = check.State.Count == 0 ? null : device.Inspector.Describe();
        return check
            .State.Select(list =>
                list.Mismatch(state!) is { } wrong ? new CheckFailure(list.Key, list.Location, wrong) : null
            )
            .FirstOrDefault(wrong => wrong is not null);
    }

    /// <summary>For a check of which no interleaving has seen more than <paramref name="seen"/> patterns.</summary>
    public static CheckFailure NeverSometimes(this CheckStage check, int seen) =>
        new(
            "sometimes",
            check.Sometimes[seen].Location,
            $"expected sometimes {Missing(check.Sometimes, seen)}, but no interleaving has it; this one comes closest"
        );

    private static bool Names(string method, string written) =>
        method == written || method.EndsWith($".{written}", StringComparison.Ordinal);

    private static string Missing<T>(IReadOnlyList<T> sequence, int seen) =>
        seen == 0 ? $"{sequence[0]}" : $"{sequence[seen]} after {sequence[seen - 1]}";

    private static string Times(int count) =>
        count switch
        {
            1 => "once",
            2 => "twice",
            _ => $"{count} times",
        };
}
