using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Talks to a driver, and starts a fresh one after each that breaks, for as long as that makes sense.
/// </summary>
internal sealed class DriverSession(Func<IDriverLink> connect) : IDisposable
{
    private const int MostBreaksAtOneOp = 3;
    private const int MostBreaks = 20;

    /// <summary>Each costs a whole timeout.</summary>
    private const int MostHangs = 2;

    /// <summary>Each costs the start of a fresh driver.</summary>
    private const int MostForgivenBreaks = 100;

    private readonly List<string> brokeAt = [];
    private IDriverLink? link;
    private int hangs;

    public Hello Hello { get; private set; } = Hello.Default;

    /// <summary>Going by its hello, less the ops at which it keeps breaking.</summary>
    public DriverCapabilities Capabilities =>
        new(
            brokeAt.Count == 0
                ? Hello
                : Hello with
                {
                    Ops = Hello.Ops.Where(op => !KeepsBreakingAt(op.Word())).ToHashSet(),
                }
        );

    /// <summary>Whether another fresh driver would be a waste of time.</summary>
    public bool IsHopeless =>
        hangs >= MostHangs || brokeAt.Count >= MostBreaks || brokeAt.Contains("hello") || KeepsBreakingAt("reset");

    /// <summary>The breaks that came after a deviation in the same scenario.</summary>
    public List<string> Forgiven { get; } = [];

    /// <summary>Whether it breaks so often after a deviation that it is not worth going on from one.</summary>
    public bool IsFragile => Forgiven.Count >= MostForgivenBreaks;

    public bool KeepsBreakingAt(string op) => brokeAt.Count(each => each == op) >= MostBreaksAtOneOp;

    public void Greet() => Hello = Ask(new() { ["op"] = "hello" }, ReadHello);

    /// <summary>Does not hold the break that has just happened against the driver.</summary>
    public void Forgive(DriverException broke)
    {
        brokeAt.RemoveAt(brokeAt.Count - 1);
        Forgiven.Add(broke.Message);
    }

    /// <summary>
    /// A stray line shifts every reply by one, which would pass for a deviation. Then hello does not get its own reply.
    /// </summary>
    public void CheckInStep() =>
        Ask(
            new() { ["op"] = "hello" },
            reply =>
                reply.Map is not null && Hello.Read(reply).Name == Hello.Name
                    ? true
                    : throw new DriverException("is out of step: it must print one line for each request"),
            countsAs: "a stray line"
        );

    public Reply Reset(DeviceSetup setup)
    {
        if (link is null)
            Greet();
        return Ask(RequestWriter.Reset(setup), ReadReply);
    }

    public Reply Send(Step step) => Ask(RequestWriter.Step(step), ReadReply);

    /// <summary>Ends the driver. The next reset starts a fresh one.</summary>
    public void Dispose()
    {
        link?.Dispose();
        link = null;
    }

    private static Hello ReadHello(Node reply) =>
        Hello.Read(reply) is { Events.Count: > 0 } hello
            ? hello
            : throw new DriverException(
                "lists no known event in its hello, so nothing could be compared; list at least onCreate or returned"
            );

    private Reply ReadReply(Node reply) => Reply.Read(reply, Hello.Stepped);

    private T Ask<T>(JsonObject request, Func<Node, T> read, string? countsAs = null)
    {
        var line = request.ToJsonString(JsonCache.Options);
        try
        {
            return read((link ??= connect()).Ask(line));
        }
        catch (Exception e) when (e is DriverException or InputException)
        {
            brokeAt.Add(countsAs ?? (string)request["op"]!);
            if (e is DriverException { IsHang: true })
                hangs++;
            var what = e is InputException bad
                ? $"sent a bad reply: column {bad.Location.Column}: {bad.Cause}"
                : e.Message;
            string[] message = link is null
                ? [$"the driver {what}"]
                : [$"the driver {what}", $"the request: {Excerpt.Of(line)}", .. link.Abandon()];
            Dispose();
            throw new DriverException(string.Join('\n', message))
            {
                IsHang = e is DriverException { IsHang: true },
                IsOutOfStep = e is InputException or DriverException { IsOutOfStep: true },
            };
        }
    }
}
