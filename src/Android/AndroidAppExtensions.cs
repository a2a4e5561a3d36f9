namespace ServiceLaunch;

/// <summary>Lets a <see cref="TestApp"/> take classes that are written for .NET for Android.</summary>
public static class AndroidAppExtensions
{
    /// <summary>
    /// Adds a service. As in an Android build, its assembly's [UsesPermission] attributes come with it, and so do the
    /// other classes there that have [Service] or [BroadcastReceiver].
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="name">Its name in the manifest. By default it is that of its attribute, or of the class.</param>
    public static TestApp AddService<T>(this TestApp app, string? name = null)
        where T : Service
    {
        new AppDeclarations(app.Definition).Add(typeof(T), name);
        return app;
    }

    /// <summary>Declares a receiver, and merges its assembly as <see cref="AddService"/> does.</summary>
    public static TestApp AddReceiver<T>(this TestApp app, string? name = null)
        where T : BroadcastReceiver
    {
        new AppDeclarations(app.Definition).Add(typeof(T), name);
        return app;
    }

    /// <summary>Names the class that each process makes as its Application.</summary>
    public static TestApp UseApplication<T>(this TestApp app)
        where T : Application
    {
        new AppDeclarations(app.Definition).Merge(typeof(T).Assembly);
        app.Definition.CreateApplication = process => Application.Create(process, typeof(T));
        return app;
    }

    /// <summary>Names notification channels that exist already, as when an activity has created them.</summary>
    public static TestApp UseNotificationChannels(this TestApp app, params string[] ids)
    {
        app.Definition.Channels.UnionWith(ids);
        return app;
    }
}
