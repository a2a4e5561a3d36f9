package android.content;

import android.os.Bundle;
import java.util.Arrays;
import java.util.List;

/** What a call about a service carries. */
public class Intent {
    private final Bundle extras = new Bundle();
    private ComponentName component;
    private String action;
    private String packageName;

    public Intent() {}

    public Intent(Intent original) {
        setComponent(original.component).setAction(original.action).setPackage(original.packageName);
        extras.putAll(original.extras);
    }

    /** All probes have one class, so it is the probe itself that says which service is meant. */
    public Intent(Context context, Class<?> type) {
        boolean isOwnClass = context instanceof kit.Probe && type == kit.Probe.class;
        component = isOwnClass
                ? ((kit.Probe) context).getComponentName()
                : new ComponentName(context.getPackageName(), type.getName());
    }

    public ComponentName getComponent() {
        return component;
    }

    public Intent setComponent(ComponentName component) {
        this.component = component;
        return this;
    }

    public String getAction() {
        return action;
    }

    public Intent setAction(String action) {
        this.action = action;
        return this;
    }

    public String getPackage() {
        return packageName;
    }

    public Intent setPackage(String packageName) {
        this.packageName = packageName;
        return this;
    }

    public String getStringExtra(String key) {
        return extras.getString(key);
    }

    public Intent putExtra(String key, String value) {
        extras.putString(key, value);
        return this;
    }

    public void setExtrasClassLoader(ClassLoader loader) {}

    public boolean filterEquals(Intent other) {
        return other != null && filter().equals(other.filter());
    }

    @Override
    public String toString() {
        return "Intent " + filter();
    }

    private List<Object> filter() {
        return Arrays.asList(component, action, packageName);
    }

    /** A key under which intents that differ only in their extras are the same. */
    public static final class FilterComparison {
        private final Intent intent;

        public FilterComparison(Intent intent) {
            this.intent = intent;
        }

        public Intent getIntent() {
            return intent;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof FilterComparison && intent.filterEquals(((FilterComparison) other).intent);
        }

        @Override
        public int hashCode() {
            return intent.filter().hashCode();
        }
    }
}
