namespace ServiceLaunch.Bench.Coyote;

internal sealed record CoyoteAnswer(long Steps, long Handled, string[] Bugs, Outcome[] Outcomes, double Seconds);
