namespace ServiceLaunch.StandIn;

/// <summary>
/// The test body of a search that has none: the schedule picks each action of the app and of its user.
/// </summary>
internal sealed class SearchedClient(TestDevice device, Type service, Commands commands)
{
    private readonly Simulation simulation = device.Simulation;
    private readonly IdleConnection connection = new();
    private HostedProcess? boundIn;
    private Commands.Start? lastStart;
    private bool hasBegun;
    private bool isHidden;

    public void Run()
    {
        while (true)
        {
            var actions = Possible().ToList();

            // The first option is to stop, and each other is a move.
            var choice = simulation.Schedule!.Choose(actions.Count + 1, free: 1);
            if (choice == 0)
                return;
            if (choice > actions.Count)
                throw simulation.End(simulation.Schedule.Diverged("an action is gone"));
            actions[choice - 1]();
            hasBegun = true;
        }
    }

    private IEnumerable<Action> Possible()
    {
        foreach (var start in commands.Starts)
            yield return () => Start(start);
        if (commands.IsBound)
            yield return boundIn is { IsAlive: true } ? Unbind : Bind;
        if (lastStart is not null)
            yield return Stop;
        if (!hasBegun)
            yield break;
        yield return () => device.Tick();
        if (isHidden)
            yield break;
        yield return () => Leave(device.Hide);
        yield return () => Leave(device.RemoveTask);
    }

    private void Start(Commands.Start start)
    {
        lastStart = start;
        if (start.IsForeground && simulation.Platform.HasStartForegroundService)
            Call("StartForegroundService", context => context.StartForegroundService(commands.NewIntent(start.Fill)));
        else
            Call("StartService", context => context.StartService(commands.NewIntent(start.Fill)));
    }

    private void Stop()
    {
        var owesForeground = lastStart!.IsForeground;
        lastStart = null;
        Call("StopService", context =>
        {
            if (owesForeground && !device.IsForeground(service))
                simulation.Assumptions.Add(
                    (null, "The app can call StopService before the service has entered the foreground.")
                );
            context.StopService(commands.NewIntent());
        });
    }

    private void Bind() => Call("BindService", context =>
        {
            boundIn = Running.Process;
            context.BindService(commands.NewIntent(), connection, global::Android.Content.Bind.AutoCreate);
        });

    private void Unbind() => Call("UnbindService", context =>
        {
            // The process that bound may have been killed since the action was picked.
            if (boundIn == Running.Process)
                context.UnbindService(connection);
            boundIn = null;
        });

    private void Leave(Action how)
    {
        how();
        isHidden = true;
    }

    /// <summary>The app calls only from its activity, so the user opens it first.</summary>
    private void Call(string label, Action<Context> call)
    {
        if (isHidden)
            device.Launch();
        isHidden = false;
        simulation.StepScheduler.OnMainThread($"the app calls {label}", () => call(Application.Context));
    }
}
