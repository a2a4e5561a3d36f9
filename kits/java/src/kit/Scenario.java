package kit;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Looper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All from one reset to the next: it makes the calls on the host and collects what happens. */
final class Scenario {
    /** A host that keeps its main thread busy for this many messages is taken never to stop. */
    private static final int MOST_MESSAGES = 10_000;

    /** The instances that have had onCreate and not onDestroy, the newest last. */
    final List<Probe> instances = new ArrayList<>();

    private final App app;
    private final Host host;
    private final Map<String, ServiceConnection> connections = new HashMap<>();
    private final Map<Json, Integer> timesMade = new HashMap<>();
    private List<Json> events = new ArrayList<>();
    private String notMine;
    private boolean hasCrashed;

    Scenario(Json reset, Driver.HostFactory factory) throws Exception {
        Looper.getMainLooper().clear();
        app = new App(reset, this);
        host = factory.create(app);
    }

    Json answer(Json request) {
        String op = request.text("op");
        boolean isCall = !op.equals("reset") && !op.equals("launch") && !op.equals("settle");
        Probe instance = newestInstance(request.text("service"));
        if (isCall && hasCrashed) return Json.of("error", "the process has crashed");
        if (op.equals("stopSelf") && instance == null) return Json.of("error", "no live instance");
        try {
            if (op.equals("settle")) settle();
            if (isCall) call(request, instance, request.number("startId", -1));
        } catch (NotMine handedOver) {
            notMine = handedOver.getMessage();
        } catch (Exception thrown) {
            // The call has reported it, and a request's exception goes no further.
        }
        Json reply = notMine == null ? Json.of("events", events) : Json.of("notMine", notMine);
        events = new ArrayList<>();
        return reply;
    }

    void emit(String event, Json keys) {
        if (!hasCrashed) events.add(keys.put("event", event).put("process", app.getPackageName()));
    }

    /** Remembers that the real system was asked, in case the code under test catches the error. */
    NotMine handOver(String reason) {
        if (notMine == null) notMine = reason;
        return new NotMine(notMine);
    }

    /** Makes the calls of one callback's script. */
    void runScript(List<Json> calls, Probe instance, boolean hasNullIntent, int startId) {
        for (Json call : calls) {
            if (call.flag("ifNullIntent", false) && !hasNullIntent) continue;
            if (timesMade.merge(call, 1, Integer::sum) > call.number("times", Integer.MAX_VALUE)) continue;
            boolean usesOwnId = call.flag("ownStartId", false) && startId >= 0;
            try {
                call(call, instance, usesOwnId ? startId : call.number("startId", -1));
            } catch (RuntimeException thrown) {
                throw thrown;
            } catch (Exception checked) {
                throw new IllegalStateException(checked);
            }
        }
    }

    private void settle() {
        try {
            for (int count = 0; count < MOST_MESSAGES && !hasCrashed; count++) {
                if (!Looper.getMainLooper().runNext()) return;
            }
        } catch (RuntimeException uncaught) {
            uncaught.printStackTrace();
            emit("crash", Json.of("exception", uncaught.getClass().getSimpleName()));
            hasCrashed = true;
        }
    }

    private void call(Json call, Probe instance, int startId) throws Exception {
        Json outcome = Json.of("call", call.text("op"));
        try {
            emit("returned", outcome.put("value", dispatch(call, instance, startId)));
        } catch (NotMine handedOver) {
            throw handOver(handedOver.getMessage());
        } catch (Exception thrown) {
            emit("threw", outcome.put("exception", thrown.getClass().getSimpleName()));
            throw thrown;
        }
    }

    private Object dispatch(Json call, Probe instance, int startId) throws Exception {
        Intent intent = Intents.read(call.object("intent"));
        switch (call.text("op")) {
            case "startService":
                ComponentName started = host.startService(intent);
                return started == null ? null : started.flattenToString();
            case "stopService":
                return host.stopService(intent);
            case "bindService":
                boolean creates = call.list("flags", String.class).contains("BIND_AUTO_CREATE");
                return host.bindService(intent, connection(call), creates ? Context.BIND_AUTO_CREATE : 0);
            case "unbindService":
                host.unbindService(connection(call));
                return null;
            case "stopSelf":
                return host.stopSelf(instance, startId);
            default:
                throw new NotMine("the kit has no " + call.text("op"));
        }
    }

    private ServiceConnection connection(Json call) {
        return connections.computeIfAbsent(call.text("connection"), name -> new ProbeConnection(name, this));
    }

    private Probe newestInstance(String service) {
        Probe newest = null;
        for (Probe instance : instances) {
            if (instance.getComponentName().flattenToString().equals(service)) newest = instance;
        }
        return newest;
    }
}
