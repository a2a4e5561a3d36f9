using System.Runtime.CompilerServices;
using ServiceLaunch.Library;

namespace ServiceLaunch;

/// <summary>
/// Runs a test body in every order in which threads, death notices and kills can come between its calls.
/// </summary>
public static class Interleavings
{
    /// <summary>
    /// Returns only if every run passes. Each has a new device, which runs until idle after the body and is then judged
    /// by the rules. The body and the app must do the same whenever the schedule is the same.
    /// </summary>
    /// <exception cref="CheckFailedException">
    /// In some run the body throws, a process crashes or has an ANR, or a rule is broken.
    /// </exception>
    /// <exception cref="InconclusiveException">The search hit a bound before it was complete.</exception>
    /// <exception cref="NondeterminismException">The code does not replay the same way.</exception>
    public static CheckSummary Check(TestApp app, Action<TestDevice> body, TestOptions? options = null)
    {
        var runner = Prepare(app, body, options ?? new());
        return new ReplaySearch(runner, Stages.OfPreemptions(runner.Options)).Check();
    }

    /// <summary>
    /// Makes the one run that a <see cref="CheckFailedException.Token"/> names, on this thread, so that each breakpoint
    /// is hit only for it. Pass what <see cref="Check"/> was given; the token has the level and the kills.
    /// </summary>
    /// <exception cref="CheckFailedException">The run still fails.</exception>
    /// <exception cref="NondeterminismException">
    /// The code has changed so much that the token does not fit it.
    /// </exception>
    public static void Replay(string token, TestApp app, Action<TestDevice> body, TestOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(token);
        var run = ReplayToken.Parse(token);
        Prepare(app, body, (options ?? new()) with { Api = run.Api, Kills = run.Kills }).Replay(run);
    }

    private static Runner Prepare(TestApp app, Action<TestDevice> body, TestOptions options)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentNullException.ThrowIfNull(body);

        // It would be async void, and its assertions would fail nothing.
        if (body.Method.IsDefined(typeof(AsyncStateMachineAttribute), false))
            throw new ArgumentException(
                "The body must not be async. Let the device move on with Settle, Wait or RunUntilIdle.",
                nameof(body)
            );
        options = options.For(app.Definition.TargetSdk);
        if (options.KillOnly is not null)
            app.Definition.ProcessNamed(options.KillOnly, options.Api);
        return new(app.Definition, simulation => body(new(simulation)), options, new(followsTest: false));
    }
}
