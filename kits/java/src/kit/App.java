package kit;

import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.ServiceInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The app of one scenario: its manifest, its classes and its context. The context stands for the real system, so a
 * call of startService and the like on it skips the scenario.
 */
public final class App extends Context {
    public final int api;
    public final int targetSdk;

    private final String packageName;
    private final Map<ComponentName, Json> services = new LinkedHashMap<>();
    private final Scenario scenario;

    private final ClassLoader classLoader = new ClassLoader(App.class.getClassLoader()) {
        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            ComponentName component = new ComponentName(packageName, name);
            if (!services.containsKey(component)) return super.loadClass(name);
            Probe.prepare(component, services.get(component), scenario);
            return Probe.class;
        }
    };

    App(Json reset, Scenario scenario) {
        Json app = reset.list("apps", Json.class).get(0);
        this.scenario = scenario;
        api = reset.number("api", 0);
        targetSdk = app.number("targetSdk", api);
        packageName = app.text("package");
        for (Json service : app.list("services", Json.class)) {
            services.put(new ComponentName(packageName, service.text("name")), service);
        }
    }

    /** The first enabled service that the intent names or whose filter it matches, or null. */
    public ServiceInfo resolve(Intent intent) {
        for (Map.Entry<ComponentName, Json> service : services.entrySet()) {
            if (service.getValue().flag("enabled", true) && matches(intent, service.getKey(), service.getValue())) {
                return new ServiceInfo(packageName, service.getKey().getClassName());
            }
        }
        return null;
    }

    /** A new instance of a declared service, which has not had onCreate. */
    public Service newService(ComponentName name) {
        Probe.prepare(name, services.get(name), scenario);
        return new Probe();
    }

    /** For code that loads a service by its class name, and then makes one instance. */
    @Override
    public ClassLoader getClassLoader() {
        return classLoader;
    }

    @Override
    public String getPackageName() {
        return packageName;
    }

    @Override
    public Context getApplicationContext() {
        return this;
    }

    @Override
    public ComponentName startService(Intent intent) {
        throw scenario.handOver("startService went to the real system");
    }

    @Override
    public boolean stopService(Intent intent) {
        throw scenario.handOver("stopService went to the real system");
    }

    @Override
    public boolean bindService(Intent intent, ServiceConnection connection, int flags) {
        throw scenario.handOver("bindService went to the real system");
    }

    @Override
    public void unbindService(ServiceConnection connection) {
        throw scenario.handOver("unbindService went to the real system");
    }

    private boolean matches(Intent intent, ComponentName name, Json service) {
        if (intent.getComponent() != null) return intent.getComponent().equals(name);
        if (intent.getPackage() != null && !intent.getPackage().equals(packageName)) return false;
        List<String> actions = service.list("actions", String.class);
        if (intent.getAction() != null) return actions.contains(intent.getAction());
        return intent.getPackage() != null && !actions.isEmpty();
    }
}
