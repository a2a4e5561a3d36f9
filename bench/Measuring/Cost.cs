namespace ServiceLaunch.Bench;

/// <summary>What a process cost from its start to its end, in seconds and bytes.</summary>
internal sealed record Cost(double Wall, double Cpu, long PeakBytes);
