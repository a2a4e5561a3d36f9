using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ServiceLaunch.Android;
using Binder = ServiceLaunch.Android.Binder;

namespace ServiceLaunch.Library;

/// <summary>Carries the calls of an interface into the process that owns a binder.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
internal class InterfaceProxy : DispatchProxy
{
    public Binder Target { get; private set; } = null!;

    public static object Of(Type contract, Binder target)
    {
        if (!contract.IsInterface)
            throw new ArgumentException(
                $"{contract.Name} is not an interface, so its calls cannot cross processes.",
                nameof(contract)
            );
        if (!contract.IsInstanceOfType(target))
            throw new InvalidCastException($"{target.GetType().Name} does not implement {contract.Name}.");
        if (target.Owner is null)
            return target;
        var proxy = (InterfaceProxy)Create(contract, typeof(InterfaceProxy));
        proxy.Target = target;
        return proxy;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        var (host, method, sender) = (Target.Owner!, targetMethod!, HostedProcess.Current);
        var simulation = host.Simulation;
        if (!simulation.Guard.Admits(fromTest: sender is null))
            simulation.Guard.ThrowIfStrayed();
        if (!simulation.IsInStep)
            simulation.StepScheduler.BeforeCall(needsDefaultProcess: false);
        var label = $"{method.DeclaringType!.Name}.{method.Name}";
        if (!host.IsAlive)
            throw new DeadObjectException($"{label} failed: {host.Record.Name} has died.");
        var caller = sender ?? simulation.DefaultProcess;
        var parameters = method.GetParameters();
        var sent = args!.Select((value, i) => Carry(value, parameters[i].ParameterType, caller, host)).ToArray();
        var result = simulation.Perform(host, null, $"binder call {label}", () =>
            host.Enter(() => method.Invoke(Target, BindingFlags.DoNotWrapExceptions, null, sent, null))
        );
        foreach (var output in parameters.Where(parameter => parameter.ParameterType.IsByRef))
            args![output.Position] = Carry(sent[output.Position], output.ParameterType.GetElementType()!, host, caller);
        return Carry(result, method.ReturnType, host, caller);
    }

    private static object? Carry(object? value, Type declared, HostedProcess? from, HostedProcess? to)
    {
        if (value is Binder { Owner: null } unowned)
            unowned.Owner = from;
        return from == to
            ? value
            : value switch
            {
                Android.Intent intent => new Android.Intent(intent),
                Bundle bundle => bundle.Copy(),
                Array array => array.Clone(),
                IBinder when declared == typeof(IBinder) => BinderProxy.For(to, BinderProxy.TargetOf(value)),
                Binder binder when declared.IsInterface => Of(declared, binder),
                _ => value,
            };
    }
}
