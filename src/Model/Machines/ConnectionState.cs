namespace ServiceLaunch.Model;

/// <summary>The states of <see cref="ConnectionMachine"/>.</summary>
internal enum ConnectionState : byte
{
    Unbound,

    /// <summary>Bound, with no binder at present.</summary>
    Waiting,
    Connected,
}
