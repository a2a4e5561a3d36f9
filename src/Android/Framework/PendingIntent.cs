using ServiceLaunch.Model;
using Intent = Android.Content.Intent;

namespace Android.App;

/// <summary>An intent that the system sends later, in the app's name. Equal requests give the same one.</summary>
public sealed partial class PendingIntent : JavaObject, IParcelable
{
    private readonly Simulation simulation;
    private readonly int requestCode;
    private Intent intent;

    private PendingIntent(Simulation simulation, Op kind, int requestCode, Intent intent) =>
        (this.simulation, Kind, this.requestCode, this.intent) = (simulation, kind, requestCode, intent);

    /// <summary>What sending it does. Launch stands for an activity.</summary>
    internal Op Kind { get; }

    private List<PendingIntent> All => simulation.Locals.Get<List<PendingIntent>>();

    public void Cancel() => All.Remove(this);

    public void Send()
    {
        if (!All.Contains(this))
            throw new CanceledException();
        if (Kind == Op.Broadcast)
            Broadcasts.Of(simulation).Send(intent, BroadcastCause.Plain);
        else if (Kind == Op.Launch)
            Stub.DoesNothing("PendingIntent.Send for an activity");
        else
            Application.Context.Link.Call(new(Kind) { Intent = Intent.Send(simulation, intent) }).OrThrow();
    }

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? @out, ParcelableWriteFlags flags) => @out!.Write(this);

    /// <summary>The steps by which an alarm sends it, between two steps.</summary>
    internal List<Step> FromAlarm(BroadcastCause cause) =>
        All.Contains(this) ? Broadcasts.Of(simulation).Deliver(intent, cause, isFromSystem: false) : [];

    private static PendingIntent? Get(
        Context? context,
        Op kind,
        int requestCode,
        Intent? intent,
        PendingIntentFlags flags
    )
    {
        // PendingIntent.checkFlags
        var simulation = (context ?? throw new Java.Lang.NullPointerException("The context is null.")).Link.Simulation;
        if (
            (flags & (PendingIntentFlags.Immutable | PendingIntentFlags.Mutable)) == 0
            && simulation.Enforces(BuildVersionCodes.S)
        )
            throw new Java.Lang.IllegalArgumentException(
                $"{simulation.App.Package}: Targeting S+ (version 31 and above) requires that one of "
                    + "FLAG_IMMUTABLE or FLAG_MUTABLE be specified when creating a PendingIntent."
            );
        var made = new PendingIntent(
            simulation,
            kind,
            requestCode,
            new(intent ?? throw new Java.Lang.NullPointerException("The intent is null."))
        );
        var known = made.All.Find(each =>
            each.Kind == kind && each.requestCode == requestCode && each.intent.FilterEquals(intent)
        );
        if (flags.HasFlag(PendingIntentFlags.UpdateCurrent))
            known?.intent = made.intent;
        if (
            flags.HasFlag(PendingIntentFlags.NoCreate)
            || (known is not null && !flags.HasFlag(PendingIntentFlags.CancelCurrent))
        )
            return known;
        known?.Cancel();
        made.All.Add(made);
        return made;
    }
}
