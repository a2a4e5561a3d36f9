using ServiceLaunch.Model;

namespace ServiceLaunch.StandIn;

/// <summary>The notification channels of a device. They outlive the app's processes.</summary>
internal sealed class Channels(Simulation simulation)
{
    private readonly Dictionary<string, NotificationChannel> byId = [];

    public static Channels Current => Of(Running.AnySimulation ?? Running.Simulation);

    public IList<NotificationChannel> All => [.. byId.Values];

    public static Channels Of(Simulation simulation) =>
        simulation.Locals.Find<Channels>() ?? simulation.Locals.Set(new Channels(simulation));

    public void Create(NotificationChannel channel) => byId.TryAdd(channel.Id ?? "", channel);

    /// <summary>For a caller that does not need the class of API 26.</summary>
    public NotificationChannel Create(string id)
    {
        var channel = Blank.Of<NotificationChannel>();
        channel.Id = id;
        Create(channel);
        return byId[id];
    }

    public void Delete(string? id) => byId.Remove(id ?? "");

    public NotificationChannel? Find(string? id) =>
        byId.GetValueOrDefault(id ?? "")
        ?? (id is not null && simulation.App.Channels.Contains(id) ? Create(id) : null);

    /// <summary>What the model is told of a notification.</summary>
    public NotificationFlaw Judge(Notification? notification)
    {
        if (notification is null)
            return NotificationFlaw.Null;
        if (!simulation.Platform.ChecksNotificationChannel || Find(notification.ChannelId) is not null)
            return notification.Icon == 0 ? NotificationFlaw.NoIcon : NotificationFlaw.None;
        if (notification.ChannelId is not { } id)
            return simulation.Enforces(BuildVersionCodes.OMr1) ? NotificationFlaw.NoChannel : NotificationFlaw.None;
        if (simulation.App.IsGuessed)
        {
            simulation.Warn(
                "no-channel",
                $"The service does not create the channel '{id}'. Other code of the app is taken to have done so."
            );
            return NotificationFlaw.None;
        }

        simulation.Assume(
            "no-channel",
            $"The channel '{id}' does not exist. If code outside the test creates it, "
                + "name it in TestApp.UseNotificationChannels."
        );
        return NotificationFlaw.NoChannel;
    }
}
