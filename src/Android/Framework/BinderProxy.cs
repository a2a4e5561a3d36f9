namespace Android.OS;

/// <summary>
/// A binder as another process sees it. The name is Android's, so a failed cast reads as in a crash report.
/// </summary>
internal sealed class BinderProxy : JavaObject, IBinder
{
    private readonly List<IBinderDeathRecipient> recipients = [];

    private BinderProxy(Binder target) => Target = target;

    public Binder Target { get; }

    public string? InterfaceDescriptor => Target.InterfaceDescriptor;

    public bool IsBinderAlive => Target.Owner!.IsAlive;

    /// <summary>The binder as the running process sees it. Each process has one proxy for it.</summary>
    public static IBinder For(IBinder binder)
    {
        var target = TargetOf(binder);
        if (HostedProcess.Current is not { } process || (target.Owner ?? process) == process)
            return target;
        var proxies = process.Locals.Get<Dictionary<Binder, BinderProxy>>();
        return proxies.TryGetValue(target, out var known) ? known : proxies[target] = new(target);
    }

    public static Binder TargetOf(IBinder binder) =>
        binder as Binder
        ?? (binder as BinderProxy)?.Target
        ?? throw Running.NotModelled("an IBinder that does not derive from Binder");

    /// <summary>Before each call that crosses to the process of a binder.</summary>
    public static void Reach(Binder target, string call)
    {
        SimulatedThread.Current?.MayBePreempted(call, isCall: true);
        if (target.Owner is { IsAlive: false })
            throw new DeadObjectException($"{call} failed: {target.Owner.Record.Name} has died.");
    }

    public bool PingBinder() => IsBinderAlive;

    public IInterface? QueryLocalInterface(string descriptor) => null;

    /// <summary>
    /// The call runs on a thread of the host. Unless it is one-way, the caller waits for it or for a death.
    /// </summary>
    public bool Transact(int code, Parcel data, Parcel? reply, TransactionFlags flags)
    {
        Reach(Target, "IBinder.Transact");
        var (host, sent, isHandled) = (Target.Owner!, data.Copy(), true);
        var answer = flags.HasFlag(TransactionFlags.Oneway) ? null : reply;
        var thread = host.Simulation.Threads.Start(host, "binder", () =>
        {
            try
            {
                isHandled = Target.Transact(code, sent, answer, flags);
            }
            catch (Java.Lang.RuntimeException e)
            {
                answer?.Fail(e);
            }
        });
        if (flags.HasFlag(TransactionFlags.Oneway))
            return true;
        Running.Thread.Wait("a binder call", () => thread.HasEnded || !host.IsAlive);
        return thread.HasEnded && host.IsAlive
            ? isHandled
            : throw new DeadObjectException($"{host.Record.Name} has died during the call.");
    }

    public void LinkToDeath(IBinderDeathRecipient recipient, int flags)
    {
        Reach(Target, "IBinder.LinkToDeath");
        recipients.Add(recipient);
        var notice = Running.Start("death recipient", () =>
        {
            if (recipients.Remove(recipient))
                recipient.BinderDied();
        });
        notice.BeginsWhen(() => !IsBinderAlive);
    }

    public bool UnlinkToDeath(IBinderDeathRecipient recipient, int flags) =>
        recipients.Remove(recipient) && IsBinderAlive;
}
