namespace ServiceLaunch.Bench;

internal sealed record LostStartAnswer(bool IsFound, double Seconds);
