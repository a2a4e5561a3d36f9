namespace ServiceLaunch.Runtime;

/// <summary>Asks a service to bind and unbind, and tells its clients of binders.</summary>
internal class BindingMessages(
    Platform platform,
    ProcessTable kernel,
    ServiceExecution execution,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    public void RequestAll(ServiceRecord service, bool forForeground)
    {
        foreach (var binding in order.Backwards(service.Bindings))
            Request(service, binding, forForeground, rebind: false);
    }

    public virtual void Tell(ConnectionRecord connection, BinderNode? binder, bool died) =>
        kernel.Send(
            connection.Client,
            new Message
            {
                Kind = MessageKind.Connected,
                Dispatcher = connection.Dispatcher,
                Service = connection.Service!.Name,
                Binder = binder,
                BindingDied = died && platform.ReportsBindingDied,
            }
        );

    /// <summary>False if the host is dead.</summary>
    public bool SendUnbind(ServiceRecord service, IntentBindRecord binding)
    {
        execution.Begin(service, forForeground: false);
        binding.HasBound = false;
        if (
            kernel.Send(
                service.App!,
                new Message
                {
                    Kind = MessageKind.UnbindService,
                    Token = service,
                    Intent = binding.Intent,
                }
            )
        )
            return true;
        if (
            service is { IsNeeded: true, ExecuteNesting: <= 1 }
            && !audit.Strikes(Defect.UnbindLosesRestart, ref service.Causes)
        )
            execution.End(service);
        else
            execution.HostGone(service);
        return false;
    }

    public virtual void Request(ServiceRecord service, IntentBindRecord binding, bool forForeground, bool rebind)
    {
        if (service.AttachedHost is not { } host || (binding.Requested && !rebind) || !service.HasClients(binding))
            return;
        using var _ = trace.Call("ActiveServices.requestServiceBindingLocked");
        execution.Begin(service, forForeground);
        if (
            kernel.Send(
                host,
                new Message
                {
                    Kind = MessageKind.BindService,
                    Token = service,
                    Intent = binding.Intent,
                    Rebind = rebind,
                }
            )
        )
            (binding.Requested, binding.HasBound, binding.WantsRebind) = (binding.Requested || !rebind, true, false);
        else
            execution.End(service);
    }
}
