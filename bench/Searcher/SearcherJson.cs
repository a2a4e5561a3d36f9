using System.Text.Json.Serialization;

namespace ServiceLaunch.Bench;

/// <summary>The searcher's jobs and answers as JSON, without reflection.</summary>
[JsonSerializable(typeof(SearchJob))]
[JsonSerializable(typeof(SearchAnswer))]
[JsonSerializable(typeof(LostStartJob))]
[JsonSerializable(typeof(LostStartAnswer))]
internal sealed partial class SearcherJson : JsonSerializerContext;
