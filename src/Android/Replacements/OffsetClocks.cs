namespace ServiceLaunch.StandIn;

/// <summary>The clocks of <see cref="DateTimeOffset"/>, whose names are those of <see cref="DateTime"/>'s.</summary>
[Replaces(typeof(DateTimeOffset))]
public static class OffsetClocks
{
    public static DateTimeOffset UtcNow => Running.Time.GetUtcNow();

    public static DateTimeOffset Now => UtcNow;
}
