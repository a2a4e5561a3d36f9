using System.Text.RegularExpressions;
using ServiceLaunch.Serving;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>Faults of drivers that have processes, made by rewriting what goes to and from the runtime.</summary>
public class ProcessFaultTests
{
    [Theory]
    [InlineData(false, "START_STICKY\"", "START_NOT_STICKY\"", "sticky-forgotten")]
    [InlineData(false, "START_REDELIVER_INTENT", "START_STICKY", "restart-gets-wrong-start")]
    [InlineData(false, "(?<=\"flags\":\\d,\"startId\":)\\d+", "0", "start-ids")]
    [InlineData(false, "\"reason\":\"killed\"", "\"reason\":\"system\"", "wrong-process-died-reason")]
    [InlineData(false, "\\{\"event\":\"onServiceDisconnected\"[^}]*\\},?", "", "missing-service-disconnected")]
    [InlineData(true, "\"rebind\":true", "\"rebind\":false", "no-rebind")]
    [InlineData(true, "\"started\":true", "\"started\":false", "wrong-state")]
    public void One_fault_is_one_cause_whose_id_can_be_allowed(
        bool stepped,
        string pattern,
        string replacement,
        string cause
    )
    {
        string Rewrite(string line) =>
            Regex.Replace(line, pattern, replacement).Replace(",]", "]", StringComparison.Ordinal);
        IDriver Create()
        {
            Func<string, string> answer = stepped
                ? new Server().Answer
                : new BlackBox(1) { Hello = BlackBox.Modest }.Answer;
            return new Answering(request => Rewrite(answer(Rewrite(request))));
        }

        var result = ConformanceSuite.Run(
            Create,
            new()
            {
                Apis = [28],
                RandomScenarios = 20,
                Allow = [cause],
            }
        );

        Assert.True(result.Conforms, result.ToString());
        Assert.Equal(cause, Assert.Single(result.Report.Causes).Id);
    }
}
