using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>For each rule, a part of the runtime that is replaced by one with a mistake in it.</summary>
internal static class SeededFaults
{
    public static readonly IReadOnlyDictionary<string, Action<IServiceCollection>> ByRule = new (
        Rule Rule,
        Action<IServiceCollection> Seed
    )[]
    {
        (Rule.CreateFirst, Swap<ActivityThread, FaultyThread>(Fault.CreatesTwice)),
        (Rule.DestroyLast, Swap<ActivityThread, FaultyThread>(Fault.CallsBackAfterDestroy)),
        (Rule.ApplicationFirst, Swap<ActivityThread, FaultyThread>(Fault.MakesApplicationAgain)),
        (Rule.SilentAfterUnbind, Swap<ActivityThread, FaultyThread>(Fault.ConnectsAfterUnbind)),
        (Rule.ConnectAlternates, Swap<ActivityThread, FaultyThread>(Fault.ForgetsItsBinder)),
        (Rule.DeadIsSilent, Swap<ActivityThread, FaultyThread>(Fault.CallsAfterCrashing)),
        (Rule.GoesQuiet, Swap<ActivityThread, FaultyThread>(Fault.Spins)),
        (Rule.StartIdsRise, Swap<StartArguments, FaultyArguments>(Fault.ReusesStartId)),
        (Rule.StartDelivered, Swap<StartArguments, FaultyArguments>(Fault.DropsStarts)),
        (Rule.BindOnce, Swap<BindingMessages, FaultyBindings>(Fault.AsksForEachClient)),
        (Rule.BindConnects, Swap<BindingMessages, FaultyBindings>(Fault.KeepsBinder)),
        (Rule.LegalTransitions, Swap<ServiceBringUp, FaultyBringUp>(Fault.SchedulesCreateTwice)),
        (Rule.AttachDrainsPending, Swap<ServiceBringUp, FaultyBringUp>(Fault.IgnoresAttach)),
        (Rule.PendingDrains, Swap<ServiceBringUp, FaultyBringUp>(Fault.IgnoresAttach)),
        (Rule.RestartingDrains, Swap<ServiceRestarts, FaultyRestarts>(Fault.StaysListed)),
        (Rule.StartedRuns, Swap<ServiceRestarts, FaultyRestarts>(Fault.NeverRestarts)),
        (Rule.DestroyingDrains, Swap<ServiceExecution, FaultyExecution>(Fault.StaysListed)),
        (Rule.CallbacksBalance, Swap<ServiceExecution, FaultyExecution>(Fault.CountsDownTwice)),
        (Rule.UnneededDestroyed, parts => parts.AddScoped<ServiceBringDown, NeverBringsDown>()),
    }.ToDictionary(each => each.Rule.Id, each => each.Seed);

    private enum Fault
    {
        CreatesTwice,
        CallsBackAfterDestroy,
        MakesApplicationAgain,
        ConnectsAfterUnbind,
        ForgetsItsBinder,
        CallsAfterCrashing,
        Spins,
        ReusesStartId,
        DropsStarts,
        AsksForEachClient,
        KeepsBinder,
        SchedulesCreateTwice,
        IgnoresAttach,
        StaysListed,
        NeverRestarts,
        CountsDownTwice,
    }

    private static Action<IServiceCollection> Swap<TPart, TFaulty>(Fault fault)
        where TPart : class
        where TFaulty : TPart =>
        parts => parts.AddScoped<TPart>(scope => ActivatorUtilities.CreateInstance<TFaulty>(scope, fault));

    private sealed class FaultyThread(
        Fault fault,
        IServiceProvider parts,
        Platform platform,
        ContextImpl context,
        ConnectionMessages connections,
        Callbacks callbacks,
        IAppCode code,
        Audit audit,
        CallTrace trace
    ) : ActivityThread(platform, context, connections, callbacks, code, audit, trace)
    {
        protected override void Handle(ProcessRecord process, Message message)
        {
            var (thread, instance) = (process.Thread, process.Thread.InstanceOf(message.Token));
            if (fault == Fault.ForgetsItsBinder && message.Kind == MessageKind.Connected)
                thread.Links.Clear();
            base.Handle(process, message);
            switch (fault, message.Kind)
            {
                case (Fault.CreatesTwice, MessageKind.CreateService) when thread.Alive:
                    base.Handle(process, message);
                    break;
                case (Fault.CallsBackAfterDestroy, MessageKind.StopService) when instance is not null:
                    thread.Unfinished.Add(
                        new()
                        {
                            Callback = EventKind.OnTaskRemoved,
                            App = process.App,
                            Instance = instance,
                        }
                    );
                    break;
                case (Fault.MakesApplicationAgain, MessageKind.CreateService) when thread.Alive:
                    thread.Unfinished.Add(new() { Callback = EventKind.ApplicationCreated, App = process.App });
                    break;
                case (Fault.ConnectsAfterUnbind, MessageKind.Connected)
                    when !thread.Dispatchers.Contains(message.Dispatcher!):
                    thread.Unfinished.Add(
                        new()
                        {
                            Callback = EventKind.OnServiceConnected,
                            App = process.App,
                            Dispatcher = message.Dispatcher,
                            Service = message.Service,
                        }
                    );
                    break;
                case (Fault.CallsAfterCrashing, _) when !thread.Alive:
                    parts
                        .GetRequiredService<ContextImpl>()
                        .Call(
                            new(process, process.App, null, CallContext.Application),
                            new(Op.UnbindService) { Connection = "c1" }
                        );
                    break;
                case (Fault.Spins, MessageKind.StopService or MessageKind.Resume) when thread.Alive:
                    thread.Queue.Add(new() { Kind = MessageKind.Resume });
                    break;
            }
        }
    }

    private sealed class FaultyArguments(
        Fault fault,
        DeviceSetup setup,
        Platform platform,
        ProcessTable kernel,
        ForegroundDeadline deadline,
        ServiceExecution execution,
        Clock clock,
        Audit audit,
        CallTrace trace
    ) : StartArguments(setup, platform, kernel, deadline, execution, clock, audit, trace)
    {
        public override void Add(ServiceRecord service, Intent? intent)
        {
            if (fault == Fault.ReusesStartId)
                service.LastStartId = 0;
            base.Add(service, intent);
            if (fault == Fault.DropsStarts && service.App is null)
                service.PendingStarts.Clear();
        }
    }

    private sealed class FaultyBindings(
        Fault fault,
        Platform platform,
        ProcessTable kernel,
        ServiceExecution execution,
        HashOrder order,
        Audit audit,
        CallTrace trace
    ) : BindingMessages(platform, kernel, execution, order, audit, trace)
    {
        public override void Tell(ConnectionRecord connection, BinderNode? binder, bool died)
        {
            if (fault != Fault.KeepsBinder)
                base.Tell(connection, binder, died);
        }

        public override void Request(ServiceRecord service, IntentBindRecord binding, bool forForeground, bool rebind)
        {
            binding.Requested &= fault != Fault.AsksForEachClient;
            base.Request(service, binding, forForeground, rebind);
        }
    }

    private sealed class FaultyBringUp(
        Fault fault,
        DeviceSetup setup,
        Platform platform,
        ServiceTables tables,
        ProcessTable kernel,
        ProcessList processes,
        TempAllowlist allowlist,
        DeviceSettings settings,
        BackgroundSlots slots,
        BackgroundStartPolicy backgroundPolicy,
        ServiceExecution execution,
        BindingMessages bindingMessages,
        StartArguments arguments,
        ServiceRestarts restarts,
        ServiceBringDown bringDown,
        ServiceStops stops,
        ProcessDeaths deaths,
        Clock clock,
        Audit audit,
        CallTrace trace
    )
        : ServiceBringUp(
            setup,
            platform,
            tables,
            kernel,
            processes,
            allowlist,
            settings,
            slots,
            backgroundPolicy,
            execution,
            bindingMessages,
            arguments,
            restarts,
            bringDown,
            stops,
            deaths,
            clock,
            audit,
            trace
        )
    {
        public override void ProcessAttached(ProcessRecord process)
        {
            if (fault != Fault.IgnoresAttach)
                base.ProcessAttached(process);
        }

        protected override bool Create(ServiceRecord service, ProcessRecord host, bool forForeground) =>
            base.Create(service, host, forForeground)
            && (fault != Fault.SchedulesCreateTwice || base.Create(service, host, forForeground));
    }

    private sealed class FaultyRestarts(
        Fault fault,
        Platform platform,
        ServiceTables tables,
        DeviceSettings settings,
        ForegroundDeadline deadline,
        RestartSpacing spacing,
        Clock clock,
        EventLog log,
        Audit audit,
        CallTrace trace
    ) : ServiceRestarts(platform, tables, settings, deadline, spacing, clock, log, audit, trace)
    {
        private readonly ServiceTables tables = tables;

        public override bool HostDied(ServiceRecord service) => fault == Fault.NeverRestarts || base.HostDied(service);

        public override void Cancel(ServiceRecord service)
        {
            var wasListed = tables.Restarting.Contains(service);
            base.Cancel(service);
            if (fault == Fault.StaysListed && wasListed)
                tables.Restarting.Add(service);
        }
    }

    private sealed class FaultyExecution(
        Fault fault,
        Platform platform,
        ServiceTables tables,
        ServiceHosts hosts,
        Clock clock,
        Audit audit
    ) : ServiceExecution(platform, tables, hosts, clock, audit)
    {
        private readonly ServiceTables tables = tables;

        public override void End(ServiceRecord service)
        {
            var wasDestroying = tables.Destroying.Contains(service);
            base.End(service);
            if (fault == Fault.CountsDownTwice)
                base.End(service);
            if (fault == Fault.StaysListed && wasDestroying)
                tables.Destroying.AddIfAbsent(service);
        }
    }

    private sealed class NeverBringsDown(
        Platform platform,
        ServiceTables tables,
        ProcessTable kernel,
        BackgroundSlots slots,
        ForegroundDeadline deadline,
        ShortServices shortServices,
        ForegroundServices foregroundServices,
        ServiceExecution execution,
        BindingMessages bindingMessages,
        ServiceRestarts restarts,
        HashOrder order,
        Audit audit,
        CallTrace trace
    )
        : ServiceBringDown(
            platform,
            tables,
            kernel,
            slots,
            deadline,
            shortServices,
            foregroundServices,
            execution,
            bindingMessages,
            restarts,
            order,
            audit,
            trace
        )
    {
        public override void IfUnneeded(ServiceRecord service) { }
    }
}
