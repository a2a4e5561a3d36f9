using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace ServiceLaunch.Protocol;

/// <summary>
/// The JSON of what replies repeat, made once. Escaping it afresh would be a large part of the cost of a reply.
/// </summary>
internal static class JsonCache
{
    public static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
    public static readonly JsonSerializerOptions Options = new() { Encoder = Encoder };

    private static readonly Cache<Name, JsonEncodedText> Names = new(name => Text(name.Text));
    private static readonly Cache<Intent, byte[]> Intents = new(intent =>
        Encoding.UTF8.GetBytes(RequestWriter.Intent(intent).ToJsonString(Options))
    );

    public static JsonEncodedText Text(string text) => JsonEncodedText.Encode(text, Encoder);

    public static JsonEncodedText Name(Name name) => Names.Get(name, name.Id);

    public static byte[] Intent(Intent intent) => Intents.Get(intent, intent.Id);

    public static JsonEncodedText Word<T>(T value)
        where T : struct, Enum => WordsOf<T>.Encodings[value];

    private static class WordsOf<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, JsonEncodedText> Encodings = Enum.GetValues<T>()
            .ToDictionary(value => value, value => Text(value.Word()));
    }

    /// <summary>
    /// Keeps one value in each slot, so it stays small however many there are. Any thread may use it.
    /// </summary>
    private sealed class Cache<TKey, TValue>(Func<TKey, TValue> make)
        where TKey : class
    {
        private const int Slots = 256;
        private readonly Entry?[] entries = new Entry?[Slots];

        public TValue Get(TKey key, int id) =>
            (
                entries[id % Slots] is { } entry && entry.Key == key ? entry : entries[id % Slots] = new(key, make(key))
            ).Value;

        private sealed record Entry(TKey Key, TValue Value);
    }
}
