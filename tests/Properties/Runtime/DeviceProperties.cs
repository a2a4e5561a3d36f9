using ServiceLaunch.Generation;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Runtime;

public class DeviceProperties
{
    private static readonly int Cases = Samples.Cases / 4;

    [Fact]
    public void The_same_steps_give_the_same_events_traced_or_not() =>
        Samples.Check(
            sample =>
                Unless(
                    Events(Device.Boot(sample.Setup), sample.Steps)
                        .SequenceEqual(Events(Device.Boot(sample.Setup, new() { Trace = true }), sample.Steps)),
                    "two runs differ"
                ),
            Cases
        );

    [Fact]
    public void A_copy_behaves_as_its_original_and_does_not_disturb_it() =>
        Samples.Check(
            sample =>
            {
                var (first, second) = (
                    sample.Steps.Take(sample.Steps.Count / 2).ToList(),
                    sample.Steps.Skip(sample.Steps.Count / 2).ToList()
                );
                var (original, untouched) = (Device.Boot(sample.Setup), Device.Boot(sample.Setup));
                _ = (Events(original, first), Events(untouched, first));
                var (ofCopy, expected) = (Events(original.Copy(), second), Events(untouched, second));
                return Unless(ofCopy.SequenceEqual(expected), "the copy differs")
                    ?? Unless(Events(original, second).SequenceEqual(expected), "the original was disturbed");
            },
            Cases
        );

    /// <summary>
    /// Each device gets there by its own steps and is never loaded, so what a snapshot leaves out is still in it.
    /// </summary>
    [Fact]
    public void Devices_with_equal_fingerprints_have_equal_futures()
    {
        var pairs = 0;
        Samples.Check(
            sample =>
            {
                var (device, taken, firstAt) = (
                    Device.Boot(sample.Setup),
                    new List<Step>(),
                    new Dictionary<ulong, int>()
                );
                var repeats = new List<(int First, int Again)>();
                foreach (var step in device.Play(sample.Steps))
                {
                    taken.Add(step);
                    if (!firstAt.TryAdd(device.Fingerprint, taken.Count))
                        repeats.Add((firstAt[device.Fingerprint], taken.Count));
                }

                List<Event> Future(int at)
                {
                    var again = Device.Boot(sample.Setup);
                    Events(again, taken.Take(at));
                    return
                    [
                        .. Events(again, sample.Steps).Select(happened => happened with { Pid = 0, Message = null }),
                    ];
                }

                var farthest = repeats.OrderByDescending(pair => pair.Again - pair.First).Take(2).ToList();
                pairs += farthest.Count(pair => pair.Again - pair.First > 3);
                return Unless(
                    farthest.TrueForAll(pair => Future(pair.First).SequenceEqual(Future(pair.Again))),
                    "equal fingerprints, different futures"
                );
            },
            Cases
        );
        Assert.True(pairs > Cases / 20, $"only {pairs} pairs of devices were reached by different runs");
    }

    [Fact]
    public void A_printed_spec_reads_back_the_same() =>
        Samples.Check(
            sample =>
            {
                var scenario = SpecReader
                    .Read(new SpecWriter(sample.Setup).Write("a: \"name\" #1", sample.Steps), "printed.yaml")[0]
                    .Levels.Single();
                var (written, read) = (
                    sample.Steps.Where(step => !step.IsInternal).ToList(),
                    scenario.Preamble.Concat(scenario.Stages.Select(stage => ((StepStage)stage).Step)).ToList()
                );
                return Unless(
                    RequestWriter.Reset(scenario.Setup).ToJsonString()
                        == RequestWriter.Reset(sample.Setup).ToJsonString(),
                    "the apps differ"
                )
                    ?? Unless(
                        read.Where(step => step.Op != Op.Settle)
                            .SequenceEqual(written.Where(step => step.Op != Op.Settle)),
                        "the steps differ"
                    )
                    ?? Unless(read.Count >= written.Count, "a settle is lost");
            },
            Cases
        );

    private static string? Unless(bool holds, string checkFailure) => holds ? null : checkFailure;

    private static List<Event> Events(Device device, IEnumerable<Step> steps) =>
        [.. device.Play(steps).SelectMany(_ => device.Events)];
}
