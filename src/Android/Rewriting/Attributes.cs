using System.ComponentModel;

namespace ServiceLaunch.StandIn;

/// <summary>The rewriter puts it on each assembly that it has rewritten.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RewrittenAttribute : Attribute;

/// <summary>The rewriter puts one on a class for each string that it compares an intent's action with.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ComparesActionAttribute(string action) : Attribute
{
    public string Action => action;
}

/// <summary>
/// The rewriter redirects the calls of this type of .NET to the methods of the same name in the class.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class ReplacesAttribute(Type original) : Attribute
{
    public Type Original => original;
}
