using System.Text.Json;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>
/// Spells the argument of an attribute as a manifest would. A name that is not known becomes a placeholder.
/// </summary>
internal sealed class CSharpConstants
{
    /// <summary>In tokens, from "class" to its brace.</summary>
    private const int LongestHeader = 200;

    /// <summary>The constants of the bindings whose values do not follow from their names.</summary>
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["ActionAuthenticatorIntent"] = "android.accounts.AccountAuthenticator",
        ["ActionCapabilityChanged"] = "com.google.android.gms.wearable.CAPABILITY_CHANGED",
        ["ActionChannelEvent"] = "com.google.android.gms.wearable.CHANNEL_EVENT",
        ["ActionDataChanged"] = "com.google.android.gms.wearable.DATA_CHANGED",
        ["ActionMessageReceived"] = "com.google.android.gms.wearable.MESSAGE_RECEIVED",
        ["IntentActionTtsService"] = "android.intent.action.TTS_SERVICE",
        ["ActionQsTile"] = "android.service.quicksettings.action.QS_TILE",
        ["MediaBrowserService.ServiceInterface"] = "android.media.browse.MediaBrowserService",
        ["MediaBrowserServiceCompat.ServiceInterface"] = "android.media.browse.MediaBrowserService",
        ["MediaSessionService.ServiceInterface"] = "androidx.media3.session.MediaSessionService",
        ["MediaLibraryService.ServiceInterface"] = "androidx.media3.session.MediaLibraryService",
        ["VpnService.ServiceInterface"] = "android.net.VpnService",
    };

    private readonly List<(string Class, string Name, ArraySegment<Token> Value, string File)> constants = [];
    private int steps;

    public void AddFrom(ArraySegment<Token> tokens, string path)
    {
        var owners = new Stack<(string Name, int End)>([("", tokens.Count)]);
        for (var i = 0; i + 4 < tokens.Count; i++)
        {
            while (owners.Peek().End < i)
                owners.Pop();
            if (
                tokens[i].Is("class")
                && tokens[i + 1].IsWord
                && owners.Count < Limits.Nesting
                && tokens.Slice(i, Math.Min(LongestHeader, tokens.Count - i)).IndexOfOuter("{") is > 0 and var body
            )
                owners.Push((tokens[i + 1].Text, tokens.CloseOf(i + body)));
            if (
                !tokens[i].Is("const")
                || !tokens[i + 3].Is("=")
                || tokens[(i + 4)..].IndexOfOuter(";") is not (> 0 and var length)
            )
                continue;
            constants.Add((owners.Peek().Name, tokens[i + 2].Text, tokens.Slice(i + 4, length).ToArray(), path));
            i += length;
        }
    }

    public string TextOf(ArraySegment<Token> value, string file)
    {
        steps = 0;
        return Evaluate(value, file);
    }

    /// <summary>The items of <c>new[] { a, b }</c> or <c>[a, b]</c>.</summary>
    public IEnumerable<string> ItemsOf(ArraySegment<Token> array, string file) => (
            array.IndexOfOuter("{") is >= 0 and var open ? array.Inside(open)
            : array.Has(0, "[") ? array.Inside(0)
            : array
        ).Split(",").Select(item => TextOf(item, file));

    private static string Snake(string name) => JsonNamingPolicy.SnakeCaseUpper.ConvertName(name);

    private string Evaluate(ArraySegment<Token> value, string file)
    {
        if (++steps > ProjectLimits.EvaluationSteps)
            throw new InputException(
                new(file),
                $"a constant takes more than {ProjectLimits.EvaluationSteps} steps to work out"
            );
        if (value.Split("|") is { Count: > 1 } flags)
            return string.Join('|', flags.Select(flag => Evaluate(flag, file)));
        if (value.Split("+") is { Count: > 1 } parts)
            return string.Concat(parts.Select(part => Evaluate(part, file)));
        if (value.Has(0, "("))
            return Evaluate(
                value.CloseOf(0) + 1 < value.Count ? value[(value.CloseOf(0) + 1)..] : value.Inside(0),
                file
            );
        if (value is [{ Text: "$" or "@" }, { IsString: true } text])
            return value.Has(0, "$") ? Interpolate(text.Text, file) : text.Text;
        if (value is [{ IsWord: false } or { Text: "true" or "false" }])
            return value[0].Text;
        string[] words = [.. value.Where(token => token.IsWord).Select(token => token.Text)];
        return words is ["nameof", .., var named] ? named : Named(words, file) ?? $"${{{string.Join('.', words)}}}";
    }

    private string Interpolate(string text, string file) =>
        string.Concat(
            text.Split('{', '}')
                .Select((part, index) => index % 2 == 0 ? part : Evaluate(Lexer.Read(part, isCSharp: true), file))
        );

    private string? Named(string[] words, string file) =>
        words switch
        {
            [] => null,
            [.., "ForegroundService", ['T', 'y', 'p', 'e', .. var type]] => JsonNamingPolicy.CamelCase.ConvertName(
                type
            ),
            [.., "Permission", var permission] => $"android.permission.{Snake(permission)}",
            [.., "Intent", ['A', 'c', 't', 'i', 'o', 'n', .. var action]] => $"android.intent.action.{Snake(action)}",
            _ => Declared(words, file)
                ?? Irregular.GetValueOrDefault(words[^1])
                ?? Irregular.GetValueOrDefault(string.Join('.', words.TakeLast(2))),
        };

    private string? Declared(string[] words, string file) =>
        constants
            .Where(each => each.Name == words[^1] && (words.Length == 1 || each.Class == words[^2]))
            .OrderByDescending(each => each.File == file)
            .Select(each => Evaluate(each.Value, each.File))
            .FirstOrDefault();
}
