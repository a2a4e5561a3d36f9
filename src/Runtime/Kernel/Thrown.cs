namespace ServiceLaunch.Runtime;

/// <summary>A Java exception. It is passed as a value, because a search meets millions of them.</summary>
/// <param name="Type">The simple class name.</param>
/// <param name="Message">Worded as Android words it, so that users recognise it from their crash reports.</param>
internal sealed record Thrown(string Type, string Message)
{
    public static Thrown Security(string message) => new("SecurityException", message);

    public static Thrown IllegalArgument(string message) => new("IllegalArgumentException", message);

    public override string ToString() => $"{Type}: {Message}";
}
