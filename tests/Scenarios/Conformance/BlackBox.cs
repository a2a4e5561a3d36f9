using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ServiceLaunch.Generation;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>
/// The runtime as a black box that takes every liberty of the protocol: any schedule, any table order, any order of
/// processes in a reply.
/// </summary>
internal sealed class BlackBox(int seed) : IDriver, IChoices
{
    /// <summary>Version 1 of the protocol, less the events that an app cannot see.</summary>
    public static readonly Hello Modest = new()
    {
        Stepped = false,
        Events = Hello.Default.Events.Except([EventKind.Anr, EventKind.RestartScheduled]).ToHashSet(),
    };

    private readonly Random random = new(seed);
    private readonly List<Event> events = [];
    private Device device = null!;

    public Hello Hello { get; init; } = new() { Stepped = false, Extensions = Extensions.All };

    public IServiceProvider? Parts { get; init; }

    public Defect? Repaired { get; init; }

    public int NextEntry(int remaining) => random.Next(remaining);

    public bool Repairs(Defect defect) => defect == Repaired;

    public string Answer(string request)
    {
        var fields = new Fields(JsonText.Parse(request, default));
        var op = fields.Required("op");
        if (op.Text == "hello")
            return Hello.ToJson().ToJsonString();
        if (op.Text == "reset")
        {
            device = Device.Boot(SetupReader.ReadReset(fields), new() { Choices = this, Parts = Parts });
            events.Clear();
            return Reply();
        }

        var step = RequestReader.ReadStep(op.Enum<Op>("op"), fields, Dialect.Wire);
        RunSome();
        if (device.Refusal(step) is { } refusal)
            return new JsonObject { ["error"] = refusal }.ToJsonString();
        foreach (var single in device.SingleSteps(step, enabled => random.Pick(enabled)).Take(10_000))
            Apply(single);
        RunSome();
        return Reply();
    }

    private void RunSome()
    {
        foreach (
            var single in device
                .SingleSteps(Step.Settle, enabled => random.Pick(enabled))
                .Take(random.Pick(0, 0, 0, 1, 2, 5))
        )
            Apply(single);
    }

    private void Apply(Step step)
    {
        device.Apply(step);
        events.AddRange(device.Events.Where(each => Hello.Events.Contains(each.Kind)));
    }

    private string Reply()
    {
        var bytes = new ArrayBufferWriter<byte>();
        List<Event> shuffled =
        [
            .. events.GroupBy(each => each.Process).OrderBy(_ => random.Next()).SelectMany(lane => lane),
        ];
        using (var json = new Utf8JsonWriter(bytes))
            ReplyWriter.Write(json, shuffled, state: null);
        events.Clear();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}

/// <summary>A driver made of a function.</summary>
internal sealed class Answering(Func<string, string> answer) : IDriver
{
    public string Answer(string request) => answer(request);
}
