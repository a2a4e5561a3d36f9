namespace ServiceLaunch.Baselines;

/// <summary>A finding by what does not change when lines move.</summary>
/// <param name="Cause">Such as "stop-race".</param>
/// <param name="Service">The name of its class.</param>
/// <param name="Detail">What tells it from others of that cause and service, such as a permission.</param>
internal sealed record BaselineEntry(string Cause, string Service, string? Detail)
{
    /// <summary>The package is left out, because an app's variants differ in it.</summary>
    public static BaselineEntry Of(string cause, Name component, string? detail) =>
        new(cause, component.Text.Split('/', 2)[^1], detail);

    public override string ToString() => Detail is null ? $"{Cause} {Service}" : $"{Cause} {Service} {Detail}";
}
