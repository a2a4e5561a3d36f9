namespace ServiceLaunch.Model;

/// <summary>
/// What one instance of a service has been given, as far as the rules on start ids and onBind need it.
/// </summary>
internal sealed class InstanceHistory
{
    public int HighestStartId;

    private int[] boundFilters = [];
    private int boundCount;

    /// <summary>Notes a callback, and returns the rule that it breaks, if any.</summary>
    public Violation? Observe(Event callback)
    {
        if (callback.Kind == EventKind.OnStartCommand)
        {
            var before = HighestStartId;
            HighestStartId = Math.Max(before, callback.StartId);
            if (callback.Flags == 0 && callback.StartId <= before)
                return new(
                    Rule.StartIdsRise,
                    null,
                    callback.Service!,
                    $"{callback.Service!.SimpleName} got start id {callback.StartId} after {before}"
                );
        }
        else if (callback is { Kind: EventKind.OnBind, Intent.Filter: var filter })
        {
            if (boundFilters.AsSpan(0, boundCount).Contains(filter.Id))
                return new(
                    Rule.BindOnce,
                    null,
                    callback.Service!,
                    $"{callback.Service!.SimpleName} got onBind twice for one intent"
                );
            if (boundCount == boundFilters.Length)
                Array.Resize(ref boundFilters, (boundCount * 2) + 2);
            boundFilters[boundCount++] = filter.Id;
        }

        return null;
    }

    public void TransferBindings<TWay>(FieldCodec<TWay> codec)
    {
        codec.Field(ref boundCount);
        if (boundCount > boundFilters.Length)
            boundFilters = new int[boundCount];
        for (var i = 0; i < boundCount; i++)
            codec.Field(ref boundFilters[i]);
    }
}
