namespace ServiceLaunch.Model;

internal enum ConnectionState : byte
{
    Unbound,

    /// <summary>Bound, with no binder at present.</summary>
    Waiting,
    Connected,
}
