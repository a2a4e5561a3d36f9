using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A list in the device's state that must hold just these names, in any order.</summary>
internal sealed record StateCheck(Location Location, string Key, IReadOnlyList<Name> Expected)
{
    public const string Processes = "processes";

    public static readonly IReadOnlyDictionary<string, Func<DeviceView, IEnumerable<Name>>> Lists = new Dictionary<
        string,
        Func<DeviceView, IEnumerable<Name>>
    >
    {
        ["pending"] = state => state.Pending,
        ["restarting"] = state => state.Restarting,
        ["destroying"] = state => state.Destroying,
        ["listed"] = Services(_ => true),
        ["running"] = Services(service => service.State == ServiceState.Running),
        ["started"] = Services(service => service.Started),
        ["foreground"] = Services(service => service.Foreground),
        ["delayed"] = Services(service => service.Delayed),
        [Processes] = state => state.Processes.Select(process => process.Process),
    };

    /// <summary>What is wrong, or null if the check holds.</summary>
    public string? Mismatch(DeviceView state)
    {
        var (actual, expected) = (Lists[Key](state).ToList(), Expected);
        return Sorted(actual).SequenceEqual(Sorted(expected))
            ? null
            : $"expected {Key} to be {Show(expected)}, but it is {Show(actual)}";
    }

    private static Func<DeviceView, IEnumerable<Name>> Services(Func<ServiceView, bool> test) =>
        state => state.Services.Where(test).Select(service => service.Service);

    private static IEnumerable<int> Sorted(IEnumerable<Name> names) => names.Select(name => name.Id).Order();

    private string Show(IEnumerable<Name> names) =>
        $"[{string.Join(", ", names.Select(name => Key == Processes ? name.Text : name.SimpleName))}]";
}
