namespace ServiceLaunch.Runtime;

/// <summary>An app's process, or with pid 0 the system server.</summary>
internal readonly record struct Lane(int Pid, Name Process)
{
    public static readonly Lane System = new(0, "system_server");
}
