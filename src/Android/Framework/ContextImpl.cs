namespace ServiceLaunch.StandIn;

/// <summary>The base context that the system gives a component.</summary>
internal sealed class ContextImpl(ContextLink link) : Context
{
    internal override Context Implementation => this;

    internal override ContextLink Link => link;
}
