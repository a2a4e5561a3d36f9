namespace ServiceLaunch.Model;

/// <summary>The triggers of <see cref="ProcessMachine"/>.</summary>
internal enum ProcessTrigger : byte
{
    Attach,
    CreateApplication,

    /// <summary>Any other callback or call.</summary>
    RunAppCode,
    Die,
    CleanUp,
}
