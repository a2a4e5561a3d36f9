using ServiceLaunch.Checking;
using ServiceLaunch.Protocol;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

if (args is ["serve"])
{
    new Server().Serve(Console.OpenStandardInput(), Console.OpenStandardOutput());
    return 0;
}

var specs = SpecSet.Load(args[1..]);
var report = new ServiceLaunch.Results.Report("check", SpecChecker.CheckAll(specs.Scenarios([]), new())) { Errors = specs.Errors };
foreach (var error in report.Errors) Console.WriteLine(error);
foreach (var result in report.Results)
{
    Console.WriteLine($"{result.Verdict.Word()} {result.Name} (API {result.Api}, {result.States} states) {string.Join(' ', result.Findings.Select(finding => finding.Id))}");
    if (result is not { Verdict: ServiceLaunch.Results.Verdict.Failed, Findings: [var failure, ..] }) continue;
    Console.WriteLine($"  {failure.Location}: {failure.Summary}");
    foreach (var frame in failure.Run!.Replay()) Console.WriteLine($"    {frame.Process} {Phrases.Of(frame)}: {string.Join("; ", frame.Events.Select(Phrases.Of))}");
}

return report.ExitCode;
