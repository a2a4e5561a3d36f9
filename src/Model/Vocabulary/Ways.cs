namespace ServiceLaunch.Model;

/// <summary>The way of a <see cref="FieldCodec{TWay}"/> that turns fields into bytes.</summary>
internal readonly struct Saving;

/// <summary>The way of a <see cref="FieldCodec{TWay}"/> that turns bytes into fields.</summary>
internal readonly struct Loading;
