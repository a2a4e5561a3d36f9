namespace ServiceLaunch.Android;

/// <summary>Actions that resolve to a service or receiver class.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class IntentFilterAttribute(string[] actions) : Attribute
{
    /// <summary>The actions.</summary>
    public string[] Actions { get; } = actions;
}
