using System.Diagnostics;
using System.Reflection;

namespace ServiceLaunch.StandIn;

/// <summary>Finds the line of the app's own code that an exception came from.</summary>
internal static class AppFrames
{
    /// <summary>The innermost frame in a rewritten assembly, looking into wrapped exceptions first.</summary>
    public static StackFrame? Of(Exception? thrown, bool withLine = true) =>
        thrown is null
            ? null
            : Of(thrown.InnerException, withLine)
                ?? Array.Find(new StackTrace(thrown, withLine).GetFrames(), frame =>
                    frame.GetMethod()?.Module.Assembly.IsDefined(typeof(RewrittenAttribute)) == true
                );

    /// <summary>" at Sync.cs:42", or nothing if the line is not known.</summary>
    public static string Describe(Exception? thrown) =>
        Of(thrown) is { } frame && frame.GetFileName() is { } file
            ? $" at {Path.GetFileName(file)}:{frame.GetFileLineNumber()}"
            : "";
}
