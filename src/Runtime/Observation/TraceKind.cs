namespace ServiceLaunch.Runtime;

/// <summary>What a line of the call chain stands for.</summary>
internal enum TraceKind
{
    /// <summary>A method entered within one lane.</summary>
    Call,

    /// <summary>A binder transaction whose sender waits for the reply.</summary>
    TwoWay,

    /// <summary>A binder transaction whose sender does not wait.</summary>
    OneWay,

    /// <summary>A one-way transaction that failed with DeadObjectException.</summary>
    DeadObject,
    Event,
}
