using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// One setting, variable or call of a build script. <c>android { defaultConfig { minSdk 24 } }</c> and
/// <c>android.defaultConfig.minSdk = 24</c> are the same statement.
/// </summary>
/// <param name="Path">The blocks around it, then its own name.</param>
/// <param name="Value">What is assigned, or the arguments. It is empty for the start of a block.</param>
/// <param name="Location">Where it starts.</param>
internal sealed record Statement(string[] Path, ArraySegment<Token> Value, Location Location)
{
    public string Name => Path[^1];

    /// <summary>It is assigned or declared, so a name elsewhere may stand for it.</summary>
    public bool Defines { get; init; }

    /// <summary>It stands under an <c>if</c>, an <c>else</c> or a <c>when</c>.</summary>
    public bool IsConditional { get; init; }

    public IEnumerable<string> Strings => Value.Where(token => token.IsString).Select(token => token.Text);

    /// <summary>It applies a plugin, and does not only make it known with "apply false".</summary>
    public bool AppliesPlugin =>
        (
            Path is [.., "plugins", _] or [.., "apply"]
            && Name != "kotlin"
            && !Value.Any(token => token.Is("false") || token.Is("from"))
        );

    public bool IsInFunction => Path[0].StartsWith(Function(""), StringComparison.Ordinal);

    /// <summary>How the body of a Kotlin function is named in a path.</summary>
    public static string Function(string name) => $"fun {name}";

    public bool IsIn(string block) => Path.AsSpan(..^1).Contains(block);

    public bool EndsWith(params ReadOnlySpan<string> names) => Path.AsSpan().EndsWith(names);
}
