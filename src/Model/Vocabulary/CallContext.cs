namespace ServiceLaunch.Model;

/// <summary>The context that a connection is bound on. It decides when the connection leaks.</summary>
internal enum CallContext : byte
{
    Application,
    Activity,
    Service,
}
