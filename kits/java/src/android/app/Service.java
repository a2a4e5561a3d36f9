package android.app;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.os.IBinder;

/** The callbacks of a service. */
public abstract class Service extends ContextWrapper {
    public static final int START_STICKY_COMPATIBILITY = 0;
    public static final int START_STICKY = 1;
    public static final int START_NOT_STICKY = 2;
    public static final int START_REDELIVER_INTENT = 3;

    /** Plug-in frameworks set it by reflection. */
    private Context mApplication;

    public Service() {
        super(null);
    }

    public void onCreate() {}

    public int onStartCommand(Intent intent, int flags, int startId) {
        return START_STICKY;
    }

    public abstract IBinder onBind(Intent intent);

    public void onRebind(Intent intent) {}

    public boolean onUnbind(Intent intent) {
        return false;
    }

    public void onDestroy() {}
}
