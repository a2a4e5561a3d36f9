namespace ServiceLaunch;

/// <summary>How short the device is of memory. From API 33 that delays restarts.</summary>
public enum MemoryLevel
{
    /// <summary>No delay is added.</summary>
    Normal = MemoryPressure.Normal,

    /// <summary>ADJ_MEM_FACTOR_MODERATE.</summary>
    Moderate = MemoryPressure.Moderate,

    /// <summary>ADJ_MEM_FACTOR_LOW.</summary>
    Low = MemoryPressure.Low,

    /// <summary>ADJ_MEM_FACTOR_CRITICAL.</summary>
    Critical = MemoryPressure.Critical,
}
