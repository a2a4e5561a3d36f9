using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects;
using ServiceLaunch.Projects.Sources;

namespace ServiceLaunch.Diagnosis;

/// <summary>Adds what an app's manifest declares, and what its source hints at, to an incident of that app.</summary>
internal sealed class ProjectClues(Project project)
{
    private readonly Manifest manifest = project.Manifest;
    private IReadOnlyDictionary<string, ServiceHints>? hints;

    /// <summary>Whether the service is the app's, under whatever package a flavour of it was built.</summary>
    public bool Declares(Incident incident) => ServiceOf(incident) is not null && !incident.Service!.IsOfLibrary;

    /// <summary>Returns the particulars with what the log left open filled in.</summary>
    public Particulars Apply(Incident incident, Particulars known)
    {
        var service = ServiceOf(incident);
        var type = known.Type ?? (service?.ForegroundTypes is { } only and not 0 && Enum.IsDefined(only) ? only : null);
        if (service is not null)
        {
            InferFromDeclaration(incident, service);
            InferFromSource(incident, service);
        }
        else if (incident.Service is not null)
        {
            Infer(incident, Inference.Undeclared, null);
        }

        InferFromPermissions(incident, type);
        return known with
        {
            Package = known.Package ?? manifest.Package.Text,
            Target = known.Target ?? manifest.TargetSdk,
            Type = type,
        };
    }

    private static void Infer(Incident incident, Inference inference, Location? place) =>
        incident.Infer(inference, meaning => new(meaning, place) { IsInProject = true });

    /// <summary>A .NET trace has the C# name of a class, and Android's messages its Java name.</summary>
    private ServiceInfo? ServiceOf(Incident incident) =>
        incident.Service?.Class is { } name
            ? manifest.Services.FirstOrDefault(service =>
                service.ClassName == name || manifest.Declarations[service.ClassName].CodeName == name
            )
            : null;

    private void InferFromDeclaration(Incident incident, ServiceInfo service)
    {
        var place = manifest.LocationOf(service);
        Infer(incident, Inference.Declared, place);
        if (manifest.Declarations[service.ClassName] is { IsAssumed: true } or { AmendsLibrary: true })
            return;
        Infer(incident, service.Exported ? Inference.Exported : Inference.Unexported, place);
        if (!service.Enabled)
            Infer(incident, Inference.Disabled, place);
        if (service.Permission is null)
            Infer(incident, Inference.Unguarded, place);
    }

    private void InferFromSource(Incident incident, ServiceInfo service)
    {
        if (!incident.Cause.Clues.Any(clue => clue.Id == Inference.NeverPromoted.Word()))
            return;
        hints ??= SourceHints.Read(project);
        if (hints.GetValueOrDefault(service.ClassName) is not { } seen)
            return;
        if (seen.Promotion is null)
            Infer(incident, Inference.NeverPromoted, seen.Declaration);

        // Careful apps catch it anyway, so that means something only where the manifest gives it a reason to throw.
        var mayThrow = service.ForegroundTypes == 0 || !manifest.App.Permissions.Contains(TypePermissions.Base);
        if (mayThrow && seen.CaughtPromotion is { } caught)
            Infer(incident, Inference.PromotionCaught, caught);
        if (seen.Stop is { } stop)
            Infer(incident, Inference.StoppedFromOutside, stop);
    }

    private void InferFromPermissions(Incident incident, ForegroundTypes? type)
    {
        var declared = manifest.App.Permissions.ToHashSet();
        if (!declared.Contains(TypePermissions.Base))
            Infer(incident, Inference.LacksBasePermission, null);
        if (type is not { } known)
            return;
        var hasOwn = declared.Contains(TypePermissions.Own(known));
        Infer(incident, hasOwn ? Inference.HasTypePermission : Inference.LacksTypePermission, null);
        if (
            known != ForegroundTypes.MediaProjection
            && TypePermissions.Companions(known) is { Count: > 0 } companions
            && !declared.Overlaps(companions)
        )
            Infer(incident, Inference.LacksCompanionPermission, null);
    }
}
