package kit;

import android.content.ComponentName;
import android.content.Intent;

/** Intents as the protocol writes them. Its one extra stands for all extras. */
final class Intents {
    private static final String EXTRA = "extra";

    private Intents() {}

    static Intent read(Json json) {
        Intent intent = new Intent().setAction(json.text("action")).setPackage(json.text("package"));
        String component = json.text("component");
        if (component != null) intent.setComponent(ComponentName.unflattenFromString(component));
        return json.text(EXTRA) == null ? intent : intent.putExtra(EXTRA, json.text(EXTRA));
    }

    static Json write(Intent intent) {
        if (intent == null) return null;
        String component = intent.getComponent() == null ? null : intent.getComponent().flattenToString();
        return Json.of("component", component, "action", intent.getAction(), "package", intent.getPackage())
                .put(EXTRA, intent.getStringExtra(EXTRA));
    }
}
