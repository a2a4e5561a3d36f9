namespace ServiceLaunch.Conformance;

/// <summary>A driver does not keep to the protocol, so nothing can be said of its services.</summary>
internal sealed class DriverException(string message) : Exception(message)
{
    public bool IsHang { get; init; }
}
