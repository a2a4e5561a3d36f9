namespace ServiceLaunch.Model;

/// <summary>How short the device is of memory.</summary>
internal enum MemoryPressure : byte
{
    Normal,
    Moderate,
    Low,
    Critical,
}
