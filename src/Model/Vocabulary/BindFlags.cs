namespace ServiceLaunch.Model;

/// <summary>The flags of bindService.</summary>
[Flags]
internal enum BindFlags : byte
{
    None = 0,
    AutoCreate = 1 << 0,
    TreatLikeActivity = 1 << 1,

    /// <summary>The host gains no importance from the client.</summary>
    WaivePriority = 1 << 2,

    /// <summary>The binding does not take the host out of the background.</summary>
    NotForeground = 1 << 3,

    /// <summary>It changes only the order in which processes are killed, which is not modelled.</summary>
    Important = 1 << 4,

    /// <summary>It changes only the order in which processes are killed, which is not modelled.</summary>
    AboveClient = 1 << 5,

    /// <summary>The service runs under the name and uid of the client's app.</summary>
    ExternalService = 1 << 6,
}
