namespace ServiceLaunch.Cli;

/// <summary>Arguments that make no sense, alone or together.</summary>
internal sealed class UsageException(string message) : Exception(message);
