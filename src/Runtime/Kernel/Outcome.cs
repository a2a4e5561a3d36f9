namespace ServiceLaunch.Runtime;

/// <summary>How a call ended.</summary>
internal readonly record struct Outcome(object? Value, Thrown? Thrown = null)
{
    private static readonly object True = true;
    private static readonly object False = false;

    public static implicit operator Outcome(Thrown? thrown) => new(null, thrown);

    public static implicit operator Outcome(bool value) => new(value ? True : False);
}
