using System.CommandLine;

namespace ServiceLaunch.Cli;

/// <summary>
/// Reads the value of an option from the parsed arguments. A bad one is a <see cref="UsageException"/>.
/// </summary>
internal delegate T Setting<out T>(ParseResult parsed);
