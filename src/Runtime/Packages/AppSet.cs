namespace ServiceLaunch.Runtime;

/// <summary>A set of a device's apps.</summary>
internal struct AppSet
{
    private long bits;

    public readonly bool Contains(InstalledApp app) => (bits & (1L << app.Index)) != 0;

    public readonly bool IsEmpty => bits == 0;

    public void Add(InstalledApp app) => bits |= 1L << app.Index;

    public void Remove(InstalledApp app) => bits &= ~(1L << app.Index);

    public void Transfer<TWay>(FieldCodec<TWay> codec) => codec.Field(ref bits);
}
