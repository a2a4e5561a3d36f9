package kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A JSON object. The JDK has no parser, and the kit must build with nothing else. */
final class Json {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** From keys and values in turn. */
    static Json of(Object... pairs) {
        Json json = new Json();
        for (int i = 0; i < pairs.length; i += 2) json.put((String) pairs[i], pairs[i + 1]);
        return json;
    }

    static Json parse(String line) {
        return (Json) new Parser(line).value();
    }

    Json put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    String text(String key) {
        return (String) entries.get(key);
    }

    boolean flag(String key, boolean byDefault) {
        return (Boolean) entries.getOrDefault(key, byDefault);
    }

    int number(String key, int byDefault) {
        return ((Number) entries.getOrDefault(key, byDefault)).intValue();
    }

    /** An empty object if the key is missing. */
    Json object(String key) {
        return entries.get(key) == null ? new Json() : (Json) entries.get(key);
    }

    /** An empty list if the key is missing. */
    <T> List<T> list(String key, Class<T> type) {
        List<T> items = new ArrayList<>();
        if (entries.get(key) != null) for (Object item : (List<?>) entries.get(key)) items.add(type.cast(item));
        return items;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", "{", "}");
        entries.forEach((key, value) -> text.add(write(key) + ":" + write(value)));
        return text.toString();
    }

    private static String write(Object value) {
        if (value instanceof List) {
            StringJoiner text = new StringJoiner(",", "[", "]");
            for (Object item : (List<?>) value) text.add(write(item));
            return text.toString();
        }
        if (!(value instanceof String)) return String.valueOf(value);
        StringBuilder text = new StringBuilder("\"");
        for (char c : ((String) value).toCharArray()) {
            boolean isPlain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            text.append(isPlain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
        }
        return text.append('"').toString();
    }

    /** Requests come from the tool, so they are taken to be well formed. */
    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        Object value() {
            if (take('"')) return string();
            if (take('{')) {
                Json object = new Json();
                while (!take('}')) {
                    String key = (String) value();
                    take(':');
                    object.put(key, value());
                    take(',');
                }
                return object;
            }
            if (take('[')) {
                List<Object> items = new ArrayList<>();
                while (!take(']')) {
                    items.add(value());
                    take(',');
                }
                return items;
            }
            int start = at;
            while (",]} \t".indexOf(text.charAt(at)) < 0) at++;
            String word = text.substring(start, at);
            if (word.equals("null")) return null;
            return word.equals("true") || word.equals("false") ? (Object) Boolean.valueOf(word) : Long.valueOf(word);
        }

        private String string() {
            StringBuilder string = new StringBuilder();
            for (char c; (c = text.charAt(at++)) != '"'; ) string.append(c == '\\' ? escape() : c);
            return string.toString();
        }

        private char escape() {
            char c = text.charAt(at++);
            if (c == 'u') return (char) Integer.parseInt(text.substring(at, at += 4), 16);
            int control = "bfnrt".indexOf(c);
            return control < 0 ? c : "\b\f\n\r\t".charAt(control);
        }

        private boolean take(char expected) {
            while (Character.isWhitespace(text.charAt(at))) at++;
            if (text.charAt(at) != expected) return false;
            at++;
            return true;
        }
    }
}
