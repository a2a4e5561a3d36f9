using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>One saved conversation with a driver: <c>{"id":…,"steps":[{"request":…,"reply":…}]}</c>.</summary>
internal sealed class Transcript
{
    private readonly Node place;
    private readonly string name;
    private readonly List<(Node Request, Node Reply)> steps;
    private readonly Hello hello;

    public Transcript(Node line)
    {
        var fields = new Fields(line);
        (place, name) = (line, fields["id"]?.Text ?? $"line {line.Location.Line}");
        steps =
        [
            .. fields
                .Required("steps")
                .Items.Select(step => new Fields(step))
                .Select(step => (step.Required("request"), step.Required("reply"))),
        ];
        var greeting = steps.Find(step => Is(step.Request, "hello")).Reply;
        hello = greeting is not null
            ? Hello.Read(greeting)
            : Hello.Default with
            {
                Stepped = steps.Exists(step => ShowsStepping(new(step.Reply))),
            };
        steps.RemoveAll(step => Is(step.Request, "hello"));
    }

    /// <summary>A transcript may hold several resets. Its result is that of the worst part.</summary>
    public Result Judge(string topic, JudgeOptions options)
    {
        var parts = new List<Result>();
        Judge? judge = null;
        foreach (var (request, answer) in steps)
        {
            var reply = Reply.Read(answer, hello.Stepped);
            if (!Is(request, "reset"))
            {
                if (ReadStep(request, reply) is not { } step)
                    continue;
                if (judge is not null)
                    judge.Observe(step, reply);
                else if (reply.Error is null)
                    throw request.Error("a transcript must begin with reset");
            }
            else if (reply.Error is null)
            {
                if (judge is not null)
                    parts.Add(judge.Conclude(name, topic));
                judge = new(hello, SetupReader.ReadReset(new(request)), options);
                judge.ObserveReset(reply);
            }
        }

        parts.Add(
            judge?.Conclude(name, topic)
                ?? throw place.Error("this transcript has no reset that was carried out, so there is nothing to judge")
        );
        var worst = parts.MaxBy(part =>
            (part.Verdict == Verdict.Failed, part.Verdict == Verdict.Inconclusive, part.Findings.Count)
        )!;
        return worst with { Location = place.Location with { Column = 0 }, States = parts.Sum(part => part.States) };
    }

    private static bool Is(Node request, string op) =>
        op.Equals(new Fields(request)["op"]?.Scalar, StringComparison.OrdinalIgnoreCase);

    private static bool ShowsStepping(Fields reply) =>
        reply["state"] is not null
        || (reply["events"]?.Items.Any(each => new Fields(each)["pid"] is not null) ?? false);

    /// <summary>
    /// Null for a request that was rightly refused whatever the device: one that makes no sense, or that the driver
    /// does not have.
    /// </summary>
    private Step? ReadStep(Node request, Reply reply)
    {
        try
        {
            var (op, fields) = Dialect.Wire.Open(request);
            var step = RequestReader.ReadStep(op, fields, Dialect.Wire);
            return reply.Error is null || hello.Has(step) ? step : null;
        }
        catch (InputException) when (reply.Error is not null)
        {
            return null;
        }
    }
}
