namespace ServiceLaunch.Conformance;

/// <param name="Strict">Whether a driver fails for doing the right thing where Android has a defect.</param>
/// <param name="MaxStates">How many steps may be tried to explain one reply.</param>
internal sealed record JudgeOptions(bool Strict = false, int MaxStates = Relaxation.DefaultMaxStates);
