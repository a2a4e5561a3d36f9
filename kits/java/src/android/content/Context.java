package android.content;

/** The calls that an app makes about services. */
public abstract class Context {
    public static final int BIND_AUTO_CREATE = 1;
    public static final int BIND_DEBUG_UNBIND = 2;

    public abstract String getPackageName();

    public abstract ClassLoader getClassLoader();

    public abstract Context getApplicationContext();

    public abstract ComponentName startService(Intent intent);

    public abstract boolean stopService(Intent intent);

    public abstract boolean bindService(Intent intent, ServiceConnection connection, int flags);

    public abstract void unbindService(ServiceConnection connection);
}
