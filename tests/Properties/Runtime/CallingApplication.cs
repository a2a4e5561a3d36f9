using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>App code whose Application calls the system, though no script says so.</summary>
internal static class CallingApplication
{
    public static void Replace(IServiceCollection parts) => parts.AddScoped<ScriptedCode>().AddScoped<IAppCode, Code>();

    private sealed class Code(ScriptedCode scripted, SystemTimers system) : IAppCode
    {
        public Thrown? Instantiate(ProcessRecord process, ServiceInstance instance) =>
            scripted.Instantiate(process, instance);

        public Thrown? Invoke(ProcessRecord process, Invocation invocation)
        {
            if (invocation.Callback == EventKind.ApplicationCreated)
                system.BeforeWork();
            return scripted.Invoke(process, invocation);
        }

        public Thrown? RunPosted(ProcessRecord process, object work) => scripted.RunPosted(process, work);
    }
}
