namespace ServiceLaunch.Input;

/// <summary>Bad input, with its place and its cause.</summary>
internal sealed class InputException(Location location, string cause) : Exception($"{location}: {cause}")
{
    public Location Location { get; } = location;

    public string Cause { get; } = cause;
}
