using ServiceLaunch.Android;

namespace ServiceLaunch.Library;

/// <summary>The system sees the extras of an intent only as text. This keeps what each text stands for.</summary>
internal sealed class Parcels
{
    private readonly Dictionary<string, Bundle> extras = [];

    public Model.Intent Send(Android.Intent? intent)
    {
        ArgumentNullException.ThrowIfNull(intent);
        var sent = intent.ToModel();
        if (sent.Extra is { } text)
            extras[text] = intent.Extras!;
        return sent;
    }

    public Android.Intent? Receive(Model.Intent? sent)
    {
        if (sent is null)
            return null;
        var intent = new Android.Intent(sent.Action)
            .SetPackage(sent.Package?.Text)
            .SetComponent(ComponentName.Of(sent.Component));
        return sent.Extra is { } text ? intent.PutExtras(extras[text]) : intent;
    }
}
