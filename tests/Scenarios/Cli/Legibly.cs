using System.Text.RegularExpressions;

namespace ServiceLaunch.Tests.Cli;

/// <summary>
/// For assertions about text with control characters. Under <c>dotnet test</c> a failure with an escape character in
/// its message is lost, so such characters are replaced before the failure leaves the test. Without this,
/// <see cref="LostFailures"/> still fails the run, but shows no message.
/// </summary>
internal static class Legibly
{
    public static void Check(Action assertions)
    {
        if (Record.Exception(assertions) is { } failure)
            Assert.Fail(Regex.Replace(failure.ToString(), @"[\p{Cc}-[\n]]", "\ufffd"));
    }
}
