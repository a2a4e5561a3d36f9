namespace ServiceLaunch.Model;

/// <summary>The families of <see cref="Op"/>.</summary>
internal static class OpKinds
{
    /// <summary>Whether the op is something that the user or the installer does to one app.</summary>
    public static bool NamesPackage(this Op op) =>
        op is Op.Launch or Op.Hide or Op.RemoveTask or Op.ForceStop or >= Op.Update;
}
