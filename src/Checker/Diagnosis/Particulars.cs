using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis;

/// <summary>
/// The user's own names and numbers, which fill the ${placeholders} of a history. Null where none is known.
/// </summary>
internal sealed partial record Particulars
{
    public const string StockPackage = "com.example";
    public const string StockService = "SyncService";

    public string? Package { get; init; }

    public string? Class { get; init; }

    public string? Action { get; init; }

    public int? Target { get; init; }

    /// <summary>The one foreground service type that the failure is about.</summary>
    public ForegroundTypes? Type { get; init; }

    /// <summary>The permission that guards the service.</summary>
    public string? Guard { get; init; }

    public static Particulars Of(Incident incident)
    {
        var text = string.Join('\n', incident.Entries.SelectMany(entry => entry.Lines).Select(line => line.Text));
        return new()
        {
            Package = incident.Package,
            Class = incident.Service?.Class,
            Action = Find(ActionName(), text),
            Target = incident.Target?.Sdk,
            Type = TypeIn(text),
            Guard = Find(GuardName(), text),
        };
    }

    /// <summary>Fills a text. <paramref name="stockType"/> stands in if no type is known.</summary>
    public string Fill(string template, ForegroundTypes stockType) =>
        Placeholder().Replace(template, match => ValueOf(match.Groups[1].Value, Type ?? stockType) ?? match.Value);

    /// <summary>Whether a text comes out otherwise for another foreground service type.</summary>
    public static bool DependsOnType(string template) =>
        new Particulars().Fill(template, ForegroundTypes.Camera)
        != new Particulars().Fill(template, ForegroundTypes.Location);

    private static string? Find(Regex form, string text) =>
        form.Match(text).Groups[1].Value is var name && ServiceName.IsPackage(name) ? name : null;

    private static ForegroundTypes? TypeIn(string text)
    {
        if (TypeBits().Match(text) is { Success: true } bits)
        {
            var missing = (ForegroundTypes)(Hex(bits.Groups[1]) & ~Hex(bits.Groups[2]));
            return Enum.GetValues<ForegroundTypes>()
                .Cast<ForegroundTypes?>()
                .FirstOrDefault(type => (missing & type) != 0);
        }

        return
            Words<ForegroundTypes>.TryParse(TypeName().Match(text).Groups[1].Value, out var named)
            && named != ForegroundTypes.None
            ? named
            : null;

        static int Hex(Group group) => int.Parse(group.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    private string? ValueOf(string name, ForegroundTypes type)
    {
        var package = Package ?? StockPackage;
        var className = Class ?? $"{package}.{StockService}";
        return name switch
        {
            "package" => package,
            "class" => className,
            "service" => className[(className.LastIndexOf('.') + 1)..],
            "action" => Action ?? $"{package}.SYNC",
            "guard" => Guard ?? $"{package}.USE",
            "type" => type.Word(),
            "pascalType" => type.ToString(),
            "upperType" => JsonNamingPolicy.SnakeCaseUpper.ConvertName(type.ToString()),
            "basePermission" => TypePermissions.Base,
            "typePermission" => TypePermissions.Own(type),
            "companionPermission" => TypePermissions.Companions(type) is [var first, ..] ? first : null,
            "permissions" => string.Join(", ", TypePermissions.Enough(type)),
            "permissionsButOwn" => string.Join(
                ", ",
                TypePermissions.Enough(type).Where(each => each != TypePermissions.Own(type))
            ),
            _ => null,
        };
    }

    [GeneratedRegex(@"\$\{(\w+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\bact=([\w.]{1,200})[ }]", RegexOptions.RightToLeft)]
    private static partial Regex ActionName();

    [GeneratedRegex(@"(?:uid=\d+ requires|without permission) (\w+\.[\w.]{1,200})")]
    private static partial Regex GuardName();

    [GeneratedRegex(@"(?:FGS with|FGS|service|service of) type (\w{1,40})")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"0x([0-9a-fA-F]{8}) is not a subset of foregroundServiceType attribute 0x([0-9a-fA-F]{8})")]
    private static partial Regex TypeBits();
}
