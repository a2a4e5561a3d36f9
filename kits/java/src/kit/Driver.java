package kit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The loop of the driver protocol: one JSON request a line, and one reply to each. */
public final class Driver {
    private static final List<String> OPS = Arrays.asList(
            "launch", "settle", "startService", "stopService", "bindService", "unbindService", "stopSelf");
    private static final List<String> EVENTS = Arrays.asList(
            "returned", "threw", "crash", "onCreate", "onStartCommand", "onBind", "onRebind", "onUnbind", "onDestroy",
            "onServiceConnected", "onServiceDisconnected", "onBindingDied", "onNullBinding");

    /** Makes the host of one scenario. It must also clear whatever your code keeps in static fields. */
    public interface HostFactory {
        Host create(App app) throws Exception;
    }

    private Driver() {}

    /**
     * Answers requests until the input ends.
     *
     * @param apis the API levels that the host claims to behave like
     */
    public static void serve(String name, HostFactory factory, int... apis) throws Exception {
        PrintStream replies = System.out;
        // Whatever the code under test prints must not pass for a reply.
        System.setOut(System.err);
        Json hello = Json.of("protocol", 1, "name", name, "stepped", false, "ops", OPS, "events", EVENTS)
                .put("apis", Arrays.stream(apis).boxed().collect(Collectors.toList()));
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Scenario scenario = null;
        for (Json request; (request = next(requests)) != null; replies.flush()) {
            if (request.text("op").equals("hello")) {
                replies.println(hello);
                continue;
            }
            if (request.text("op").equals("reset")) scenario = new Scenario(request, factory);
            replies.println(scenario == null ? Json.of("error", "send reset first") : scenario.answer(request));
        }
    }

    private static Json next(BufferedReader requests) throws IOException {
        String line = requests.readLine();
        return line == null ? null : Json.parse(line);
    }
}
