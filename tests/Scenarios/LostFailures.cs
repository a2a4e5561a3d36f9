using System.Collections.Concurrent;
using System.Reflection;
using System.Text.RegularExpressions;
using ServiceLaunch.Tests;
using Xunit.v3;

[assembly: AssemblyFixture(typeof(LostFailures))]
[assembly: LostFailures.Watch]

namespace ServiceLaunch.Tests;

/// <summary>
/// Under <c>dotnet test</c> a failure with a control character in its message is lost, and the run stays green. This
/// notes each such failure of any test, and fails the run at the end, as a failure to clean up. Run the test assembly
/// directly to see which test it was.
/// </summary>
public sealed partial class LostFailures : IDisposable
{
    private static readonly ConcurrentQueue<string> Noted = [];

    public void Dispose() => Assert.True(Noted.IsEmpty, string.Join('\n', Noted));

    [GeneratedRegex(@"[\p{Cc}-[\r\n\t]]")]
    private static partial Regex ControlCharacter();

    /// <summary>Looks at how each test has ended.</summary>
    [AttributeUsage(AttributeTargets.Assembly)]
    public sealed class WatchAttribute : BeforeAfterTestAttribute
    {
        public override void After(MethodInfo methodUnderTest, IXunitTest test)
        {
            var failure =
                $"{test.TestDisplayName}: {string.Join('\n', TestContext.Current.TestState?.ExceptionMessages ?? [])}";
            if (TestContext.Current.TestState?.Result == TestResult.Failed && ControlCharacter().IsMatch(failure))
                Noted.Enqueue(ControlCharacter().Replace(failure, "\ufffd"));
        }
    }
}
