namespace ServiceLaunch.Conformance;

/// <summary>A driver does not keep to the protocol, so nothing can be said of its services.</summary>
internal sealed class DriverException(string message) : Exception(message)
{
    public bool IsHang { get; init; }

    /// <summary>It printed something that is not the reply, so the replies before may have been shifted too.</summary>
    public bool IsOutOfStep { get; init; }
}
