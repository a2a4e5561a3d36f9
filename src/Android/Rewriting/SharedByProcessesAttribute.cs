namespace ServiceLaunch;

/// <summary>
/// The statics of this class are left alone: all simulated processes, all runs and the test share them. It suits a
/// cache that is costly to fill. For what a run changes, use <see cref="TestApp.Share"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SharedByProcessesAttribute : Attribute;
