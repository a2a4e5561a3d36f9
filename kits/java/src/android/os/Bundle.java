package android.os;

import java.util.HashMap;
import java.util.Map;

/** Values by key. Nothing is ever written to a parcel, so any object will do. */
public final class Bundle {
    private final Map<String, Object> values = new HashMap<>();

    public void putAll(Bundle other) {
        values.putAll(other.values);
    }

    public void putString(String key, String value) {
        values.put(key, value);
    }

    public String getString(String key) {
        return (String) values.get(key);
    }

    public void putParcelable(String key, Object value) {
        values.put(key, value);
    }

    @SuppressWarnings("unchecked")
    public <T> T getParcelable(String key) {
        return (T) values.get(key);
    }
}
