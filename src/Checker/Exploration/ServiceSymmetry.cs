using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// Services that differ only in their names. Until a step has named one of two such services, nothing tells them apart,
/// so the search uses them in the order of their declaration. It gets the findings about the others by swapping names.
/// </summary>
internal sealed class ServiceSymmetry
{
    /// <summary>One bit of <see cref="StateTag.Used"/> for each.</summary>
    private const int MostServices = 8;

    private readonly Name[] services;

    /// <summary>For each service, the index of the one before it that is declared alike, or -1.</summary>
    private readonly int[] twins;

    public ServiceSymmetry(ActionSpace actionSpace, Reductions reductions)
    {
        var setup = actionSpace.Setup;
        var declared = setup
            .Apps.SelectMany(app => app.Services.Select(info => (App: app, Info: info, Name: app.ComponentOf(info))))
            .Where(each => reductions.HasFlag(Reductions.Symmetry) && actionSpace.Focus.Contains(each.Name))
            .Where(each => !setup.ScriptedCalls.Any(call => MayName(call, each.Name)))
            .Take(MostServices)
            .ToList();
        twins =
        [
            .. declared.Select(
                (service, index) =>
                    declared[..index]
                        .FindLastIndex(other =>
                            ReferenceEquals(other.App, service.App)
                            && actionSpace.TreatsAlike(other.Name, service.Name)
                            && Likeness.AreAlike(other.Info with { ClassName = service.Info.ClassName }, service.Info)
                        )
            ),
        ];
        services = twins.Any(twin => twin >= 0) ? [.. declared.Select(each => each.Name)] : [];
    }

    /// <summary>Swaps that together give every order of the alike services.</summary>
    public IEnumerable<(Name One, Name Other)> Swaps =>
        services.Index().Where(each => twins[each.Index] >= 0).Select(each => (services[twins[each.Index]], each.Item));

    /// <summary>The step with each of two services in the place of the other.</summary>
    public static Step Swapped(Step step, Name one, Name other)
    {
        Name? Swap(Name? name) =>
            name == one ? other
            : name == other ? one
            : name;
        var intent = step.Intent is { } old
            ? Intent.Of(Swap(old.Component), old.Action, old.Package, old.Extra, old.HasFileDescriptors, old.Size)
            : null;
        return step with { Intent = intent, Service = Swap(step.Service) };
    }

    /// <summary>The bits of the services that a move may name.</summary>
    public byte UsedBy(Step move)
    {
        var used = 0;
        for (var i = 0; i < services.Length; i++)
            used |= MayName(move, services[i]) ? 1 << i : 0;
        return (byte)used;
    }

    /// <summary>Whether another of the moves does the same to a service that is as unused as this move's.</summary>
    public bool IsMirrored(Step move, List<Step> moves, byte used, Device device)
    {
        for (var i = 0; i < services.Length; i++)
        {
            if (move.Intent?.Component != services[i] || twins[i] < 0 || (used & ((1 << i) | (1 << twins[i]))) != 0)
                continue;
            var (service, twin) = (services[i], services[twins[i]]);
            return !device.Inspector.HasRecord(service)
                && !device.Inspector.HasRecord(twin)
                && moves.Contains(Swapped(move, service, twin));
        }

        return false;
    }

    /// <summary>An intent without a component may resolve to any service.</summary>
    private static bool MayName(Step step, Name service) =>
        step.Service == service || (step.Intent is { } intent && (intent.Component ?? service) == service);
}
