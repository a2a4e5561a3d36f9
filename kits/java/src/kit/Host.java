package kit;

import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;

/**
 * Your implementation. Each scenario gets a new one, and every call comes on the main thread.
 *
 * <p>Throw what the caller would see, or {@link NotMine} where you would hand the call to the real system.
 */
public interface Host {
    ComponentName startService(Intent intent) throws Exception;

    boolean stopService(Intent intent) throws Exception;

    boolean bindService(Intent intent, ServiceConnection connection, int flags) throws Exception;

    void unbindService(ServiceConnection connection) throws Exception;

    /**
     * As {@code stopSelfResult}. Return null if yours is void.
     *
     * @param startId -1 if the service names none
     */
    default Boolean stopSelf(Service service, int startId) throws Exception {
        throw new NotMine("there is no stopSelf");
    }
}
