namespace ServiceLaunch.Model;

/// <summary>What cleaning up a process does if a newer one is filed under its name.</summary>
internal enum ReplacedProcessCleanUp
{
    DropsSuccessor,
    ReleasesSuccessorUid,
    LeavesSuccessor,
}
