namespace ServiceLaunch.Library;

/// <summary>
/// Unwinds the app's code once its run is over. It carries no verdict, so code that catches it changes nothing.
/// </summary>
internal sealed class RunAbortedException() : Exception("The run is over.");
