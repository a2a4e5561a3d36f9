namespace ServiceLaunch.Runtime;

/// <summary>How often each scripted call that has a limit has been made since the reset.</summary>
internal sealed class ScriptCounters(DeviceSetup setup)
{
    private readonly Step[] limited = [.. setup.ScriptedCalls.Where(call => call.Times is not null)];
    private readonly int[] made = new int[setup.ScriptedCalls.Count(call => call.Times is not null)];

    /// <summary>Counts the call, unless it has reached its limit.</summary>
    public bool Take(Step call)
    {
        if (call.Times is not { } limit)
            return true;
        ref var count = ref made[Array.FindIndex(limited, each => ReferenceEquals(each, call))];
        if (count >= limit)
            return false;
        count++;
        return true;
    }

    public void Transfer<TWay>(FieldCodec<TWay> codec)
    {
        foreach (ref var count in made.AsSpan())
            codec.Field(ref count);
    }
}
