namespace ServiceLaunch.Android;

/// <summary>What StartForeground shows. Every notification counts as valid, and its content is not kept.</summary>
public sealed class Notification
{
    /// <summary>Lets the usual way of making a notification compile.</summary>
    public sealed class Builder
    {
        private readonly Notification notification = new();

        /// <summary>Begins a notification.</summary>
        public Builder(Context? context, string? channelId = null) { }

        /// <summary>Has no effect.</summary>
        public Builder SetContentTitle(string? title) => this;

        /// <summary>Has no effect.</summary>
        public Builder SetContentText(string? text) => this;

        /// <summary>Has no effect.</summary>
        public Builder SetSmallIcon(int icon) => this;

        /// <summary>Has no effect.</summary>
        public Builder SetOngoing(bool ongoing) => this;

        /// <summary>The notification.</summary>
        public Notification Build() => notification;
    }
}
