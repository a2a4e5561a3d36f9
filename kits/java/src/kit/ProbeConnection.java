package kit;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;

/** A connection that reports its callbacks. */
final class ProbeConnection implements ServiceConnection {
    private final String name;
    private final Scenario scenario;

    ProbeConnection(String name, Scenario scenario) {
        this.name = name;
        this.scenario = scenario;
    }

    @Override
    public void onServiceConnected(ComponentName service, IBinder binder) {
        report("onServiceConnected", service);
    }

    @Override
    public void onServiceDisconnected(ComponentName service) {
        report("onServiceDisconnected", service);
    }

    @Override
    public void onBindingDied(ComponentName service) {
        report("onBindingDied", service);
    }

    @Override
    public void onNullBinding(ComponentName service) {
        report("onNullBinding", service);
    }

    /** The same on every run, so that a hash table of connections has the same order too. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    private void report(String callback, ComponentName service) {
        String component = service == null ? "null" : service.flattenToString();
        scenario.emit(callback, Json.of("connection", name, "service", component));
    }
}
