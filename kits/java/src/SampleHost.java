import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.ServiceInfo;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kit.App;
import kit.Host;

/** A small service manager that conforms, to compare yours with. */
final class SampleHost implements Host {
    private static final int FIRST_TARGET_WITH_EXPLICIT_INTENTS = 21;

    private final App app;
    private final Handler mainThread = new Handler(Looper.getMainLooper());
    private final Map<ComponentName, Life> lives = new HashMap<>();
    private final Map<ServiceConnection, Client> clients = new HashMap<>();

    SampleHost(App app) {
        this.app = app;
    }

    @Override
    public ComponentName startService(Intent intent) {
        Life life = open(intent);
        if (life == null) return null;
        life.isStarted = true;
        int startId = ++life.lastStartId;
        bringUp(life);
        mainThread.post(() -> life.instance.onStartCommand(intent, 0, startId));
        return life.name;
    }

    @Override
    public boolean stopService(Intent intent) {
        Life life = lives.get(resolve(intent));
        if (life != null) stop(life);
        return life != null;
    }

    @Override
    public Boolean stopSelf(Service service, int startId) {
        Life life = lives.values().stream().filter(each -> each.instance == service).findAny().orElse(null);
        if (life == null || (startId >= 0 && startId != life.lastStartId)) return false;
        stop(life);
        return true;
    }

    @Override
    public boolean bindService(Intent intent, ServiceConnection connection, int flags) {
        // The connection is registered first, so even a bind that fails can be unbound.
        Client client = clients.computeIfAbsent(connection, Client::new);
        Life life = open(intent);
        if (life == null) return false;
        Intent.FilterComparison filter = new Intent.FilterComparison(intent);
        Binding binding = life.bindings.computeIfAbsent(filter, key -> new Binding(life, intent));
        Link link = new Link(client, binding, (flags & Context.BIND_AUTO_CREATE) != 0);
        life.links.computeIfAbsent(client, key -> new ArrayList<>()).add(link);
        client.links.add(link);
        if (link.creates) bringUp(life);
        if (binding.isAnswered) tell(link);
        if (binding.wantsRebind || (life.instance != null && !binding.isAsked)) ask(binding);
        return true;
    }

    @Override
    public void unbindService(ServiceConnection connection) {
        Client client = clients.remove(connection);
        if (client == null) throw new IllegalArgumentException("Service not registered");
        for (Link link : client.links) {
            Life life = link.binding.life;
            life.links.get(client).remove(link);
            if (life.isOver) continue;
            if (link.binding.isBound && link.binding.links().isEmpty()) release(link.binding);
            if (link.creates) bringDownIfUnneeded(life);
        }
    }

    private ComponentName resolve(Intent intent) {
        boolean isImplicit = intent.getComponent() == null && intent.getPackage() == null;
        if (isImplicit && app.targetSdk >= FIRST_TARGET_WITH_EXPLICIT_INTENTS) {
            throw new IllegalArgumentException("Service Intent must be explicit");
        }
        ServiceInfo info = app.resolve(intent);
        return info == null ? null : new ComponentName(info.packageName, info.name);
    }

    private Life open(Intent intent) {
        ComponentName name = resolve(intent);
        return name == null ? null : lives.computeIfAbsent(name, Life::new);
    }

    private void bringUp(Life life) {
        if (life.instance != null) return;
        life.instance = app.newService(life.name);
        mainThread.post(life.instance::onCreate);
        for (Binding binding : life.bindings.values()) {
            if (!binding.links().isEmpty()) ask(binding);
        }
    }

    private void stop(Life life) {
        life.isStarted = false;
        bringDownIfUnneeded(life);
    }

    private void bringDownIfUnneeded(Life life) {
        if (life.isStarted || life.allLinks().stream().anyMatch(link -> link.creates)) return;
        life.isOver = true;
        lives.remove(life.name);
        life.allLinks().forEach(this::tell);
        for (Binding binding : life.bindings.values()) {
            if (binding.isBound) release(binding);
        }
        if (life.instance != null) mainThread.post(life.instance::onDestroy);
    }

    /** Sends onBind the first time, and onRebind after that. */
    private void ask(Binding binding) {
        Service instance = binding.life.instance;
        mainThread.post(binding.isAsked ? () -> instance.onRebind(binding.intent) : () -> publish(binding));
        binding.isAsked = binding.isBound = true;
        binding.wantsRebind = false;
    }

    private void publish(Binding binding) {
        binding.binder = binding.life.instance.onBind(binding.intent);
        binding.isAnswered = true;
        if (!binding.life.isOver) binding.links().forEach(this::tell);
    }

    private void release(Binding binding) {
        binding.isBound = binding.wantsRebind = false;
        mainThread.post(() -> {
            if (!binding.life.instance.onUnbind(binding.intent) || binding.life.isOver) return;
            if (binding.links().isEmpty()) binding.wantsRebind = true;
            else ask(binding);
        });
    }

    private void tell(Link link) {
        Life life = link.binding.life;
        boolean hasDied = life.isOver;
        IBinder binder = hasDied ? null : link.binding.binder;
        mainThread.post(() -> deliver(link.client, life.name, binder, hasDied));
    }

    private void deliver(Client client, ComponentName service, IBinder binder, boolean hasDied) {
        IBinder held = client.binders.get(service);
        if (clients.get(client.connection) != client || (held != null && held == binder)) return;
        client.binders.put(service, binder);
        if (held != null) client.connection.onServiceDisconnected(service);
        if (hasDied && app.api >= 28) client.connection.onBindingDied(service);
        if (binder != null) client.connection.onServiceConnected(service, binder);
        else if (hasDied ? app.api == 28 : app.api >= 28) client.connection.onNullBinding(service);
    }

    /** A service, from the first call that names it to its bring-down. */
    private static final class Life {
        final ComponentName name;
        final Map<Intent.FilterComparison, Binding> bindings = new LinkedHashMap<>();
        final Map<Client, List<Link>> links = new LinkedHashMap<>();
        Service instance;
        boolean isStarted;
        boolean isOver;
        int lastStartId;

        Life(ComponentName name) {
            this.name = name;
        }

        /** Clients are told connection by connection. */
        List<Link> allLinks() {
            List<Link> all = new ArrayList<>();
            links.values().forEach(all::addAll);
            return all;
        }
    }

    /** How far a service has got with one intent. */
    private static final class Binding {
        final Life life;
        final Intent intent;
        IBinder binder;
        boolean isAsked;
        boolean isAnswered;
        boolean isBound;
        boolean wantsRebind;

        Binding(Life life, Intent intent) {
            this.life = life;
            this.intent = intent;
        }

        List<Link> links() {
            List<Link> own = life.allLinks();
            own.removeIf(link -> link.binding != this);
            return own;
        }
    }

    /** A connection, from its first bind to its unbind. */
    private static final class Client {
        final ServiceConnection connection;
        final List<Link> links = new ArrayList<>();
        final Map<ComponentName, IBinder> binders = new HashMap<>();

        Client(ServiceConnection connection) {
            this.connection = connection;
        }
    }

    /** One call of bindService. */
    private static final class Link {
        final Client client;
        final Binding binding;
        final boolean creates;

        Link(Client client, Binding binding, boolean creates) {
            this.client = client;
            this.binding = binding;
            this.creates = creates;
        }
    }
}
