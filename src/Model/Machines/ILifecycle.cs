namespace ServiceLaunch.Model;

/// <summary>What reports and tests need of a machine, whatever its states are.</summary>
internal interface ILifecycle
{
    string Name { get; }

    IReadOnlyList<string> States { get; }

    IReadOnlyList<Transition> Transitions { get; }
}
