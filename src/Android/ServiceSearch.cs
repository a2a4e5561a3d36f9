using System.Reflection;

namespace ServiceLaunch;

/// <summary>
/// Searches a service with no test body. It tries starts, stops, binds, the user's leaving, time and kills, in every
/// order, and finds the shortest run to each crash.
/// </summary>
public static class ServiceSearch
{
    private const int DefaultMoves = 3;
    private const int MostMoves = 6;
    private const int SpareRuns = 5000;

    /// <summary>Returns only if no run crashes, and the search is complete within its bound.</summary>
    /// <param name="app">
    /// By default it has the service, all permissions and all notification channels. It targets the device's level, or
    /// at most 33 if the service declares no foreground type.
    /// </param>
    /// <param name="options">The intents, the level and the bounds.</param>
    /// <exception cref="CheckFailedException">
    /// Some run crashes. The message has the shortest run of each cause.
    /// </exception>
    /// <exception cref="InconclusiveException">
    /// The service uses something that is not modelled, or a bound was hit.
    /// </exception>
    public static ServiceSearchResult Check<T>(TestApp? app = null, ServiceSearchOptions? options = null)
        where T : Service
    {
        var result = Explore<T>(app, options);
        if (result.Crashes is [var first, ..])
            throw new CheckFailedException(result.ToString(), first.Exception, first.Token);
        if (result.Inconclusive.Count > 0)
            throw new InconclusiveException(result.ToString());
        return result.Warnings.Count > 0 && options?.Device.FailOnWarnings == true
            ? throw new CheckFailedException($"{result}\nTestOptions.FailOnWarnings makes that a failure.")
            : result;
    }

    /// <summary>As <see cref="Check"/>, but it returns what it has found, and throws no verdict.</summary>
    public static ServiceSearchResult Explore<T>(TestApp? app = null, ServiceSearchOptions? options = null)
        where T : Service
    {
        options ??= new();
        var runner = Prepare<T>(app, options);
        var stages = StagesOf(options);
        var search = new ReplaySearch(runner, stages, CauseOf);
        search.Search();
        return new(typeof(T).Name, runner.Options.Api)
        {
            Crashes = [.. search.Failures().Select(failure => new ServiceCrash(failure))],
            Inconclusive = [.. search.Gaps.Append(search.Bound).OfType<Exception>().Select(each => each.Message)],
            Warnings = runner.Warnings,
            Runs = search.Runs,
            Moves = search.Reached ?? stages.Last,
        };
    }

    /// <summary>Makes the one run that a token names, for a debugger. Pass what the search was given.</summary>
    /// <exception cref="CheckFailedException">The run still fails.</exception>
    public static void Replay<T>(string token, TestApp? app = null, ServiceSearchOptions? options = null)
        where T : Service
    {
        ArgumentNullException.ThrowIfNull(token);
        var run = ReplayToken.Parse(token);
        options ??= new();
        Prepare<T>(app, options with { Device = options.Device with { Api = run.Api, Kills = run.Kills } }).Replay(run);
    }

    private static Stages StagesOf(ServiceSearchOptions options) =>
        options.Moves is { } moves
            ? new(moves, moves, 0) { Advice = "Raise TestOptions.MaxRuns, or lower ServiceSearchOptions.Moves." }
            : new(DefaultMoves, MostMoves, SpareRuns)
            {
                Effort = options.Effort,
                Advice =
                    $"Set ServiceSearchOptions.Moves: to {DefaultMoves} to go on, or lower to accept a smaller bound.",
            };

    private static Runner Prepare<T>(TestApp? app, ServiceSearchOptions options)
        where T : Service
    {
        app ??= DefaultApp(typeof(T), options.Device.Api);
        if (app.Definition.FindName(typeof(T)) is null)
            app.AddService<T>();
        var device = options.Device.For(app.Definition.TargetSdk);
        var commands = new Commands(typeof(T), app, device, options.Intents);
        return new(
            app.Definition,
            simulation => new SearchedClient(new(simulation), typeof(T), commands).Run(),
            device,
            new(followsTest: false) { KillsAreCostly = true }
        )
        {
            ReplayCall = token => $"ServiceSearch.Replay<{typeof(T).Name}>(\"{token}\")",
        };
    }

    private static TestApp DefaultApp(Type service, int api)
    {
        var hasType =
            service.GetCustomAttribute<ServiceAttribute>() is { ForegroundServiceType: not ForegroundService.TypeNone };
        var app = new TestApp(targetSdk: hasType ? api : Math.Min(api, Model.TargetSdk.ForegroundTypes - 1));
        app.Definition.IsGuessed = true;

        // The permission to draw overlays is an exemption, which would hide what most apps meet.
        var permissions = typeof(global::Android.Manifest.Permission)
            .GetFields()
            .Select(field => (string)field.GetRawConstantValue()!);
        return app.UsePermissions([
            .. permissions.Except([global::Android.Manifest.Permission.SystemAlertWindow]),
            "android:project_media",
        ]);
    }

    /// <summary>An exception is told apart by where the app's code met it.</summary>
    private static string CauseOf(CheckFailedException failure)
    {
        var frame = AppFrames.Of(failure.InnerException, withLine: false);
        var place = (frame?.GetMethod()?.MetadataToken, frame?.GetILOffset());
        return $"{failure.Finding!.Kind} {failure.Finding.Id} {place}";
    }
}
