using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// The user's objects in one simulated process. As its synchronization context, it brings an await back to its main
/// thread.
/// </summary>
internal sealed class HostedProcess(Simulation simulation, ProcessRecord record) : SynchronizationContext
{
    // It flows into Task.Run, so that a call from there is traced to its simulation and reported.
    private static readonly AsyncLocal<HostedProcess?> Ambient = new();

    private IServiceProvider? services;
    private int openOperations;

    public static new HostedProcess? Current => Ambient.Value;

    public static HostedProcess Running =>
        Current
        ?? throw new InvalidOperationException(
            "This works only in code that a simulated process is running. "
                + "In the test itself, use TestDevice.Context or TestDevice.OnMainThread."
        );

    public Simulation Simulation => simulation;

    public ProcessRecord Record => record;

    public bool IsAlive => record.Thread.Alive;

    public SimulatedThread Main => field ??= new(this, SimulatedThread.MainId, "main");

    /// <summary>What dies with this process.</summary>
    public Locals Locals { get; } = new();

    /// <summary>How many async void methods have begun and not ended.</summary>
    public int OpenOperations => openOperations;

    /// <summary>The application context.</summary>
    public ContextLink Link => field ??= new(simulation, this);

    /// <summary>Makes one of the user's objects, and injects what its constructor asks for.</summary>
    public object Create(Type type) =>
        type.GetConstructors() is [var only] && only.GetParameters().Length == 0
            ? only.Invoke(BindingFlags.DoNotWrapExceptions, null, null, null)
            : ActivatorUtilities.CreateInstance(services ??= BuildServices(), type);

    /// <summary>Android takes the constructor that has no parameters, whatever others there are.</summary>
    public object CreateAsAndroidDoes(Type type) =>
        type.GetConstructor([])?.Invoke(BindingFlags.DoNotWrapExceptions, null, null, null) ?? Create(type);

    /// <summary>
    /// Runs the user's code as code of this process. By default an await in it resumes on the main thread.
    /// </summary>
    public T Enter<T>(Func<T> code, SynchronizationContext? context = null)
    {
        var (outer, outerContext) = (Ambient.Value, SynchronizationContext.Current);
        Ambient.Value = this;
        SetSynchronizationContext(context ?? this);
        try
        {
            return code();
        }
        finally
        {
            Ambient.Value = outer;
            SetSynchronizationContext(outerContext);
        }
    }

    public override void Post(SendOrPostCallback d, object? state) =>
        simulation.Posts.Add(new(this, () => d(state), null), 0);

    public override void OperationStarted() => Interlocked.Increment(ref openOperations);

    public override void OperationCompleted() => Interlocked.Decrement(ref openOperations);

    public override SynchronizationContext CreateCopy() => this;

    private ServiceProvider BuildServices()
    {
        IServiceCollection all = new ServiceCollection();
        foreach (var (type, contextOf) in simulation.App.Contexts)
            all.AddSingleton(type, _ => contextOf(this));
        all.AddSingleton<TimeProvider>(new SimulatedTime(this, onMainThread: !simulation.App.IsRewritten));
        foreach (var descriptor in simulation.App.Injected)
            all.Add(descriptor);
        foreach (var (type, shared) in simulation.Shared)
            all.AddSingleton(type, shared);
        return all.BuildServiceProvider();
    }
}
