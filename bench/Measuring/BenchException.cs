namespace ServiceLaunch.Bench;

/// <summary>A measurement could not be taken, or what was measured gave a wrong answer.</summary>
internal sealed class BenchException(string message) : Exception(message);
