package kit;

import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import java.util.Arrays;
import java.util.List;

/**
 * The class of every declared service. It reports each callback, runs its script, and answers as it was declared to.
 * If your services have a base class of their own, let a subclass of that forward its callbacks to a probe.
 */
public final class Probe extends Service {
    /** In the order of their values in Service. */
    private static final List<String> START_RESULTS = Arrays.asList(
            "START_STICKY_COMPATIBILITY", "START_STICKY", "START_NOT_STICKY", "START_REDELIVER_INTENT");

    // Frameworks call the constructor without arguments, so the next probe's identity waits here.
    private static ComponentName nextName;
    private static Json nextDeclaration;
    private static Scenario nextScenario;

    private final ComponentName name = nextName;
    private final Json declaration = nextDeclaration;
    private final Scenario scenario = nextScenario;
    private final IBinder binder = new Binder();

    static void prepare(ComponentName name, Json declaration, Scenario scenario) {
        nextName = name;
        nextDeclaration = declaration;
        nextScenario = scenario;
    }

    /** The service that it stands for. Its class says nothing, since all probes have the same. */
    public ComponentName getComponentName() {
        return name;
    }

    @Override
    public void onCreate() {
        scenario.instances.add(this);
        enter("onCreate", Json.of(), false, -1);
    }

    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
        Json keys = Json.of("intent", Intents.write(intent), "flags", flags, "startId", startId);
        enter("onStartCommand", keys, intent == null, startId);
        String result = declaration.text("startResult");
        return result == null ? START_STICKY : START_RESULTS.indexOf(result);
    }

    @Override
    public IBinder onBind(Intent intent) {
        enter("onBind", intent);
        return declaration.flag("nullBinder", false) ? null : binder;
    }

    @Override
    public void onRebind(Intent intent) {
        enter("onRebind", intent);
    }

    @Override
    public boolean onUnbind(Intent intent) {
        enter("onUnbind", intent);
        return declaration.flag("rebind", false);
    }

    @Override
    public void onDestroy() {
        scenario.instances.remove(this);
        enter("onDestroy", Json.of(), false, -1);
    }

    private void enter(String callback, Intent intent) {
        enter(callback, Json.of("intent", Intents.write(intent)), false, -1);
    }

    private void enter(String callback, Json keys, boolean hasNullIntent, int startId) {
        scenario.emit(callback, keys.put("service", name.flattenToString()));
        scenario.runScript(declaration.object("script").list(callback, Json.class), this, hasNullIntent, startId);
    }
}
