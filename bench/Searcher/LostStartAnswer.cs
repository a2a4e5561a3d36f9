namespace ServiceLaunch.Bench;

/// <summary>How a <see cref="LostStartJob"/> came out, and its time without the start of the process.</summary>
internal sealed record LostStartAnswer(bool IsFound, double Seconds);
